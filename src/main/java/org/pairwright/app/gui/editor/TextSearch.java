package org.pairwright.app.gui.editor;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.pairwright.source.TextEdit;

/** Finds plain text, going round from one end of the file to the other. */
record TextSearch(String query, boolean matchCase) {
    /**
     * One place where the text was found.
     *
     * @param number which of the {@code total} matches it is, from 1
     */
    record SearchHit(int start, int end, int number, int total) {}

    /** The first match that begins at or after {@code from}, or backwards, the last that begins before it. */
    Optional<SearchHit> find(String text, int from, boolean forwards) {
        int[] starts = starts(text).toArray();
        if (starts.length == 0) {
            return Optional.empty();
        }
        int found = Arrays.binarySearch(starts, from);
        int next = found < 0 ? -found - 1 : found;
        int index = Math.floorMod(forwards ? next : next - 1, starts.length);
        return Optional.of(new SearchHit(starts[index], starts[index] + query.length(), index + 1, starts.length));
    }

    boolean matches(String text) {
        return text.length() == query.length() && starts(text).findAny().isPresent();
    }

    List<TextEdit> replaceAll(String text, String replacement) {
        return starts(text)
                .mapToObj(start -> new TextEdit(start, start + query.length(), replacement))
                .toList();
    }

    private IntStream starts(String text) {
        int flags = Pattern.LITERAL | (matchCase ? 0 : Pattern.CASE_INSENSITIVE | Pattern.UNICODE_CASE);
        return query.isEmpty()
                ? IntStream.empty()
                : Pattern.compile(query, flags).matcher(text).results().mapToInt(match -> match.start());
    }
}
