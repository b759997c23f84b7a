package org.pairwright.engine.recursive.run;

import it.unimi.dsi.fastutil.ints.IntArraySet;
import it.unimi.dsi.fastutil.ints.IntSet;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.pairwright.engine.recursive.program.RtxOpcode;

/**
 * The part of an action that writes a new word's tags. It depends on nothing but the tags of a few words, and a language
 * has few endings, so its results are remembered. Threads share it without locks, as a race only repeats work.
 */
final class TagSection {
    private static final int SLOTS = 1 << 8;
    private static final int MOST_WORDS = 3;
    private static final int MOST_INSTRUCTIONS = 2_000;
    private static final String STACK_OPS = "" + RtxOpcode.UNTAG + RtxOpcode.DROP + RtxOpcode.DUP + RtxOpcode.OVER;

    /** With these endings, the word got this one, and the action went on there. */
    @SuppressWarnings("ArrayRecordComponent")
    record Result(PooledText[] endings, PooledText ending, Instruction next) {}

    private final int[] positions;
    private final @Nullable Result[] results = new Result[SLOTS];

    private TagSection(int[] positions) {
        this.positions = positions;
    }

    /** The one that begins here, if it is worth remembering. */
    static @Nullable TagSection from(Instruction first) {
        IntSet positions = new IntArraySet();
        Set<Instruction> seen = new HashSet<>();
        Deque<Instruction> open = new ArrayDeque<>(List.of(first));
        while (!open.isEmpty() && seen.size() < MOST_INSTRUCTIONS) {
            Instruction now = open.pop();
            if (admits(now) && seen.add(now)) {
                if (now.kind == Instruction.READ) {
                    positions.add(now.number);
                }
                open.push(now.next);
                open.push(now.other);
            }
        }
        return open.isEmpty() && seen.size() > 2 && positions.size() <= MOST_WORDS
                ? new TagSection(positions.toIntArray())
                : null;
    }

    /** Whether it belongs to a section, with so many values on the stack above the word. */
    static boolean admits(Instruction now, int values) {
        boolean takesNone =
                now.kind == Instruction.READ || now.kind == Instruction.TEXT || now.kind == Instruction.APPEND_TEXT;
        return admits(now)
                && (takesNone
                        || values
                                >= (now.op == RtxOpcode.OVER || (now.comparison != null && now.list == null) ? 2 : 1));
    }

    private static boolean admits(Instruction now) {
        return switch (now.kind) {
            case Instruction.READ ->
                now.op == RtxOpcode.INPUT && Objects.requireNonNull(now.clip).scope() == LinkedClip.Scope.ENDING;
            case Instruction.APPEND_TEXT,
                    Instruction.EQUALS_TEXT,
                    Instruction.BRANCH,
                    Instruction.APPEND,
                    Instruction.REPLACE,
                    Instruction.TEXT,
                    Instruction.AND,
                    Instruction.OR,
                    Instruction.NOT -> true;
            case Instruction.RARE -> now.comparison != null || STACK_OPS.indexOf(now.op) >= 0;
            default -> false;
        };
    }

    /** Room for the endings of any section. */
    static PooledText[] newEndings() {
        return new PooledText[1 + 3 * MOST_WORDS];
    }

    /** Fills in what it depends on, and gives the slot for that; -1 if it names a word that is not there. */
    int gather(ParseNode word, ParseNode[] input, @Nullable ParseNode chunk, PooledText[] endings) {
        endings[0] = word.ending;
        int hash = word.ending.hash;
        for (int i = 0; i < positions.length; i++) {
            int place = 2 * positions[i] - 2;
            ParseNode node = place < 0 ? chunk : place < input.length ? input[place] : null;
            if (node == null || node == word) {
                return -1;
            }
            endings[3 * i + 1] = node.ending;
            endings[3 * i + 2] = node.source.ending();
            endings[3 * i + 3] = node.reference.ending();
            hash = 31 * (31 * (31 * hash + node.ending.hash) + endings[3 * i + 2].hash) + endings[3 * i + 3].hash;
        }
        return ((hash * 0x9E3779B9) >>> 16) & (SLOTS - 1);
    }

    @Nullable
    Result find(int slot, PooledText[] endings) {
        Result result = results[slot];
        for (int i = 0; result != null && i < result.endings.length; i++) {
            if (result.endings[i] != endings[i]) {
                return null;
            }
        }
        return result;
    }

    void remember(int slot, PooledText[] endings, PooledText ending, Instruction next) {
        results[slot] = new Result(Arrays.copyOf(endings, 1 + 3 * positions.length), ending, next);
    }
}
