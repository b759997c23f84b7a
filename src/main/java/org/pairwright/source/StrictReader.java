package org.pairwright.source;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CoderResult;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/**
 * Streams text as Apertium takes it: UTF-8 with every character kept, a byte-order mark included. UTF-16, known by its
 * mark, is read too. Bytes that are not valid are refused with their line, where Apertium would drop the rest.
 */
public final class StrictReader extends Reader {
    private final InputStream in;
    private final Path name;
    private final ByteBuffer bytes = ByteBuffer.allocate(1 << 16).flip();
    private @Nullable CharsetDecoder decoder;
    private boolean ended;
    private int line = 1;

    public StrictReader(InputStream in, Path name) {
        this.in = in;
        this.name = name;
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
                    new SourceLocation(name, line, 1),
                    "This line is not valid " + decoding.charset().name() + ".",
                    "Save the text as UTF-8, or convert it, as with: iconv -f windows-1252 -t utf-8");
        }
        for (int i = offset; i < text.position(); i++) {
            line += into[i] == '\n' ? 1 : 0;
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
        // Neither byte of UTF-16's mark occurs in UTF-8.
        boolean wide =
                bytes.remaining() > 1 && (bytes.getShort(0) == (short) 0xFFFE || bytes.getShort(0) == (short) 0xFEFF);
        decoder = (wide ? StandardCharsets.UTF_16 : UTF_8).newDecoder();
        return decoder;
    }

    private void fill() throws IOException {
        bytes.compact();
        int count = in.read(bytes.array(), bytes.position(), bytes.remaining());
        ended = count < 0;
        bytes.position(bytes.position() + Math.max(0, count)).flip();
    }
}
