package org.pairwright.learn.table;

import java.util.Arrays;
import java.util.List;

/** Lays rows out in columns, for a terminal. */
public final class TextTable {
    private static final int GAP = 2;

    private TextTable() {}

    /** A line for each row. All have as many cells as the first. */
    public static String of(List<List<String>> rows) {
        int[] widths = new int[rows.get(0).size()];
        rows.forEach(row -> Arrays.setAll(
                widths, column -> Math.max(widths[column], row.get(column).length())));
        StringBuilder text = new StringBuilder();
        for (List<String> row : rows) {
            StringBuilder line = new StringBuilder();
            for (int column = 0; column < widths.length; column++) {
                line.append(row.get(column))
                        .append(" "
                                .repeat(widths[column] + GAP - row.get(column).length()));
            }
            text.append(line.toString().stripTrailing()).append('\n');
        }
        return text.toString();
    }
}
