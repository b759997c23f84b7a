package org.pairwright.source;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CoderResult;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Streams text with every character kept, UTF-8's byte-order mark included, as Apertium does. A mark decides the
 * encoding. Bytes that are not valid are refused with their line, where Apertium would drop the rest.
 */
public final class StrictReader extends Reader {
    private final InputStream in;
    private final Path name;
    private final Charset unmarked;
    private final String remedy;
    private final ByteBuffer bytes = ByteBuffer.allocate(1 << 16).flip();
    private @Nullable CharsetDecoder decoder;
    private boolean ended;
    private int lineFeeds;
    private int returns;

    /** For formats that are always Unicode. */
    public StrictReader(InputStream in, Path name) {
        this(in, name, UTF_8, "Save the file as UTF-8.");
    }

    /**
     * For text whose encoding the user can name.
     *
     * @param unmarked the encoding if there is no byte-order mark
     */
    public StrictReader(InputStream in, Path name, Charset unmarked, String remedy) {
        this.in = in;
        this.name = name;
        this.unmarked = unmarked;
        this.remedy = remedy;
    }

    @Override
    public int read(char[] into, int offset, int length) throws IOException {
        CharsetDecoder decoding = decoder == null ? start() : decoder;
        CharBuffer text = CharBuffer.wrap(into, offset, length);
        CoderResult result = decoding.decode(bytes, text, ended);
        while (result.isUnderflow() && text.position() == offset && !ended) {
            fill();
            result = decoding.decode(bytes, text, ended);
        }
        if (text.position() == offset && result.isError()) {
            throw new InputException(
                    new SourceLocation(name, 1 + (lineFeeds > 0 ? lineFeeds : returns), 1),
                    "This line is not valid " + decoding.charset().name() + ".",
                    remedy);
        }
        for (int i = offset; i < text.position(); i++) {
            lineFeeds += into[i] == '\n' ? 1 : 0;
            returns += into[i] == '\r' ? 1 : 0;
        }
        return text.position() == offset && result.isUnderflow() ? -1 : text.position() - offset;
    }

    @Override
    public boolean ready() throws IOException {
        return bytes.hasRemaining() || ended || in.available() > 0;
    }

    @Override
    public void close() throws IOException {
        in.close();
    }

    private CharsetDecoder start() throws IOException {
        fill();
        // A client may send a NUL alone and wait for the answer.
        while (!ended && bytes.remaining() < 3 && bytes.get(0) != 0 && StatedEncoding.mayBeginMark(bytes.get(0))) {
            fill();
        }
        Optional<Charset> marked = StatedEncoding.byMark(Arrays.copyOf(bytes.array(), Math.min(4, bytes.remaining())));
        // Java's plain UTF-16 takes the byte order from the mark, and leaves the mark out.
        decoder = marked.map(charset -> charset.name().startsWith("UTF-16") ? StandardCharsets.UTF_16 : charset)
                .orElse(unmarked)
                .newDecoder();
        return decoder;
    }

    private void fill() throws IOException {
        bytes.compact();
        int count = in.read(bytes.array(), bytes.position(), bytes.remaining());
        ended = count < 0;
        bytes.position(bytes.position() + Math.max(0, count)).flip();
    }
}
