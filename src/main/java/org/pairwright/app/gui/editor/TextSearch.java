package org.pairwright.app.gui.editor;

import java.util.Arrays;
import java.util.Optional;
import java.util.regex.Pattern;

/** Finds plain text, whatever its case, going round from one end of the file to the other. */
final class TextSearch {
    /**
     * One place where the text was found.
     *
     * @param number which of the {@code total} matches it is, from 1
     */
    record Match(int start, int end, int number, int total) {}

    private TextSearch() {}

    /** The first match that begins at or after {@code from}, or backwards, the last that begins before it. */
    static Optional<Match> find(String text, String query, int from, boolean forwards) {
        int[] starts = query.isEmpty()
                ? new int[0]
                : Pattern.compile(query, Pattern.LITERAL | Pattern.CASE_INSENSITIVE | Pattern.UNICODE_CASE)
                        .matcher(text)
                        .results()
                        .mapToInt(match -> match.start())
                        .toArray();
        if (starts.length == 0) {
            return Optional.empty();
        }
        int found = Arrays.binarySearch(starts, from);
        int next = found < 0 ? -found - 1 : found;
        int index = Math.floorMod(forwards ? next : next - 1, starts.length);
        return Optional.of(new Match(starts[index], starts[index] + query.length(), index + 1, starts.length));
    }
}
