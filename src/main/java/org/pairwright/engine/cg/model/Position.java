package org.pairwright.engine.cg.model;

/** What the position of a test, or a word before it, may say beside its offset. */
public enum Position {
    NEGATE("NEGATE "),
    ALL("ALL "),
    NONE("NONE "),
    NOT("NOT "),
    ABSOLUTE("@"),
    SCAN("*"),
    SCAN_ALL("**"),
    /** A scan through children or siblings. */
    DEEP("*"),
    CAREFUL("C"),
    SPAN_LEFT("<"),
    SPAN_RIGHT(">"),
    SPAN_BOTH("W"),
    LEFTMOST("ll"),
    LEFT("l"),
    RIGHTMOST("rr"),
    RIGHT("r"),
    PARENT("p"),
    CHILD("c"),
    /** All descendants, or with {@link #PARENT} all ancestors. */
    TRANSITIVE("cc"),
    SIBLING("s"),
    SELF("S"),
    NO_BARRIER("N"),
    PASS_ORIGIN("o"),
    NO_PASS_ORIGIN("O"),
    LEFT_PARENTHESIS("L"),
    RIGHT_PARENTHESIS("R"),
    SET_MARK("X"),
    JUMP(""),
    ATTACH_TO("A"),
    WITH("w"),
    DELETED("D"),
    DELAYED("d"),
    IGNORED("I"),
    ACTIVE("T"),
    INACTIVE("t"),
    BAG_OF_TAGS("B"),
    /** {@code ?}, in a template that its users must give a position. */
    UNKNOWN("?"),
    /** The test gives its template a position. */
    OVERRIDE("");

    private final String sign;

    Position(String sign) {
        this.sign = sign;
    }

    public String sign() {
        return sign;
    }
}
