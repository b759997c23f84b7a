package org.pairwright.engine.stream;

import java.util.ArrayList;
import java.util.List;

/** Half of a stream's tokens are single spaces, which a stage can hand on without looking into them. */
public final class Blanks {
    public static final String SPACE = " ";

    private Blanks() {}

    /** A quick test, for a shortcut only: a space that was cut from some text is not recognised. */
    @SuppressWarnings("ReferenceEquality")
    public static boolean isSpace(String text) {
        return text == SPACE;
    }

    /** Where the next word-bound blank opens, outside escapes and superblanks, or -1. */
    public static int boundStart(String text, int from) {
        int open = isSpace(text) ? -1 : Escapes.indexOf(text, '[', from);
        while (open >= 0 && !text.startsWith("[[", open)) {
            int close = Escapes.indexOf(text, ']', open);
            open = close < 0 ? -1 : Escapes.indexOf(text, '[', close);
        }
        return open;
    }

    /** The place after the word-bound blank that opens here, or -1 if it is not closed. */
    public static int boundEnd(String text, int open) {
        int close = Escapes.indexOf(text, ']', open);
        while (close >= 0 && !text.startsWith("]]", close)) {
            close = Escapes.indexOf(text, ']', close + 1);
        }
        return close < 0 ? -1 : close + 2;
    }

    /** Cuts the text between two words into blanks and word-bound blanks in turn. The first and last are blanks, perhaps empty. */
    public static List<String> aroundBound(String text) {
        if (isSpace(text) || !text.contains("[[")) {
            return List.of(text);
        }
        List<String> pieces = new ArrayList<>();
        int from = 0;
        for (int open = boundStart(text, 0); open >= 0 && boundEnd(text, open) >= 0; open = boundStart(text, from)) {
            pieces.add(text.substring(from, open));
            from = boundEnd(text, open);
            pieces.add(text.substring(open, from));
        }
        pieces.add(text.substring(from));
        return pieces;
    }

    /** The word-bound blank that the text ends in, or nothing. */
    public static String lastBound(String text) {
        List<String> pieces = text.endsWith("]]") ? aroundBound(text) : List.of();
        return pieces.size() > 1 && pieces.get(pieces.size() - 1).isEmpty() ? pieces.get(pieces.size() - 2) : "";
    }
}
