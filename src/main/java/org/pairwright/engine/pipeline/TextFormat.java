package org.pairwright.engine.pipeline;

/** How the text to translate is written, as in {@code apertium -f}. */
public enum TextFormat {
    /** Plain text. */
    TXT,
    /** Stream text already. */
    NONE
}
