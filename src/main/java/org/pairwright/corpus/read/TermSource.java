package org.pairwright.corpus.read;

import java.util.List;
import java.util.function.Predicate;

/** The content of a {@link GlossaryFile} in one format. */
interface TermSource {
    default List<String> languages() {
        return List.of();
    }

    default List<String> columns(Sides sides) {
        return List.of();
    }

    Terms terms(Sides sides, Predicate<String> isCategory);
}
