package org.pairwright.engine.recursive.run;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * The machine's stack of texts, truth values and nodes. A text that came from a word's lemma carries that word's
 * formatting. As in the native program that belongs to the place on the stack, where a constant that is pushed later
 * finds it, until something else is pushed there or the formatting is taken.
 */
final class OperandStack {
    private static final int DEEPEST = 4096;

    private final TextPool texts;
    private @Nullable Object[] values = new Object[16];

    /** Not made until a word has formatting. */
    private @Nullable String @Nullable [] formats;

    private int size;

    OperandStack(TextPool texts) {
        this.texts = texts;
    }

    int size() {
        return size;
    }

    void clear() {
        size = 0;
    }

    void pushConstant(@Nullable Object value) {
        if (size == values.length) {
            grow();
        }
        values[size++] = value;
    }

    void push(@Nullable Object value) {
        push(value, null);
    }

    void push(@Nullable Object value, @Nullable String format) {
        if (format != null && formats == null) {
            formats = new String[DEEPEST + Integer.SIZE];
        }
        if (formats != null) {
            formats[size] = format;
        }
        pushConstant(value);
    }

    /** Takes the formatting from the place of the value that was just popped. */
    @Nullable
    String takeFormat() {
        String format = formats == null ? null : formats[size];
        wipe(1);
        return format;
    }

    /** Clears the formatting of the places above the top that the bits name. */
    void wipe(int places) {
        for (int i = 0; formats != null && places >>> i != 0; i++) {
            formats[size + i] = (places >>> i & 1) == 0 ? formats[size + i] : null;
        }
    }

    boolean hasFormats() {
        return formats != null;
    }

    private void grow() {
        if (size == DEEPEST) {
            throw new RuleFailure("leaves too many values unused", "Split the rule.");
        }
        values = Arrays.copyOf(values, 2 * size);
    }

    /** What lies so far under the top. */
    @Nullable
    Object peek(int depth) {
        if (depth >= size) {
            throw misfit("a value");
        }
        return values[size - 1 - depth];
    }

    @Nullable
    String format(int depth) {
        return formats == null || depth >= size ? null : formats[size - 1 - depth];
    }

    @Nullable
    Object pop() {
        Object value = peek(0);
        size--;
        return value;
    }

    PooledText popText() {
        Object value = pop();
        if (value instanceof PooledText text) {
            return text;
        } else if (value instanceof ParseNode node) {
            return texts.join(node.lemma, node.ending);
        }
        throw misfit("a text");
    }

    boolean popTruth() {
        if (pop() instanceof Boolean truth) {
            return truth;
        }
        throw misfit("a condition");
    }

    /** Null for a {@code $$} variable that is not set. */
    @Nullable
    ParseNode popNode() {
        Object value = pop();
        if (value == null || value instanceof ParseNode) {
            return (ParseNode) value;
        }
        throw misfit("a word");
    }

    PooledText topText() {
        if (peek(0) instanceof PooledText text) {
            return text;
        }
        throw misfit("a text");
    }

    ParseNode topNode() {
        if (peek(0) instanceof ParseNode node) {
            return node;
        }
        throw misfit("a word");
    }

    void replaceTop(PooledText text) {
        values[size - 1] = text;
    }

    static RuleFailure misfit(String wanted) {
        return new RuleFailure(
                "lacks " + wanted + " where it needs one",
                "Check that each macro has an else clause, that each $$ variable is set before it is read, and that"
                        + " \"<\" stands between two numbered words.");
    }
}
