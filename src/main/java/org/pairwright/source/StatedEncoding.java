package org.pairwright.source;

import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.apache.commons.io.ByteOrderMark;

/** The encoding that a file states itself, by a byte-order mark or an XML declaration. */
public final class StatedEncoding {
    /** An XML declaration lies within so many bytes. */
    static final int HEAD = 200;

    private static final Pattern DECLARED = Pattern.compile("^\\s*<\\?xml[^>]*encoding\\s*=\\s*[\"']([\\w.:-]+)");

    private StatedEncoding() {}

    /** The charset decodes the mark too, as U+FEFF, unless it is UTF-32. */
    public static Optional<Charset> byMark(byte[] bytes) {
        return bytes.length > 1 && mayBeginMark(bytes[0]) ? Marks.charsetOf(bytes) : Optional.empty();
    }

    /** XML in UTF-16 with no mark is known by its first {@code <}, without which its declaration could not be read. */
    public static Optional<Charset> byXml(Path file, byte[] bytes) {
        String head = new String(bytes, 0, Math.min(bytes.length, HEAD), StandardCharsets.ISO_8859_1);
        if (head.startsWith("<\0") || head.startsWith("\0<")) {
            return Optional.of(head.startsWith("<") ? StandardCharsets.UTF_16LE : StandardCharsets.UTF_16BE);
        }
        Matcher declared = DECLARED.matcher(head);
        try {
            return declared.find() ? Optional.of(Charset.forName(declared.group(1))) : Optional.empty();
        } catch (IllegalArgumentException e) {
            throw new InputException(
                    new SourceLocation(file, 1, 1),
                    "Unknown encoding \"" + declared.group(1) + "\".",
                    "Save the file as UTF-8 and say so in its XML declaration.");
        }
    }

    static boolean mayBeginMark(byte first) {
        return first == 0 || Byte.toUnsignedInt(first) >= 0xEF;
    }

    /** A class of its own, so that a translation of files without a mark never loads Commons IO. */
    private static final class Marks {
        /** UTF-32's comes first, as it begins with UTF-16's. */
        private static final List<ByteOrderMark> ALL = List.of(
                ByteOrderMark.UTF_32LE,
                ByteOrderMark.UTF_32BE,
                ByteOrderMark.UTF_16LE,
                ByteOrderMark.UTF_16BE,
                ByteOrderMark.UTF_8);

        static Optional<Charset> charsetOf(byte[] bytes) {
            int[] head = IntStream.range(0, Math.min(bytes.length, 4))
                    .map(i -> Byte.toUnsignedInt(bytes[i]))
                    .toArray();
            return ALL.stream()
                    .filter(mark -> mark.matches(head))
                    .findFirst()
                    .map(mark -> Charset.forName(mark.getCharsetName()));
        }
    }
}
