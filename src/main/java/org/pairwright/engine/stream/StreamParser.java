package org.pairwright.engine.stream;

import java.util.List;

/** Cuts stream text into tokens. Text may be fed in any pieces; what is left unclosed comes out as plain text. */
public final class StreamParser {
    /** Running text is passed on in pieces of about this size, so that an enormous line needs no more memory. */
    private static final int TEXT_PIECE = 4096;

    private enum Place {
        TEXT,
        BRACKET_OPENED,
        SUPERBLANK,
        BOUND_BLANK,
        BOUND_BLANK_CLOSING,
        WORD,
        CHUNK,
        CHUNK_CLOSING
    }

    private final TokenSink out;
    private final boolean chunks;
    private final StringBuilder pending = new StringBuilder();
    private Place place = Place.TEXT;
    private boolean escaped;
    private Origin origin = Origin.NONE;

    /** With {@code chunks}, an opening brace in a word begins a chunk, which runs to the closing brace and dollar. */
    public StreamParser(TokenSink out, boolean chunks) {
        this.out = out;
        this.chunks = chunks;
    }

    public static List<Token> parse(String text, boolean chunks) {
        TokenList tokens = new TokenList();
        StreamParser parser = new StreamParser(tokens, chunks);
        parser.feed(text);
        parser.end();
        return tokens.tokens();
    }

    public void feed(CharSequence text) {
        feed(text, Origin.NONE);
    }

    /** Words that end in this text get the given origin. Text is passed on before returning, unless it is unclosed. */
    public void feed(CharSequence text, Origin from) {
        origin = from;
        String piece = text.toString();
        int i = 0;
        while (i < piece.length()) {
            char c = piece.charAt(i);
            int end = c == '^' && place == Place.TEXT && !escaped ? endOfPlainWord(piece, i) : -1;
            if (end < 0) {
                accept(c);
                i++;
            } else {
                release();
                out.word(piece.substring(i + 1, end), origin);
                i = end + 1;
            }
        }
        if (isBetweenTokens()) {
            release();
        }
    }

    /** Whether nothing is open, so that a whole token may be sent straight to the sink. */
    public boolean isBetweenTokens() {
        return place == Place.TEXT
                && !escaped
                && (pending.isEmpty() || !Character.isHighSurrogate(pending.charAt(pending.length() - 1)));
    }

    public void end() {
        release();
        out.end();
    }

    /** Most words are whole in one piece and have no escapes, and can be cut out at once. For any other, -1. */
    private int endOfPlainWord(String text, int caret) {
        for (int i = caret + 1; i < text.length(); i++) {
            char c = text.charAt(i);
            if (c == '$') {
                return i;
            }
            if (c == '\\' || c == '\0' || (c == '{' && chunks)) {
                break;
            }
        }
        return -1;
    }

    private void accept(char c) {
        if (c == '\0') {
            release();
            out.flush();
        } else if (escaped || c == '\\') {
            escaped = !escaped;
            place = after(place, '\\');
            pending.append(c);
        } else if (c == '^' && place == Place.TEXT) {
            release();
            place = Place.WORD;
            pending.append(c);
        } else if (c == '$' && (place == Place.WORD || place == Place.CHUNK_CLOSING)) {
            String form = pending.substring(1);
            pending.setLength(0);
            place = Place.TEXT;
            out.word(form, origin);
        } else {
            if (pending.length() >= TEXT_PIECE && isBetweenTokens()) {
                release();
            }
            place = after(place, c);
            pending.append(c);
        }
    }

    private Place after(Place now, char c) {
        return switch (now) {
            case TEXT -> c == '[' ? Place.BRACKET_OPENED : now;
            case BRACKET_OPENED -> c == '[' ? Place.BOUND_BLANK : after(Place.SUPERBLANK, c);
            case SUPERBLANK -> c == ']' ? Place.TEXT : now;
            case BOUND_BLANK -> c == ']' ? Place.BOUND_BLANK_CLOSING : now;
            case BOUND_BLANK_CLOSING -> c == ']' ? Place.TEXT : Place.BOUND_BLANK;
            case WORD -> chunks && c == '{' ? Place.CHUNK : now;
            case CHUNK, CHUNK_CLOSING -> c == '}' ? Place.CHUNK_CLOSING : Place.CHUNK;
        };
    }

    private void release() {
        place = Place.TEXT;
        escaped = false;
        if (!pending.isEmpty()) {
            String text = pending.length() == 1 && pending.charAt(0) == ' ' ? Blanks.SPACE : pending.toString();
            pending.setLength(0);
            out.text(text);
        }
    }
}
