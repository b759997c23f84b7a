package org.pairwright.engine.selection;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntArrays;
import it.unimi.dsi.fastutil.longs.Long2IntOpenHashMap;
import java.util.BitSet;
import org.pairwright.engine.stage.ApertiumRelease;
import org.pairwright.engine.stream.LetterCase;
import org.pairwright.engine.stream.Unicode;

/**
 * All the patterns that rules put on single words, in a trie. A pattern is the number of the node where it ends, so
 * equal patterns are one, and a single walk finds all that a word fits. It does not change once the rules are built.
 */
final class WordPatterns {
    /** The pattern that every other extends. */
    static final int EMPTY = 0;

    private static final int ABSENT = 0;
    private static final int NO_LOOP = 0;
    /** Taken from a wildcard, gives the key of the branch that repeats it. No tag's number is this low. */
    private static final int REPEATED = 1 << 30;

    private static final int[] WILDCARDS = {
        SelectionSymbols.ANY_TAG, SelectionSymbols.ANY_LETTER, SelectionSymbols.ANY_UPPER, SelectionSymbols.ANY_LOWER
    };

    private final SelectionSymbols symbols = new SelectionSymbols();
    private final Long2IntOpenHashMap branches = new Long2IntOpenHashMap();
    /** For each node, the wildcard that it takes any number of times. */
    private final IntArrayList loops = IntArrayList.of(NO_LOOP);

    private final BitSet beforeLoop = new BitSet();
    private final BitSet beforeWildcard = new BitSet();
    private final BitSet used = new BitSet();

    static boolean isWildcard(int symbol) {
        return symbol <= SelectionSymbols.ANY_TAG && symbol >= SelectionSymbols.ANY_LOWER;
    }

    int tag(String tag) {
        return symbols.define(tag);
    }

    /** The pattern followed by one symbol. Native lets a loop swallow its own wildcard, so {@code *.*} is one tag. */
    int then(int pattern, int symbol) {
        return loops.getInt(pattern) == symbol ? pattern : branch(pattern, symbol, NO_LOOP);
    }

    int thenAnyNumberOf(int pattern, int wildcard) {
        if (loops.getInt(pattern) == wildcard) {
            return pattern;
        }
        beforeLoop.set(pattern);
        return branch(pattern, wildcard - REPEATED, wildcard);
    }

    int thenOneOrMore(int pattern, int wildcard) {
        return thenAnyNumberOf(then(pattern, wildcard), wildcard);
    }

    /** Makes the pattern one of those that {@link #fitting} reports. */
    int use(int pattern) {
        used.set(pattern);
        return pattern;
    }

    /** The patterns that the form fits, in ascending order. A capital in the form also fits its small letter. */
    int[] fitting(String form, ApertiumRelease release) {
        IntArrayList nodes = new IntArrayList();
        IntArrayList reached = new IntArrayList();
        enter(EMPTY, nodes);
        IntArrayList input = symbols.of(form, release);
        for (int i = 0; i < input.size() && !nodes.isEmpty(); i++) {
            step(nodes, input.getInt(i), reached);
            IntArrayList left = nodes;
            nodes = reached;
            reached = left;
        }
        nodes.removeIf((int node) -> !used.get(node));
        int[] patterns = nodes.toIntArray();
        IntArrays.unstableSort(patterns);
        return patterns;
    }

    private void step(IntArrayList nodes, int symbol, IntArrayList reached) {
        reached.clear();
        follow(nodes, symbol, reached);
        if (symbol <= 0) {
            follow(nodes, SelectionSymbols.ANY_TAG, reached);
            return;
        }
        follow(nodes, SelectionSymbols.ANY_LETTER, reached);
        if (LetterCase.isCapital(symbol)) {
            follow(nodes, Unicode.lower(symbol), reached);
            follow(nodes, SelectionSymbols.ANY_UPPER, reached);
        } else {
            follow(nodes, SelectionSymbols.ANY_LOWER, reached);
        }
    }

    private void follow(IntArrayList nodes, int symbol, IntArrayList reached) {
        for (int i = 0; i < nodes.size(); i++) {
            int node = nodes.getInt(i);
            int next = symbol < 0 && loops.getInt(node) == symbol ? node : ABSENT;
            if (next == ABSENT && (!isWildcard(symbol) || beforeWildcard.get(node))) {
                next = branches.get(key(node, symbol));
            }
            if (next != ABSENT) {
                enter(next, reached);
            }
        }
    }

    private void enter(int node, IntArrayList nodes) {
        if (nodes.contains(node)) {
            return;
        }
        nodes.add(node);
        if (beforeLoop.get(node)) {
            for (int wildcard : WILDCARDS) {
                int loop = branches.get(key(node, wildcard - REPEATED));
                if (loop != ABSENT) {
                    enter(loop, nodes);
                }
            }
        }
    }

    private int branch(int node, int symbol, int loop) {
        int next = branches.putIfAbsent(key(node, symbol), loops.size());
        if (next != ABSENT) {
            return next;
        }
        if (isWildcard(symbol)) {
            beforeWildcard.set(node);
        }
        loops.add(loop);
        return loops.size() - 1;
    }

    private static long key(int node, int symbol) {
        return (long) node << Integer.SIZE | Integer.toUnsignedLong(symbol);
    }
}
