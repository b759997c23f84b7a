package org.pairwright.corpus.read;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.pairwright.source.Accents;
import org.pairwright.source.Diagnostic;
import org.pairwright.source.InputException;
import org.pairwright.source.SourceLocation;
import org.pairwright.source.StatedEncoding;

/**
 * A user's text file, read whole: packed or not, with any line ends. Its encoding is never guessed. A byte-order mark
 * decides, then the user's choice, then the file's own declaration; otherwise it is UTF-8.
 *
 * @param text with no byte-order mark, and {@code \n} after each line
 */
public record SavedText(Path path, String text, Charset encoding) {
    /** Bytes, their text and the sentences cut from it are all in memory at once. */
    static final int MAX_BYTES = (int) Math.min(1 << 30, Runtime.getRuntime().maxMemory() / 10);

    /** One of a pair's own files, for which no encoding can be named. */
    public static SavedText read(Path file) {
        return read(file, Optional.empty(), "Save the file as UTF-8.");
    }

    public static SavedText read(Path file, Encodings encodings) {
        return read(file, encodings.of(file), Encodings.remedy(file));
    }

    private static SavedText read(Path file, Optional<Charset> chosen, String remedy) {
        try (InputStream in = Packed.open(file)) {
            byte[] bytes = bounded(file, in, MAX_BYTES);
            Charset encoding = StatedEncoding.byMark(bytes)
                    .or(() -> chosen)
                    .or(() -> declared(file, bytes, remedy))
                    .orElse(UTF_8);
            LineReader lines = new LineReader(new ByteArrayInputStream(bytes), file, encoding, remedy);
            StringBuilder text = new StringBuilder(bytes.length + 1);
            int count = 0;
            for (String line = lines.next(); line != null; line = lines.next()) {
                text.append(line).append('\n');
                count++;
            }
            MemoryNeed.LINES.require(file, text.length(), count);
            return new SavedText(file, text.toString(), encoding);
        } catch (IOException e) {
            throw InputException.cannotRead(file, e);
        }
    }

    /** Whether the file can be read as it stands, with no encoding named for it. It is streamed, and none of it kept. */
    public static boolean decodes(Path file) {
        if (Workbook.isOne(file)) {
            return true;
        }
        try (InputStream in = Packed.open(file)) {
            return LineReader.decodes(
                    file, declared(file, in.readNBytes(PoHeader.HEAD_BYTES), "").orElse(UTF_8));
        } catch (IOException | InputException e) {
            return false;
        }
    }

    /** With accents joined to their letters. Form feeds and Unicode's separators do not end a line. */
    public List<String> lines() {
        return text.lines().map(Accents::composed).toList();
    }

    /** The lines that hold anything, of a text that must have some, as they would be in a corpus. */
    public List<String> sentences() {
        List<String> sentences =
                text.lines().map(Cells::tidy).filter(line -> !line.isEmpty()).toList();
        if (sentences.isEmpty()) {
            throw empty();
        }
        return sentences;
    }

    public InputException empty() {
        return new InputException(SourceLocation.of(path), "The file is empty.", "Check that it is the right file.");
    }

    /** How many of the text's characters are among these. */
    long count(String characters) {
        return text.chars().filter(c -> characters.indexOf(c) >= 0).count();
    }

    SavedText withText(String other) {
        return new SavedText(path, other, encoding);
    }

    SourceLocation at(int line) {
        return new SourceLocation(path, line, 1);
    }

    /** A declaration that could be read byte by byte is not in UTF-16, whatever it says: the file was converted. */
    private static Optional<Charset> declared(Path file, byte[] bytes, String remedy) {
        boolean isWide = bytes.length > 1 && (bytes[0] == 0 || bytes[1] == 0);
        try {
            return StatedEncoding.byXml(file, bytes)
                    .or(() -> PoHeader.charset(file, bytes))
                    .filter(charset -> isWide || !charset.name().matches("UTF-(16|32).*|US-ASCII"));
        } catch (InputException unknown) {
            Diagnostic cause = unknown.diagnostics().get(0);
            throw new InputException(cause.at(), cause.problem(), remedy);
        }
    }

    static byte[] bounded(Path file, InputStream in, int room) throws IOException {
        byte[] bytes = in.readNBytes(room);
        if (in.read() >= 0) {
            throw new InputException(
                    SourceLocation.of(file),
                    "The file holds more than " + (MAX_BYTES >> 20) + " MB of text, too much to keep in memory.",
                    "Use a part of it, or give Pairwright more memory, as with PAIRWRIGHT_JAVA_OPTIONS=-Xmx16g.");
        }
        return bytes;
    }
}
