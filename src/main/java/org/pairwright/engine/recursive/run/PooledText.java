package org.pairwright.engine.recursive.run;

import org.jspecify.annotations.Nullable;
import org.pairwright.engine.transfer.form.CasePattern;

/**
 * A lemma, a row of tags or any other text that rules handle, with what has been worked out about it. Equal texts are
 * nearly always one object. Threads share it without locks, as a race only repeats work.
 */
final class PooledText {
    private static final PooledText[] NO_CLIPS = {};

    final String value;
    final int hash;
    final boolean isEmpty;

    /** Where its first angle bracket is, or -1. */
    final int tagStart;

    /** Whether it has nothing that escapes a character or ends a word. */
    final boolean isPlain;

    @Nullable
    PooledText[] clips = NO_CLIPS;

    @Nullable
    PooledText untagged;

    @Nullable
    PooledText lower;

    @Nullable
    PooledText upper;

    @Nullable
    PooledText title;

    @Nullable
    CasePattern casing;

    /** Known to be left as it is by {@link ChunkTagLinks}, when it ends a word. */
    boolean isSettled;

    volatile int @Nullable [] symbols;

    PooledText(String value) {
        this.value = value;
        hash = value.hashCode();
        isEmpty = value.isEmpty();
        int tag = -1;
        boolean plain = true;
        for (int i = value.length() - 1; i >= 0; i--) {
            char c = value.charAt(i);
            tag = c == '<' ? i : tag;
            plain &= c != '\\' && c != '$' && c != '\0';
        }
        tagStart = tag;
        isPlain = plain;
    }

    boolean is(PooledText other) {
        return this == other || (hash == other.hash && value.equals(other.value));
    }
}
