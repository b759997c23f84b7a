package org.pairwright.engine.recursive.program;

import org.jspecify.annotations.Nullable;

/** A test of a text against another, or against the list that the other names. */
public enum ComparisonOp {
    EQUAL('=', 'q', false),
    PREFIX('(', 'p', false),
    SUFFIX(')', 'u', false),
    SUBSTRING('c', 'r', false),
    IN_LIST('n', 'N', true),
    PREFIX_IN_LIST('[', '{', true),
    SUFFIX_IN_LIST(']', '}', true);

    private final char exact;
    private final char caseless;
    private final boolean takesList;

    ComparisonOp(char exact, char caseless, boolean takesList) {
        this.exact = exact;
        this.caseless = caseless;
        this.takesList = takesList;
    }

    public static @Nullable ComparisonOp of(char op) {
        for (ComparisonOp comparison : values()) {
            if (comparison.exact == op || comparison.caseless == op) {
                return comparison;
            }
        }
        return null;
    }

    /** Its instruction in the bytecode. */
    public char op(boolean ignoringCase) {
        return ignoringCase ? caseless : exact;
    }

    public boolean takesList() {
        return takesList;
    }

    /** The other text is the whole right side, or one member of its list. */
    public boolean holds(String text, String other) {
        return switch (this) {
            case EQUAL, IN_LIST -> text.equals(other);
            case PREFIX, PREFIX_IN_LIST -> text.startsWith(other);
            case SUFFIX, SUFFIX_IN_LIST -> text.endsWith(other);
            case SUBSTRING -> text.contains(other);
        };
    }
}
