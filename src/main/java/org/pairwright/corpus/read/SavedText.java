package org.pairwright.corpus.read;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.zip.GZIPInputStream;
import org.pairwright.source.Diagnostic;
import org.pairwright.source.InputException;
import org.pairwright.source.SourceLocation;

/**
 * A user's text file however it was saved: gzipped or not, in any common encoding, with any line ends.
 *
 * @param text with no byte-order mark, and {@code \n} for each of {@code \n}, {@code \r\n} and {@code \r}
 * @param assumptions a warning when the encoding had to be guessed
 */
public record SavedText(Path path, String text, List<Diagnostic> assumptions) {
    /** Bytes, their text and the sentences cut from it are all in memory at once. */
    private static final int MAX_BYTES =
            (int) Math.min(1 << 30, Runtime.getRuntime().maxMemory() / 10);

    public SavedText {
        assumptions = List.copyOf(assumptions);
    }

    public static SavedText read(Path file) {
        byte[] bytes = bytes(file);
        Encodings.Decoded decoded = Encodings.decode(file, bytes);
        String text = decoded.text().replace("\r\n", "\n").replace('\r', '\n');
        return new SavedText(file, text.startsWith("\uFEFF") ? text.substring(1) : text, decoded.assumptions());
    }

    /** The last line needs no line end. Form feeds and Unicode's separators do not end a line. */
    public List<String> lines() {
        return text.lines().toList();
    }

    SourceLocation at(int line) {
        return new SourceLocation(path, line, 1);
    }

    public InputException empty() {
        return new InputException(SourceLocation.of(path), "The file is empty.", "Check that it is the right file.");
    }

    /** Going by a file's first bytes. */
    public static boolean isGzip(byte[] head) {
        return head.length > 1 && head[0] == 0x1F && head[1] == (byte) 0x8B;
    }

    public static InputException damagedGzip(Path file) {
        return new InputException(
                SourceLocation.of(file), "The gzip file is damaged or cut short.", "Copy or compress it again.");
    }

    private static byte[] bytes(Path file) {
        try (InputStream in = Files.newInputStream(file)) {
            byte[] bytes = bounded(file, in);
            return isGzip(bytes) ? unpacked(file, bytes) : bytes;
        } catch (IOException e) {
            throw InputException.cannotRead(file, e);
        }
    }

    private static byte[] unpacked(Path file, byte[] packed) {
        try (InputStream in = new GZIPInputStream(new ByteArrayInputStream(packed))) {
            return bounded(file, in);
        } catch (IOException e) {
            throw damagedGzip(file);
        }
    }

    private static byte[] bounded(Path file, InputStream in) throws IOException {
        byte[] bytes = in.readNBytes(MAX_BYTES);
        if (in.read() >= 0) {
            throw new InputException(
                    SourceLocation.of(file),
                    "The file holds more than " + (MAX_BYTES >> 20) + " MB of text, too much to keep in memory.",
                    "Use a part of it.");
        }
        return bytes;
    }
}
