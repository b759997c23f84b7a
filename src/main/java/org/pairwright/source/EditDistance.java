package org.pairwright.source;

import java.util.stream.IntStream;

/** Levenshtein distance: the fewest insertions, deletions and replacements that turn one sequence into another. */
public final class EditDistance {
    private EditDistance() {}

    public static int between(int[] from, int[] to) {
        int[] row = IntStream.rangeClosed(0, to.length).toArray();
        for (int i = 1; i <= from.length; i++) {
            int diagonal = row[0];
            row[0] = i;
            for (int j = 1; j <= to.length; j++) {
                int replaced = diagonal + (from[i - 1] == to[j - 1] ? 0 : 1);
                diagonal = row[j];
                row[j] = Math.min(replaced, Math.min(row[j], row[j - 1]) + 1);
            }
        }
        return row[to.length];
    }
}
