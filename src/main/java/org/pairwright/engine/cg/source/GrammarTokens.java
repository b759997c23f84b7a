package org.pairwright.engine.cg.source;

import java.util.Arrays;
import java.util.Objects;

/** A file's tokens in order, each with the part that it plays. White space lies between them. */
public final class GrammarTokens {
    /** What a token is. A name's token is the bare name, without {@code $$}, {@code &&} or {@code T:}. */
    public enum Role {
        COMMENT,
        KEYWORD,
        FLAG,
        OPERATOR,
        PUNCTUATION,
        POSITION,
        TAG,
        SET_DEFINITION,
        SET_USE,
        TEMPLATE_DEFINITION,
        TEMPLATE_USE,
        /** Of a rule, section or anchor. */
        LABEL,
        /** A file's name, or a setting's value. */
        VALUE,
        /** Passed over after a mistake. */
        UNREAD
    }

    private Role[] roles;
    private int[] values;
    private int size;

    GrammarTokens(int expected) {
        roles = new Role[expected + 1];
        values = new int[2 * roles.length];
    }

    void add(Role role, int start, int end) {
        if (size == roles.length) {
            roles = Arrays.copyOf(roles, 2 * size);
            values = Arrays.copyOf(values, 2 * values.length);
        }
        values[2 * size] = start;
        values[2 * size + 1] = end;
        roles[size] = role;
        size++;
    }

    public int size() {
        return size;
    }

    public int start(int token) {
        return values[2 * Objects.checkIndex(token, size)];
    }

    public int end(int token) {
        return values[2 * Objects.checkIndex(token, size) + 1];
    }

    public Role role(int token) {
        return roles[Objects.checkIndex(token, size)];
    }

    /** The first token that ends after the offset, or {@link #size} if there is none. */
    public int firstEndingAfter(int offset) {
        int low = 0;
        int high = size;
        while (low < high) {
            int middle = (low + high) >>> 1;
            if (end(middle) > offset) {
                high = middle;
            } else {
                low = middle + 1;
            }
        }
        return low;
    }
}
