package org.pairwright.engine.stream;

import java.io.Flushable;
import java.io.IOException;
import java.io.UncheckedIOException;

/** Prints tokens as stream text. */
public final class StreamPrinter implements TokenSink {
    private final Appendable out;

    public StreamPrinter(Appendable out) {
        this.out = out;
    }

    @Override
    public void text(String text, Origin origin) {
        print(text);
    }

    @Override
    public void word(String form, Origin origin) {
        print("^");
        print(form);
        print("$");
    }

    @Override
    public void flush() {
        print("\0");
        end();
    }

    @Override
    public void end() {
        try {
            if (out instanceof Flushable buffered) {
                buffered.flush();
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private void print(String text) {
        try {
            out.append(text);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
