package org.pairwright.source;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.github.difflib.DiffUtils;
import com.github.difflib.patch.AbstractDelta;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * A source file as text, with {@code \n} for every line end. It remembers its encoding, byte-order mark and each
 * line's end, so that saving an edit changes only the bytes that the edit means to.
 */
public final class TextFile {
    private static final String BOM = "\uFEFF";
    private static final Pattern AFTER_LINE_END = Pattern.compile("(?<=\n)|(?<=\r)(?!\n)");

    private final Path path;
    private final Charset charset;
    private final String asSaved;
    private final String text;

    private TextFile(Path path, Charset charset, String asSaved, String text) {
        this.path = path;
        this.charset = charset;
        this.asSaved = asSaved;
        this.text = text;
    }

    public static TextFile read(Path path) {
        return decode(path, AtomicFiles.read(path));
    }

    /** An unsaved draft, if there is one, stands in for what the disk holds. */
    public static TextFile read(Path path, @Nullable String draft) {
        return draft == null ? read(path) : of(path, draft);
    }

    /** A new file, in UTF-8 unless the text declares another encoding. */
    public static TextFile of(Path path, String text) {
        return new TextFile(path, UTF_8, text, normalised(text));
    }

    public static TextFile decode(Path path, byte[] bytes) {
        Charset charset = charsetOf(path, bytes);
        CharBuffer decoded = CharBuffer.allocate(bytes.length);
        boolean failed = charset.newDecoder()
                .decode(ByteBuffer.wrap(bytes), decoded, true)
                .isError();
        String content = decoded.flip().toString();
        if (failed) {
            throw new InputException(
                    endOf(path, content),
                    "The file is not valid " + charset.name() + " here.",
                    content.stripLeading().startsWith("<")
                            ? "Save it as UTF-8, or name its encoding in the XML declaration."
                            : "Save it as UTF-8.");
        }
        return new TextFile(path, charset, content, normalised(content));
    }

    public Path path() {
        return path;
    }

    public String text() {
        return text;
    }

    /** The same file after an edit. */
    public TextFile withText(String edited) {
        return new TextFile(path, charset, asSaved, edited);
    }

    public void save() {
        AtomicFiles.write(path, bytes());
    }

    public byte[] bytes() {
        String content = (asSaved.startsWith(BOM) ? BOM : "") + withLineEnds();
        // Reading will go by the declaration, which an edit may have changed.
        Charset declared = charsetOf(
                path,
                content.substring(0, Math.min(content.length(), StatedEncoding.HEAD))
                        .getBytes(charset));
        ByteBuffer encoded = ByteBuffer.allocate(content.length() * 4 + 4);
        CharBuffer rest = CharBuffer.wrap(content);
        if (declared.newEncoder().encode(rest, encoded, true).isError()) {
            int letter = content.codePointAt(rest.position());
            throw new InputException(
                    endOf(path, content.substring(0, rest.position())),
                    "The file's encoding, " + declared.name() + ", has no \"" + Character.toString(letter) + "\".",
                    "Write it as &#" + letter + "; or declare UTF-8 in the first line.");
        }
        return Arrays.copyOf(encoded.array(), encoded.position());
    }

    /** Untouched lines keep their own ends; new lines take that of the file's first. */
    private String withLineEnds() {
        if (asSaved.indexOf('\r') < 0) {
            return text;
        }
        List<String> lines = new ArrayList<>(List.of(AFTER_LINE_END.split(withoutBom(asSaved), 0)));
        String first = lines.get(0);
        String end = first.endsWith("\r\n") ? "\r\n" : first.substring(first.length() - 1);
        // Comparing the lines takes the square of the number that changed, so it is left to files that mix their ends.
        if (normalised(asSaved).replace("\n", end).equals(withoutBom(asSaved))) {
            return text.replace("\n", end);
        }
        List<AbstractDelta<String>> changes = DiffUtils.diff(
                        lines.stream().map(TextFile::normalised).toList(), List.of(AFTER_LINE_END.split(text, 0)))
                .getDeltas();
        for (int i = changes.size() - 1; i >= 0; i--) {
            AbstractDelta<String> change = changes.get(i);
            int from = change.getSource().getPosition();
            lines.subList(from, from + change.getSource().size()).clear();
            lines.addAll(
                    from,
                    change.getTarget().getLines().stream()
                            .map(line -> line.replace("\n", end))
                            .toList());
        }
        return String.join("", lines);
    }

    private static Charset charsetOf(Path path, byte[] bytes) {
        return StatedEncoding.byMark(bytes)
                // Apertium reads no UTF-32, and Java would drop its mark from what is saved.
                .filter(charset -> !charset.name().startsWith("UTF-32"))
                .or(() -> StatedEncoding.byXml(path, bytes))
                .orElse(UTF_8);
    }

    private static String normalised(String content) {
        String text = withoutBom(content);
        return text.indexOf('\r') < 0 ? text : text.replace("\r\n", "\n").replace('\r', '\n');
    }

    private static String withoutBom(String content) {
        return content.startsWith(BOM) ? content.substring(1) : content;
    }

    /** The place that follows this beginning of a file. */
    public static SourceLocation endOf(Path path, String content) {
        String before = normalised(content);
        int line = 1 + (int) before.chars().filter(c -> c == '\n').count();
        return new SourceLocation(path, line, before.length() - before.lastIndexOf('\n'));
    }
}
