package org.pairwright.corpus.read;

import java.io.BufferedInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.pairwright.source.InputException;
import org.pairwright.source.Progress;

/** The lines of a file that differ from one encoding to another, for someone to tell its encoding by. */
public final class EncodingSample {
    private static final int LINES = 12;
    private static final int HEAD_BYTES = 1024;
    private static final int LINE_BYTES = 400;

    private final Path file;
    private final byte[] bytes;

    private EncodingSample(Path file, byte[] bytes) {
        this.file = file;
        this.bytes = bytes;
    }

    /** Reads on until it has enough lines beyond ASCII. A file with none, or in UTF-16, gives its beginning. */
    public static EncodingSample of(Path file) {
        try (InputStream in = new BufferedInputStream(Packed.open(file))) {
            in.mark(HEAD_BYTES);
            byte[] head = in.readNBytes(HEAD_BYTES);
            in.reset();
            boolean isWide = IntStream.range(0, head.length).anyMatch(i -> head[i] == 0);
            byte[] lines = isWide ? new byte[0] : linesBeyondAscii(in);
            return new EncodingSample(file, lines.length == 0 ? head : lines);
        } catch (IOException e) {
            throw InputException.cannotRead(file, e);
        }
    }

    public Path file() {
        return file;
    }

    /** Empty if the bytes are not text in that encoding. */
    public Optional<List<String>> in(Charset encoding) {
        CharBuffer text = CharBuffer.allocate(2 * bytes.length);
        // The sample may end in the middle of a character.
        boolean fails = encoding.newDecoder()
                .decode(ByteBuffer.wrap(bytes), text, false)
                .isError();
        String decoded = text.flip().toString();
        // The ISO code pages have control characters where Windows and the Mac have letters.
        boolean hasControls =
                !encoding.name().startsWith("UTF") && decoded.chars().anyMatch(c -> c >= 0x80 && c < 0xA0);
        return fails || hasControls || decoded.indexOf('\0') >= 0
                ? Optional.empty()
                : Optional.of(decoded.lines()
                        .filter(line -> !line.isBlank())
                        .limit(LINES)
                        .toList());
    }

    /** A long line is cut into pieces at spaces and punctuation, which are part of no other character. */
    private static byte[] linesBeyondAscii(InputStream in) throws IOException {
        ByteArrayOutputStream kept = new ByteArrayOutputStream();
        ByteArrayOutputStream line = new ByteArrayOutputStream();
        boolean isBeyond = false;
        int lines = 0;
        for (int next = 0; next >= 0 && lines < LINES && line.size() < 1 << 16; ) {
            next = in.read();
            if (next < 0 || next == '\n' || next == '\r' || (next < '0' && line.size() > LINE_BYTES)) {
                if (isBeyond) {
                    line.write('\n');
                    line.writeTo(kept);
                    lines++;
                }
                line.reset();
                isBeyond = false;
                Progress.stopIfCancelled();
            } else {
                line.write(next);
                isBeyond |= next > 0x7F;
            }
        }
        return kept.toByteArray();
    }
}
