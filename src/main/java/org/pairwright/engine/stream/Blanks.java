package org.pairwright.engine.stream;

/** Half of a stream's tokens are single spaces, which a stage can hand on without looking into them. */
public final class Blanks {
    public static final String SPACE = " ";

    private Blanks() {}

    /** A quick test, for a shortcut only: a space that was cut from some text is not recognised. */
    @SuppressWarnings("ReferenceEquality")
    public static boolean isSpace(String text) {
        return text == SPACE;
    }
}
