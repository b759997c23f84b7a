package org.pairwright.engine.fst.build;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import org.pairwright.engine.fst.Transducer;

/**
 * Merges the states of a deterministic transducer that have the same future, and drops those that have none. Nearly
 * all of a dictionary leads to no loop, and is merged in one pass from the ends of the words backwards. Only the rest,
 * which regular expressions and wildcards make, needs rounds of refinement.
 */
final class Minimizer {
    private static final int DEAD = -1;
    private static final int UNSEEN = -2;
    private static final int LOOPING = -3;

    private final Transducer source;
    private final boolean weighted;
    /** For each state, a number that it shares with the states that have its future, or one of the marks above. */
    private final int[] classes;

    private final SequenceTable settled = new SequenceTable();
    private final IntArrayList looping = new IntArrayList();
    private int[] signature = new int[16];

    private Minimizer(Transducer source) {
        this.source = source;
        weighted = source.hasArcWeights();
        classes = new int[source.stateCount()];
        Arrays.fill(classes, UNSEEN);
    }

    /** States are numbered breadth first, as lttoolbox numbers them. */
    static Transducer minimize(Transducer deterministic) {
        Minimizer minimizer = new Minimizer(deterministic);
        minimizer.settleDepthFirst();
        boolean dropped = minimizer.dropDeadLoops();
        minimizer.refineLoops();
        // A state whose loops were all dead may equal one that had none, which only a second pass can see.
        return dropped ? minimize(minimizer.merged()) : minimizer.merged();
    }

    private void settleDepthFirst() {
        int[] path = new int[classes.length];
        int[] nextArcs = new int[classes.length];
        int depth = 0;
        path[0] = source.initial();
        nextArcs[0] = source.firstArc(path[0]);
        classes[path[0]] = LOOPING;
        while (depth >= 0) {
            int state = path[depth];
            if (nextArcs[depth] == source.firstArc(state + 1)) {
                settle(state);
                depth--;
                continue;
            }
            int target = source.target(nextArcs[depth]++);
            if (classes[target] == UNSEEN) {
                // An arc back to a state on the path closes a loop, so such states count as looping until settled.
                classes[target] = LOOPING;
                path[++depth] = target;
                nextArcs[depth] = source.firstArc(target);
            }
        }
    }

    private void settle(int state) {
        if (hasArcTo(state, LOOPING, LOOPING)) {
            looping.add(state);
        } else {
            int length = describe(state);
            classes[state] = length == 1 && !source.isFinal(state) ? DEAD : settled.number(signature, length);
        }
    }

    /** Puts the looping states that lead to a final one in one class. Tells whether there were others, now dead. */
    private boolean dropDeadLoops() {
        for (int i = 0; i < looping.size(); i++) {
            classes[looping.getInt(i)] = DEAD;
        }
        IntArrayList alive = new IntArrayList();
        for (int before = -1; alive.size() > before; ) {
            before = alive.size();
            for (int i = 0; i < looping.size(); i++) {
                int state = looping.getInt(i);
                if (classes[state] == DEAD && (source.isFinal(state) || hasArcTo(state, 0, Integer.MAX_VALUE))) {
                    classes[state] = settled.count();
                    alive.add(state);
                }
            }
        }
        boolean dropped = alive.size() < looping.size();
        looping.clear();
        looping.addAll(alive);
        return dropped;
    }

    /** Splits the looping states until no class can be split. A round looks only at those that lead to one that moved. */
    private void refineLoops() {
        if (looping.isEmpty()) {
            return;
        }
        TooLargeException.checkGrowth(looping.size());
        int[] newestArcs = new int[classes.length];
        int[] olderArcs = new int[source.arcCount()];
        int[] arcSources = new int[source.arcCount()];
        Arrays.fill(newestArcs, -1);
        for (int i = 0; i < looping.size(); i++) {
            int state = looping.getInt(i);
            for (int arc = source.firstArc(state); arc < source.firstArc(state + 1); arc++) {
                arcSources[arc] = state;
                olderArcs[arc] = newestArcs[source.target(arc)];
                newestArcs[source.target(arc)] = arc;
            }
        }
        IntArrayList sizes = IntArrayList.of(looping.size());
        boolean[] isWaiting = new boolean[classes.length];
        for (IntArrayList waiting = looping; !waiting.isEmpty(); ) {
            IntArrayList moved = split(waiting, sizes);
            waiting = new IntArrayList();
            for (int i = 0; i < moved.size(); i++) {
                for (int arc = newestArcs[moved.getInt(i)]; arc >= 0; arc = olderArcs[arc]) {
                    if (!isWaiting[arcSources[arc]]) {
                        isWaiting[arcSources[arc]] = true;
                        waiting.add(arcSources[arc]);
                    }
                }
            }
            for (int i = 0; i < waiting.size(); i++) {
                isWaiting[waiting.getInt(i)] = false;
            }
        }
    }

