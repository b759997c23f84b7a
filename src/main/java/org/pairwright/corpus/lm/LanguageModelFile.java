package org.pairwright.corpus.lm;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.zip.CRC32C;
import org.pairwright.source.AtomicFiles;
import org.pairwright.source.InputException;
import org.pairwright.source.SourceLocation;

/**
 * A model saved as it lies in memory, so that loading is a copy.
 *
 * <p>Little-endian: the mark, the version, the order, the number of words, each word as its length and UTF-16 units,
 * the number of cells, the cells, and a CRC-32C of all that.
 */
public final class LanguageModelFile {
    private static final byte[] MARK = "PWLM".getBytes(US_ASCII);
    private static final int VERSION = 1;

    private LanguageModelFile() {}

    /** Reads a saved model or an ARPA file, whichever it is. */
    public static LanguageModel read(Path file) {
        try (InputStream in = Files.newInputStream(file)) {
            return Arrays.equals(in.readNBytes(MARK.length), MARK)
                    ? fromBytes(AtomicFiles.read(file), file)
                    : ArpaReader.read(file);
        } catch (IOException e) {
            throw InputException.cannotRead(file, e);
        }
    }

    /** Writes ARPA if the name ends in {@code .arpa} or {@code .arpa.gz}, and the quick form otherwise. */
    public static void write(LanguageModel model, Path file) {
        String name = file.toString();
        boolean gzipped = name.endsWith(".arpa.gz");
        AtomicFiles.write(file, gzipped || name.endsWith(".arpa") ? ArpaWriter.bytes(model, gzipped) : toBytes(model));
    }

    public static byte[] toBytes(LanguageModel model) {
        int size = MARK.length + Integer.BYTES * (5 + model.cells.length);
        for (int id = 0; id < model.vocabularySize(); id++) {
            size += Integer.BYTES + Character.BYTES * model.word(id).length();
        }
        ByteBuffer out = ByteBuffer.allocate(size).order(ByteOrder.LITTLE_ENDIAN);
        out.put(MARK).putInt(VERSION).putInt(model.order()).putInt(model.vocabularySize());
        for (int id = 0; id < model.vocabularySize(); id++) {
            out.putInt(model.word(id).length());
            model.word(id).chars().forEach(unit -> out.putChar((char) unit));
        }
        out.putInt(model.cells.length).asIntBuffer().put(model.cells);
        return out.putInt(size - Integer.BYTES, checksum(out.array())).array();
    }

    /** The file is where the bytes came from, for messages. */
    public static LanguageModel fromBytes(byte[] bytes, Path file) {
        ByteBuffer in = ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN);
        boolean marked = bytes.length > 24 && Arrays.equals(bytes, 0, MARK.length, MARK, 0, MARK.length);
        if (marked && in.position(MARK.length).getInt() > VERSION) {
            throw new InputException(
                    SourceLocation.of(file), "A newer Pairwright wrote this language model.", "Upgrade to use it.");
        }
        if (!marked || in.getInt(bytes.length - Integer.BYTES) != checksum(bytes)) {
            throw new InputException(
                    SourceLocation.of(file), "The language model is damaged or cut short.", "Copy or train it again.");
        }
        int order = in.getInt();
        Lexicon words = new Lexicon();
        for (int left = in.getInt(); left > 0; left--) {
            char[] word = new char[in.getInt()];
            for (int i = 0; i < word.length; i++) {
                word[i] = in.getChar();
            }
            words.add(new String(word));
        }
        int[] cells = new int[in.getInt()];
        in.asIntBuffer().get(cells);
        return new LanguageModel(order, words, cells);
    }

    private static int checksum(byte[] bytes) {
        CRC32C sum = new CRC32C();
        sum.update(bytes, 0, bytes.length - Integer.BYTES);
        return (int) sum.getValue();
    }
}
