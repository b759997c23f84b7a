package org.pairwright.engine.dictionary.dix;

/** Which side of the entries is read. */
public enum Direction {
    /** {@code lt-comp lr}. */
    LEFT_TO_RIGHT,
    /** {@code lt-comp rl}. */
    RIGHT_TO_LEFT,
    /** {@code lt-comp u}: left to right, with every entry kept behind tags that name its restrictions. */
    UNRESTRICTED
}