    /**
     * Takes these states out of their classes, and groups those that were in one and still lead alike. The group that
     * empties a class inherits its number, and so need not count as having moved.
     *
     * @param sizes of the looping classes, which this keeps up to date
     * @return the states whose class has a new number
     */
    private IntArrayList split(IntArrayList states, IntArrayList sizes) {
        SequenceTable round = new SequenceTable();
        int[] groups = new int[states.size()];
        int[] counts = new int[states.size()];
        for (int i = 0; i < groups.length; i++) {
            int length = describe(states.getInt(i));
            signature[length] = classes[states.getInt(i)] - settled.count();
            groups[i] = round.number(signature, length + 1);
            counts[groups[i]]++;
        }
        int[] numbers = new int[round.count()];
        for (int group = numbers.length - 1; group >= 0; group--) {
            int old = round.value(round.start(group + 1) - 1);
            numbers[group] = sizes.getInt(old) == counts[group] ? old : sizes.size();
            if (numbers[group] != old) {
                sizes.set(old, sizes.getInt(old) - counts[group]);
                sizes.add(counts[group]);
            }
        }
        IntArrayList moved = new IntArrayList();
        for (int i = 0; i < groups.length; i++) {
            int number = settled.count() + numbers[groups[i]];
            if (classes[states.getInt(i)] != number) {
                classes[states.getInt(i)] = number;
                moved.add(states.getInt(i));
            }
        }
        return moved;
    }

    private boolean hasArcTo(int state, int lowestClass, int highestClass) {
        for (int arc = source.firstArc(state); arc < source.firstArc(state + 1); arc++) {
            int reached = classes[source.target(arc)];
            if (reached >= lowestClass && reached <= highestClass) {
                return true;
            }
        }
        return false;
    }

    /** Writes in {@link #signature} whether a state is final and where its live arcs lead. Gives the length. */
    private int describe(int state) {
        int first = source.firstArc(state);
        int end = source.firstArc(state + 1);
        if (signature.length < 4 * (end - first) + 2) {
            signature = new int[8 * (end - first)];
        }
        int length = 0;
        signature[length++] = source.isFinal(state) ? 1 : 0;
        for (int arc = first; arc < end; arc++) {
            int reached = classes[source.target(arc)];
            if (reached != DEAD) {
                signature[length++] = source.label(arc);
                signature[length++] = reached;
                if (weighted) {
                    long bits = Double.doubleToLongBits(source.weight(arc));
                    signature[length++] = (int) bits;
                    signature[length++] = (int) (bits >>> 32);
                }
            }
        }
        return length;
    }

    private Transducer merged() {
        int mostClasses = settled.count() + looping.size() + 1;
        TransducerWriter result = new TransducerWriter(mostClasses);
        int[] numbers = new int[mostClasses];
        Arrays.fill(numbers, UNSEEN);
        IntArrayList examples = new IntArrayList();
        examples.add(source.initial());
        if (classes[source.initial()] != DEAD) {
            numbers[classes[source.initial()]] = 0;
        }
        for (int next = 0; next < examples.size(); next++) {
            writeState(examples.getInt(next), numbers, examples, result);
        }
        return result.finish(0);
    }

    private void writeState(int example, int[] numbers, IntArrayList examples, TransducerWriter result) {
        for (int arc = source.firstArc(example); arc < source.firstArc(example + 1); arc++) {
            int reached = classes[source.target(arc)];
            if (reached != DEAD) {
                if (numbers[reached] == UNSEEN) {
                    numbers[reached] = examples.size();
                    examples.add(source.target(arc));
                }
                result.addArc(source.label(arc), source.weight(arc), numbers[reached]);
            }
        }
        result.endState(source.isFinal(example));
    }
}
