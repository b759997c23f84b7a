package org.pairwright.corpus.align;

import it.unimi.dsi.fastutil.ints.IntArrayList;

/** The links taken so far from the union of two directions. */
final class GrowingLinks {
    /** Steps in source and target; straight ones first. */
    private static final int[][] NEIGHBOURS = {{-1, 0}, {0, -1}, {1, 0}, {0, 1}, {-1, -1}, {-1, 1}, {1, -1}, {1, 1}};

    private final int[] targetOfSource;
    private final int[] sourceOfTarget;
    private final boolean[] sourceLinked;
    private final boolean[] targetLinked;
    private final IntArrayList places = new IntArrayList();

    GrowingLinks(int[] targetOfSource, int[] sourceOfTarget) {
        this.targetOfSource = targetOfSource;
        this.sourceOfTarget = sourceOfTarget;
        sourceLinked = new boolean[targetOfSource.length];
        targetLinked = new boolean[sourceOfTarget.length];
    }

    /** Takes the links of the union that pass the test. */
    void take(LinkTest test) {
        for (int j = 0; j < sourceOfTarget.length; j++) {
            if (sourceOfTarget[j] >= 0 && test.passes(sourceOfTarget[j], j)) {
                add(sourceOfTarget[j], j);
            }
        }
        for (int i = 0; i < targetOfSource.length; i++) {
            int j = targetOfSource[i];
            if (j >= 0 && sourceOfTarget[j] != i && test.passes(i, j)) {
                add(i, j);
            }
        }
    }

    void grow() {
        for (int k = 0; k < places.size(); k += 2) {
            for (int[] step : NEIGHBOURS) {
                int i = places.getInt(k) + step[0];
                int j = places.getInt(k + 1) + step[1];
                if (isInUnion(i, j) && !(sourceLinked[i] && targetLinked[j])) {
                    add(i, j);
                }
            }
        }
    }

    void joinUnlinked() {
        take((i, j) -> !sourceLinked[i] && !targetLinked[j]);
    }

    Links links() {
        return Links.of(places.toIntArray());
    }

    private boolean isInUnion(int i, int j) {
        return i >= 0
                && j >= 0
                && i < targetOfSource.length
                && j < sourceOfTarget.length
                && (targetOfSource[i] == j || sourceOfTarget[j] == i);
    }

    private void add(int i, int j) {
        sourceLinked[i] = true;
        targetLinked[j] = true;
        places.add(i);
        places.add(j);
    }

    interface LinkTest {
        boolean passes(int source, int target);
    }
}
