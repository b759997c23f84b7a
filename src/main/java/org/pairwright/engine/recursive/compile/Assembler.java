package org.pairwright.engine.recursive.compile;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.pairwright.engine.recursive.program.Bytecode;
import org.pairwright.engine.recursive.program.ComparisonOp;
import org.pairwright.engine.recursive.program.RtxOpcode;
import org.pairwright.source.InputException;
import org.pairwright.source.SourceLocation;

/** Writes the code of one action. */
final class Assembler {
    private final CompilerState build;
    private final SourceLocation rule;
    private final StringBuilder ops = new StringBuilder();
    private final Map<Integer, Integer> farJumps = new HashMap<>();
    private final IntArrayList offsets = new IntArrayList();
    private final List<SourceLocation> places = new ArrayList<>();
    private final Map<Integer, CharSequence> tests = new HashMap<>();
    private int counted;
    private boolean astray;

    Assembler(CompilerState build, SourceLocation rule) {
        this.build = build;
        this.rule = rule;
    }

    Assembler op(char op) {
        ops.append(op);
        return this;
    }

    Assembler number(int number) {
        ops.append(RtxOpcode.NUMBER).append((char) number);
        if (number > Character.MAX_VALUE) {
            throw CompilerState.tooLarge(rule);
        }
        return this;
    }

    Assembler text(String text) {
        if (text.length() > Character.MAX_VALUE) {
            throw new InputException(rule, "A text in this rule has over 65,535 characters.", "Shorten it.");
        }
        ops.append(RtxOpcode.TEXT).append((char) text.length()).append(text);
        return this;
    }

    Assembler input(int position) {
        return number(position).op(RtxOpcode.INPUT);
    }

    /** Leaves the top of the stack, and above it whether it is empty. */
    Assembler isEmpty() {
        return op(RtxOpcode.DUP).text("").op(ComparisonOp.EQUAL.op(false));
    }

    /** Gives what {@link #land} needs to make it lead somewhere. */
    int jump(char op) {
        ops.append(op).append('\0');
        return ops.length();
    }

    /** Makes the jump lead to the next instruction. */
    void land(int jump) {
        land(jump, 0);
    }

    /** Makes the jump miss the next instruction by so much. */
    void land(int jump, int error) {
        astray |= error != 0;
        int distance = Math.max(0, ops.length() - jump + error);
        ops.setCharAt(jump - 1, (char) distance);
        if (distance > Character.MAX_VALUE) {
            farJumps.put(jump - 1, distance);
        }
    }

    void landAll(IntArrayList jumps) {
        for (int i = 0; i < jumps.size(); i++) {
            land(jumps.getInt(i));
        }
    }

    /** Makes the condition on the stack decide whether the rule applies. */
    void rejectUnless() {
        int holds = jump(RtxOpcode.JUMP_IF);
        op(RtxOpcode.REJECT);
        land(holds);
    }

    /** The next instructions come from this place. */
    void mark(SourceLocation at) {
        build.addCode(ops.length() - counted, rule);
        counted = ops.length();
        if (!offsets.isEmpty() && offsets.topInt() == counted) {
            places.set(places.size() - 1, at);
        } else {
            offsets.add(counted);
            places.add(at);
        }
    }

    /** The code so far ends with this condition. */
    void markTest(SourceLocation at, CharSequence written) {
        mark(at);
        tests.put(ops.length(), written);
    }

    Bytecode finish() {
        mark(rule);
        if (!farJumps.isEmpty()) {
            build.warn(
                    rule,
                    "With its macros written out, a clause of this rule is too long for rtx-comp, whose build may crash or"
                            + " give other words there.",
                    "Split the rule, or call smaller macros.");
        }
        return new Bytecode(ops.toString(), farJumps, offsets.toIntArray(), places, tests, !astray);
    }
}
