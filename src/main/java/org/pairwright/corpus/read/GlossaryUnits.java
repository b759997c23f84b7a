package org.pairwright.corpus.read;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Predicate;

/** A glossary that a translation tool keeps as TMX, XLIFF or PO. It is read as a corpus is. */
record GlossaryUnits(Path path, BiConsumer<Sides, CorpusBuilder> reader) implements TermSource {
    @Override
    public Terms terms(Sides sides, Predicate<String> isCategory) {
        List<Term> rows = new ArrayList<>();
        // A few new words cannot show their language, so the file has to.
        CorpusBuilder corpus = new CorpusBuilder(
                path,
                sides,
                pairs -> false,
                (at, pair) -> pair.references().forEach(target -> rows.add(Term.of(at, pair.source(), target, ""))));
        reader.accept(sides, corpus);
        corpus.build()
                .skipped()
                .forEach(skip -> rows.add(Term.of(skip.at(), "", "", "").skipped(skip.reason())));
        rows.sort(Comparator.comparingInt(row -> row.at().line()));
        return new Terms(rows, List.of(), List.of(), false);
    }
}
