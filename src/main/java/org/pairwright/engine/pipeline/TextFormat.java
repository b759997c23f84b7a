package org.pairwright.engine.pipeline;

/** How the text to translate is written, as in {@code apertium -f}. */
public enum TextFormat {
    /** Plain text. */
    TXT,
    /** Plain text in which no paragraph gets a full stop, as with {@code apertium -n}. */
    TXT_WITHOUT_STOPS,
    /** The same, with an empty blank at each line's end. */
    LINE,
    /** Stream text already. */
    NONE
}
