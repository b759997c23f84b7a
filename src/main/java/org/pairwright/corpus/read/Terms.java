package org.pairwright.corpus.read;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/**
 * A glossary's rows in order, and how its file was understood.
 *
 * @param columns in a table, those of the source, the target, the category and the gender; otherwise none
 * @param languages the file's codes for the source and the target, if it has any
 * @param isSettled whether the file or the user said which side is which, so that they are never turned round
 */
public record Terms(List<Term> rows, List<Integer> columns, List<String> languages, boolean isSettled) {
    /** In place of a column, which counts from 0. */
    public static final int NONE = -1;

    public Terms {
        rows = List.copyOf(rows);
        columns = List.copyOf(columns);
        languages = List.copyOf(languages);
    }

    /** With the source and the target changing places. */
    public Terms turned() {
        List<Integer> others = new ArrayList<>(columns);
        if (!others.isEmpty()) {
            Collections.swap(others, 0, 1);
        }
        return new Terms(rows.stream().map(Term::turned).toList(), others, List.of(), true);
    }
}
