package org.pairwright.engine.separable;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntOpenHashSet;
import java.util.Arrays;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.pairwright.engine.stream.Unicode;

/**
 * Tells which runs of words some entry matches, without working out what it writes. It is the dictionary's input side
 * made deterministic as text asks for it, so a symbol costs one step however many wildcards are in play. Threads share
 * it without locks: a step that one of them loses is only worked out again.
 */
final class EntryRecognizer {
    /** Beyond this many remembered numbers, further states are worked out each time. */
    private static final int MOST_REMEMBERED = 1 << 23;

    /** What a state or a restart costs beside its arrays, counted in numbers. */
    private static final int OVERHEAD = 32;

    /** A state's first steps. Those for the symbols that its arcs spell out follow. */
    private static final int OTHER_LETTER = 0;

    private static final int OTHER_TAG = 1;
    private static final int END = 2;
    private static final int SLASH = 3;
    private static final int SPELT = 4;

    /** The places that the words so far lead to. */
    static final class State {
        private final int[] places;
        private final boolean isFinal;
        /** What its arcs read, ascending. */
        private final int[] inputs;

        private final @Nullable State[] steps;
        private final boolean isRemembered;

        private State(int[] places, boolean isFinal, int[] inputs, boolean isRemembered) {
            this.places = places;
            this.isFinal = isFinal;
            this.inputs = inputs;
            this.isRemembered = isRemembered;
            steps = new State[SPELT + inputs.length];
        }

        boolean isDead() {
            return places.length == 0;
        }

        boolean isFinal() {
            return isFinal;
        }

        IntStream inputs() {
            return IntStream.of(inputs);
        }

        /** A capital that no arc spells out goes where its small letter does. */
        private int stepFor(int symbol) {
            if (symbol == WordSymbols.END || symbol == WordSymbols.SLASH) {
                return symbol == WordSymbols.END ? END : SLASH;
            }
            int found = Arrays.binarySearch(inputs, symbol);
            if (found < 0 && symbol > 0 && (symbol < 'a' || symbol > 'z')) {
                found = Arrays.binarySearch(inputs, Unicode.lower(symbol));
            }
            return found >= 0 ? SPELT + found : symbol > 0 ? OTHER_LETTER : OTHER_TAG;
        }
    }

    /** After a slash, entries go on and also begin the word again. */
    private record Restart(State goingOn, State wordStart) {}

    private final EntryGraph graph;
    private final Map<IntArrayList, State> states = new ConcurrentHashMap<>();
    private final Map<Restart, State> restarts = new ConcurrentHashMap<>();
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
        State target = from.isDead() ? from : from.steps[from.stepFor(symbol)];
        target = target != null ? target : newStep(from, symbol);
        return symbol != WordSymbols.SLASH ? target : target.isDead() ? wordStart : restart(target, wordStart);
    }

    private State newStep(State from, int symbol) {
        IntOpenHashSet reached = new IntOpenHashSet();
        EntryGraph.ArcVisitor gather = (output, weight, target) -> reached.add(target);
        for (int input : graph.inputsFor(symbol)) {
            if (Arrays.binarySearch(from.inputs, input) >= 0) {
                for (int place : from.places) {
                    graph.follow(place, input, gather);
                }
            }
        }
        State target = closed(reached);
        if (target.isRemembered) {
            from.steps[from.stepFor(symbol)] = target;
        }
        return target;
    }

    private State restart(State goingOn, State wordStart) {
        Restart key = new Restart(goingOn, wordStart);
        State both = restarts.get(key);
        if (both == null) {
            IntOpenHashSet places = new IntOpenHashSet(goingOn.places);
            places.addAll(IntArrayList.wrap(wordStart.places));
            both = closed(places);
            if (hasRoomFor(OVERHEAD)) {
                restarts.put(key, both);
            }
        }
        return both;
    }

    /** The state for these places and all that arcs without input lead to. */
    private State closed(IntOpenHashSet reached) {
        IntArrayList all = new IntArrayList(reached);
        EntryGraph.ArcVisitor gather = (output, weight, target) -> {
            if (reached.add(target)) {
                all.add(target);
            }
        };
        for (int i = 0; i < all.size(); i++) {
            graph.follow(all.getInt(i), 0, gather);
        }
        int[] places = all.toIntArray();
        Arrays.sort(places);
        State known = states.get(IntArrayList.wrap(places));
        return known != null ? known : newState(places);
    }

    private State newState(int[] places) {
        IntOpenHashSet read = new IntOpenHashSet();
        boolean isFinal = false;
        for (int place : places) {
            graph.addInputs(place, read);
            isFinal |= !Double.isNaN(graph.finalWeight(place));
        }
        int[] inputs = read.toIntArray();
        Arrays.sort(inputs);
        State state = new State(places, isFinal, inputs, hasRoomFor(places.length + 2 * inputs.length + OVERHEAD));
        if (state.isRemembered) {
            states.put(IntArrayList.wrap(places), state);
        }
        return state;
    }

    private boolean hasRoomFor(int cost) {
        return remembered.get() < MOST_REMEMBERED && remembered.addAndGet(cost) < MOST_REMEMBERED;
    }
}
