package org.pairwright.corpus.lm;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.io.IOException;
import java.io.PushbackInputStream;
import java.nio.file.Path;
import org.pairwright.corpus.align.Words;
import org.pairwright.corpus.read.Packed;
import org.pairwright.source.AtomicFiles;
import org.pairwright.source.BinaryFormat;
import org.pairwright.source.InputException;

/** Reads and writes models: as ARPA, or as they lie in memory, so that loading is a copy. */
public final class LanguageModelFile {
    /** The order, the words and the cells. */
    private static final BinaryFormat FORMAT = new BinaryFormat("PWLM", 1, "language model");

    private LanguageModelFile() {}

    /** Reads a saved model or an ARPA file, whichever it is. ARPA is read only once, so it may come through a pipe. */
    public static LanguageModel read(Path file) {
        int markLength = FORMAT.mark().length();
        try (PushbackInputStream in = new PushbackInputStream(Packed.open(file), markLength)) {
            byte[] head = in.readNBytes(markLength);
            if (new String(head, US_ASCII).equals(FORMAT.mark())) {
                return FORMAT.read(
                        file, saved -> new LanguageModel(saved.number(), Words.of(saved.strings()), saved.numbers()));
            }
            in.unread(head);
            return ArpaReader.read(in, file);
        } catch (IOException e) {
            throw InputException.cannotRead(file, e);
        }
    }

    /** Writes ARPA if the name ends in {@code .arpa} or {@code .arpa.gz}, and the quick form otherwise. */
    public static void write(LanguageModel model, Path file) {
        boolean gzipped = file.toString().endsWith(".arpa.gz");
        if (gzipped || file.toString().endsWith(".arpa")) {
            AtomicFiles.write(file, ArpaWriter.bytes(model, gzipped));
        } else {
            FORMAT.write(file, out -> {
                out.number(model.order());
                out.strings(model.words.all());
                out.numbers(model.cells);
            });
        }
    }
}
