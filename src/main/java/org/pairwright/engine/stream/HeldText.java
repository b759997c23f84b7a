package org.pairwright.engine.stream;

import org.jspecify.annotations.Nullable;

/** Gathers the text before a word. It nearly always comes in one piece, which is then handed on without a copy. */
public final class HeldText {
    private String first = "";
    private @Nullable StringBuilder all;

    public void add(String piece) {
        if (all != null) {
            all.append(piece);
        } else if (first.isEmpty()) {
            first = piece;
        } else {
            all = new StringBuilder(first).append(piece);
        }
    }

    public boolean isEmpty() {
        return first.isEmpty();
    }

    /** Gives what was gathered, and starts again. */
    public String take() {
        String text = all == null ? first : all.toString();
        first = "";
        all = null;
        return text;
    }

    /** What native programs print of a text: they stop at a NUL. */
    public static String beforeNul(String text) {
        int nul = text.indexOf('\0');
        return nul < 0 ? text : text.substring(0, nul);
    }
}
