package org.pairwright.engine.tagger;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** The sets of labels that the tagger was trained on, numbered. Each is held in ascending order. */
final class AmbiguityClasses {
    static final int UNSEEN = -1;

    private final List<int[]> labelsOf = new ArrayList<>();
    private final Map<IntList, Integer> numberOf = new HashMap<>();
    private final int open;

    AmbiguityClasses(List<int[]> seen, int[] openLabels) {
        seen.forEach(this::add);
        open = add(openLabels);
    }

    /** The class of unknown words at the start of a run. */
    int open() {
        return open;
    }

    int count() {
        return labelsOf.size();
    }

    int[] labels(int ambiguityClass) {
        return labelsOf.get(ambiguityClass);
    }

    /** The number of the class, or {@link #UNSEEN}. */
    int find(int[] labels) {
        return numberOf.getOrDefault(IntArrayList.wrap(labels), UNSEEN);
    }

    /** The first of the smallest classes that have all these labels, or {@link #UNSEEN}. */
    int smallestAround(int[] labels) {
        int smallest = UNSEEN;
        for (int candidate = 0; candidate < count(); candidate++) {
            boolean smaller = smallest == UNSEEN || labels(candidate).length < labels(smallest).length;
            if (smaller && hasAll(labels(candidate), labels)) {
                smallest = candidate;
            }
        }
        return smallest;
    }

    boolean areAllBelow(int limit) {
        return labelsOf.stream().flatMapToInt(Arrays::stream).allMatch(label -> label >= 0 && label < limit);
    }

    private static boolean hasAll(int[] labels, int[] wanted) {
        for (int label : wanted) {
            if (Arrays.binarySearch(labels, label) < 0) {
                return false;
            }
        }
        return true;
    }

    private int add(int[] labels) {
        Arrays.sort(labels);
        return numberOf.computeIfAbsent(IntArrayList.wrap(labels), unused -> {
            labelsOf.add(labels);
            return labelsOf.size() - 1;
        });
    }
}
