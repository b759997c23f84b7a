package org.pairwright.engine.separable;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntOpenHashSet;
import java.util.Arrays;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Tells which runs of words some entry matches, without working out what it writes. It is the dictionary's input side
 * made deterministic as text asks for it, so a symbol costs one step however many wildcards are in play. Threads share
 * it without locks: steps and sets are immutable, and a lost step is only worked out again.
 */
final class EntryRecognizer {
    /** Beyond this many remembered steps and places together, further ones are worked out each time. */
    private static final int MOST_REMEMBERED = 1 << 22;

    private static final int BUCKETS = 16;
    /** What a step costs in memory, counted in places. */
    private static final int STEP_COST = 8;

    /** The places that the words so far lead to. */
    static final class State {
        private final int[] places;
        private final boolean isFinal;
        private final @Nullable Step[] steps = new Step[BUCKETS];

        private State(int[] places, boolean isFinal) {
            this.places = places;
            this.isFinal = isFinal;
        }

        boolean isDead() {
            return places.length == 0;
        }

        boolean isFinal() {
            return isFinal;
        }

        IntStream places() {
            return IntStream.of(places);
        }
    }

    /** A slash also starts the word again, so its step holds only for one state at the start of the word. */
    private record Step(
            int symbol,
            @Nullable State wordStart,
            State target,
            @Nullable Step other) {}

    private final EntryGraph graph;
    private final Map<IntArrayList, State> states = new ConcurrentHashMap<>();
    private final AtomicInteger remembered = new AtomicInteger();
    final State start;

    EntryRecognizer(EntryGraph graph) {
        this.graph = graph;
        start = closed(new IntOpenHashSet(graph.starts()));
    }

    State after(State from, WordSymbols word) {
        State state = from;
        for (int symbol : word.symbols()) {
            state = step(state, symbol, from);
        }
        return state;
    }

    State step(State from, int symbol, State wordStart) {
        State context = symbol == WordSymbols.SLASH ? wordStart : null;
        if (from.isDead() && context == null) {
            return from;
        }
        for (Step step = from.steps[symbol & (BUCKETS - 1)]; step != null; step = step.other) {
            if (step.symbol == symbol && step.wordStart == context) {
                return step.target;
            }
        }
        return newStep(from, symbol, context);
    }

    private State newStep(State from, int symbol, @Nullable State wordStart) {
        IntOpenHashSet reached = wordStart == null ? new IntOpenHashSet() : new IntOpenHashSet(wordStart.places);
        EntryGraph.ArcVisitor gather = (output, weight, target) -> reached.add(target);
        for (int input : graph.inputsFor(symbol)) {
            for (int place : from.places) {
                graph.follow(place, input, gather);
            }
        }
        State target = closed(reached);
        if (hasRoomFor(STEP_COST)) {
            int bucket = symbol & (BUCKETS - 1);
            from.steps[bucket] = new Step(symbol, wordStart, target, from.steps[bucket]);
        }
        return target;
    }

    /** The state for these places and all that arcs without input lead to. */
    private State closed(IntOpenHashSet reached) {
        IntArrayList all = new IntArrayList(reached);
        EntryGraph.ArcVisitor gather = (output, weight, target) -> {
            if (reached.add(target)) {
                all.add(target);
            }
        };
        boolean isFinal = false;
        for (int i = 0; i < all.size(); i++) {
            graph.follow(all.getInt(i), 0, gather);
            isFinal |= !Double.isNaN(graph.finalWeight(all.getInt(i)));
        }
        int[] places = all.toIntArray();
        Arrays.sort(places);
        IntArrayList key = IntArrayList.wrap(places);
        State state = states.get(key);
        if (state == null) {
            state = new State(places, isFinal);
            if (hasRoomFor(places.length + 2 * BUCKETS)) {
                states.put(key, state);
            }
        }
        return state;
    }

    private boolean hasRoomFor(int cost) {
        return remembered.get() < MOST_REMEMBERED && remembered.addAndGet(cost) < MOST_REMEMBERED;
    }
}
