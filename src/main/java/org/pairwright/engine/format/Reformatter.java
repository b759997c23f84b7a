package org.pairwright.engine.format;

import org.pairwright.engine.stream.Escapes;
import org.pairwright.engine.stream.ForwardingSink;
import org.pairwright.engine.stream.Origin;
import org.pairwright.engine.stream.StreamPrinter;
import org.pairwright.engine.stream.TokenSink;

/**
 * Turns stream text back into plain text, as {@code apertium-retxt} does. That program also reads and deletes the file
 * named in a {@code [@file]} superblank; our deformatter never writes one, so this never opens a file.
 */
public final class Reformatter extends ForwardingSink {
    /** The start of an escape or of an added full stop, held until the next character decides. */
    private enum Held {
        NOTHING,
        BACKSLASH,
        STOP,
        STOP_AND_BRACKET
    }

    private final StringBuilder plain = new StringBuilder();
    private Held held = Held.NOTHING;

    /** The next sink gets the plain text, as text. */
    public Reformatter(TokenSink next) {
        super(next);
    }

    public static String plain(String streamText) {
        StringBuilder plain = new StringBuilder();
        Reformatter reformatter = new Reformatter(new StreamPrinter(plain));
        reformatter.text(streamText);
        reformatter.end();
        return plain.toString();
    }

    @Override
    public void text(String text, Origin origin) {
        if (held == Held.NOTHING && isPlain(text)) {
            next.text(text, origin);
            return;
        }
        for (int i = 0; i < text.length(); i++) {
            accept(text.charAt(i));
        }
        pass(origin);
    }

    @Override
    public void word(String form, Origin origin) {
        text("^" + form + "$", origin);
    }

    @Override
    public void flush() {
        release();
        pass(Origin.NONE);
    }

    @Override
    public void end() {
        flush();
        next.end();
    }

    private static boolean isPlain(String text) {
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            if (c == '.' || c == '[' || c == '\\' || c == ']') {
                return false;
            }
        }
        return true;
    }

    private void accept(char c) {
        if (held == Held.BACKSLASH && Escapes.isReserved(c)) {
            plain.append(c);
            held = Held.NOTHING;
        } else if (held == Held.STOP && c == '[') {
            held = Held.STOP_AND_BRACKET;
        } else if (held == Held.STOP_AND_BRACKET && c == ']') {
            held = Held.NOTHING;
        } else {
            release();
            switch (c) {
                case '\\' -> held = Held.BACKSLASH;
                case '.' -> held = Held.STOP;
                case '[', ']' -> {}
                default -> plain.append(c);
            }
        }
    }

    private void release() {
        if (held != Held.NOTHING) {
            plain.append(held == Held.BACKSLASH ? '\\' : '.');
            held = Held.NOTHING;
        }
    }

    private void pass(Origin origin) {
        if (!plain.isEmpty()) {
            next.text(plain.toString(), origin);
            plain.setLength(0);
        }
    }
}
