package org.pairwright.engine.recursive.run;

import org.jspecify.annotations.Nullable;
import org.pairwright.engine.recursive.program.ComparisonOp;

/**
 * One step of the machine, which stands for one or several of the bytecode's, with its names resolved. It is not
 * changed once its action is linked.
 */
final class Instruction {
    // The quick compiler tries a switch's cases in order, so the commonest come first.
    static final int READ = 0;
    static final int APPEND_TEXT = 1;
    static final int EQUALS_TEXT = 2;
    static final int BRANCH = 3;
    static final int NODE = 4;
    static final int OUTPUT = 5;
    static final int APPEND = 6;
    static final int ADOPT = 7;
    static final int SET_CASE = 8;
    static final int END = 9;
    static final int REPLACE = 10;
    static final int TEXT = 11;
    static final int ADD_INPUT = 12;
    static final int SET_RULE = 13;
    static final int BLANK = 14;
    static final int AND = 15;
    static final int OR = 16;
    static final int NOT = 17;
    static final int REJECT = 18;
    /** Any other, which {@link #op} tells. */
    static final int RARE = 19;

    int kind;
    final char op;
    final int offset;

    /** A position, or the number of a variable or an output action. */
    int number;

    /** A constant; for {@link #READ}, the value that counts as none; for a variable, its first value. */
    PooledText text;

    /** What {@link #READ} gives if no side has a value, or what {@link #REPLACE} puts in. */
    @Nullable
    PooledText replacement;

    @Nullable
    LinkedClip clip;

    @Nullable
    ConditionList list;

    @Nullable
    ComparisonOp comparison;

    /** The clip instructions that {@link #READ} tries in turn. */
    char[] sides = {};

    /** A bit for each place above the top of the stack that the bytecode would have used on the way. */
    int scratch;

    /** What begins after it, if it has written a new word's lemma. */
    @Nullable
    TagSection tags;

    boolean takesCase;
    boolean untags;
    boolean appends;

    /** For {@link #REPLACE} and {@link #BRANCH}, this comes next if the test holds, and the other if not. */
    Instruction next = this;

    Instruction other = this;

    Instruction(int kind, char op, int offset, PooledText text) {
        this.kind = kind;
        this.op = op;
        this.offset = offset;
        this.text = text;
    }
}
