package org.pairwright.engine.recursive.program;

/**
 * The instructions of the bytecode, which is for a stack machine. {@link #NUMBER} and the jumps are followed by a
 * number, and {@link #TEXT} by a length and that many characters. Jumps go forward only.
 */
public final class RtxOpcode {
    public static final char TEXT = 's';
    public static final char NUMBER = 'i';
    public static final char DROP = 'd';
    public static final char DUP = '*';
    public static final char OVER = 'o';
    public static final char JUMP = 'j';
    /** Followed by the high and the low half of its distance. */
    public static final char LONG_JUMP = 'k';

    public static final char JUMP_IF = 'J';
    public static final char JUMP_UNLESS = '?';
    public static final char AND = '&';
    public static final char OR = '|';
    public static final char NOT = '!';
    public static final char INPUT = '7';
    public static final char SOURCE_CLIP = 'S';
    public static final char TARGET_CLIP = 'T';
    public static final char REFERENCE_CLIP = 'R';
    public static final char SET_CLIP = '>';
    public static final char GET_VARIABLE = 'v';
    public static final char SET_VARIABLE = '$';
    public static final char GET_STORED = '5';
    public static final char SET_STORED = '6';
    public static final char GET_CASE = 'a';
    public static final char SET_CASE = 'A';
    /** Turns {@code <a><b>} into {@code a.b}. */
    public static final char UNTAG = 'D';

    public static final char CONCAT = '-';
    public static final char COUNT = '#';
    public static final char NODE = 'C';
    public static final char BLANK = 'b';
    public static final char JOINER = '+';
    public static final char APPEND_TARGET = '2';
    public static final char APPEND_SOURCE = '8';
    public static final char APPEND_REFERENCE = '9';
    public static final char ADD_CHILD = '1';
    public static final char ADD_CHILDREN = '3';
    public static final char ADD_INPUT = '4';
    public static final char GET_RULE = '^';
    public static final char SET_RULE = '%';
    public static final char OUTPUT = '<';
    public static final char REJECT = 'X';
    /** Both releases write this where an XML rule has an {@code <output-action>}, and neither can run it. */
    public static final char BROKEN = '\0';

    private RtxOpcode() {}
}
