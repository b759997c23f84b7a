package org.pairwright.corpus.read;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CoderResult;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.pairwright.source.Diagnostic;
import org.pairwright.source.InputException;
import org.pairwright.source.SourceLocation;
import org.pairwright.source.TextFile;

/** Turns a file's bytes into text. What the bytes prove comes first, then what the file declares, then a guess. */
final class Encodings {
    private static final int HEAD_BYTES = 4096;
    private static final Pattern DECLARED = Pattern.compile(
            "(?:\\A\\s*<\\?xml[^>]*encoding\\s*=\\s*[\"']|(?m:^)\"Content-Type:[^\n]*charset=)(\\w[\\w.:-]*)");

    record Decoded(String text, List<Diagnostic> assumptions) {}

    private Encodings() {}

    static Decoded decode(Path file, byte[] bytes) {
        String head = new String(bytes, 0, Math.min(bytes.length, HEAD_BYTES), StandardCharsets.ISO_8859_1);
        Optional<Charset> wide = wideEncoding(head);
        if (isDocument(head)
                || (wide.isEmpty() && head.chars().filter(c -> c < '\t').count() > head.length() / 50 + 1)) {
            throw new InputException(
                    SourceLocation.of(file),
                    "This is not a text file.",
                    "Unpack an archive first; save a spreadsheet as CSV and a document as plain text.");
        }
        if (wide.isPresent()) {
            return strictly(file, bytes, wide.get());
        }
        String lenient = new String(bytes, UTF_8);
        if (lenient.indexOf('\uFFFD') < 0) {
            return new Decoded(lenient, List.of());
        }
        if (isMostlyValid(lenient) || Arrays.equals(lenient.getBytes(UTF_8), bytes)) {
            return strictly(file, bytes, UTF_8);
        }
        return declared(head).map(charset -> strictly(file, bytes, charset)).orElseGet(() -> guessed(file, bytes));
    }

    /** Zip (which takes in .xlsx, .ods and .docx), older Office files, PDF, xz and bzip2. */
    private static boolean isDocument(String head) {
        return Stream.of("PK\3\4", "\u00D0\u00CF\u0011\u00E0", "%PDF-", "\u00FD7zXZ", "BZh91AY")
                .anyMatch(head::startsWith);
    }

    private static Optional<Charset> wideEncoding(String head) {
        if (head.startsWith("\u00FF\u00FE\0\0") || head.startsWith("\0\0\u00FE\u00FF")) {
            return Optional.of(Charset.forName("UTF-32"));
        }
        if (head.startsWith("\u00FF\u00FE") || head.startsWith("\u00FE\u00FF")) {
            return Optional.of(StandardCharsets.UTF_16);
        }
        // With no mark, UTF-16 shows in the zero half of its spaces and Latin letters.
        int[] zeros = new int[2];
        for (int i = head.indexOf(0); i >= 0; i = head.indexOf(0, i + 1)) {
            zeros[i % 2]++;
        }
        int most = Math.max(zeros[0], zeros[1]);
        if (most <= head.length() / 25 + 1 || most < 4 * Math.min(zeros[0], zeros[1])) {
            return Optional.empty();
        }
        return Optional.of(zeros[0] > zeros[1] ? StandardCharsets.UTF_16BE : StandardCharsets.UTF_16LE);
    }

    /** Damaged UTF-8 must not pass for a legacy encoding, which would garble all its good letters. */
    private static boolean isMostlyValid(String lenient) {
        long invalid = lenient.chars().filter(c -> c == '\uFFFD').count();
        return lenient.chars().filter(c -> c > 0x7F).count() >= 2 * invalid;
    }

    /** Editors change a file's encoding and leave its declaration, so one that names Unicode is disproved by now. */
    private static Optional<Charset> declared(String head) {
        Matcher declaration = DECLARED.matcher(head);
        return declaration.find() && Charset.isSupported(declaration.group(1))
                ? Optional.of(Charset.forName(declaration.group(1)))
                        .filter(charset -> !charset.name().matches("UTF.*|US-ASCII"))
                : Optional.empty();
    }

    private static Decoded guessed(Path file, byte[] bytes) {
        Charset charset = LegacyEncodings.likeliest(bytes);
        Diagnostic assumption = Diagnostic.warning(
                SourceLocation.of(file),
                "The file is not UTF-8, and was read as " + charset.name() + ".",
                "If its letters come out wrong, save it as UTF-8.");
        return new Decoded(strictly(file, bytes, charset).text(), List.of(assumption));
    }

    private static Decoded strictly(Path file, byte[] bytes, Charset charset) {
        CharBuffer decoded = CharBuffer.allocate(bytes.length);
        CoderResult result = charset.newDecoder().decode(ByteBuffer.wrap(bytes), decoded, true);
        String text = decoded.flip().toString();
        if (result.isError()) {
            throw new InputException(
                    TextFile.endOf(file, text),
                    "The file is " + charset.name() + " up to here, but not at this character.",
                    "Mend the character, or restore the file if it was cut short or joined from others.");
        }
        return new Decoded(text, List.of());
    }
}
