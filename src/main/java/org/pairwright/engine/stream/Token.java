package org.pairwright.engine.stream;

/** One piece of a stream as a value, for traces and tests. See {@link TokenSink} for what the pieces are. */
public record Token(Kind kind, String text, Origin origin) {
    public static final Token FLUSH = new Token(Kind.FLUSH, "\0", Origin.NONE);

    /** Which call of a sink the token stands for. */
    public enum Kind {
        TEXT,
        WORD,
        FLUSH
    }

    public boolean isWord() {
        return kind == Kind.WORD;
    }

    /** The token as the native program prints it. */
    public String streamText() {
        return isWord() ? "^" + text + "$" : text;
    }

    public void sendTo(TokenSink sink) {
        switch (kind) {
            case TEXT -> sink.text(text, origin);
            case WORD -> sink.word(text, origin);
            case FLUSH -> sink.flush();
        }
    }
}
