package org.pairwright.learn.review;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.pairwright.corpus.read.Skipped;
import org.pairwright.corpus.read.Term;
import org.pairwright.corpus.read.Terms;
import org.pairwright.source.Diagnostic;
import org.pairwright.source.InputException;
import org.pairwright.source.SourceLocation;

/**
 * What a glossary gives, before anything is stored.
 *
 * @param terms how its file was understood
 * @param notes what to tell the user of the file as a whole
 */
public record Glossary(Path file, Terms terms, List<Row> rows, List<Diagnostic> notes) {
    public static final String GUESSED = "guessed";
    public static final String BY_DEFAULT = "default";

    /** More rows than this that the file itself rules out for one reason are told in one warning. */
    private static final int TOLD_SINGLY = 5;

    /**
     * An entry of the file, or what was skipped. A cell with several words gives several rows.
     *
     * @param remark why there is no entry; or else whether its category is {@link #GUESSED} or {@link #BY_DEFAULT}
     */
    public record Row(Term term, Optional<Proposal> entry, String remark) {}

    public List<Proposal> proposals() {
        return rows.stream().flatMap(row -> row.entry().stream()).toList();
    }

    public List<Row> entries() {
        return rows.stream().filter(row -> row.entry().isPresent()).toList();
    }

    /** How many entries have a guessed category. */
    public long guesses() {
        return rows.stream().filter(row -> row.remark().equals(GUESSED)).count();
    }

    public List<Row> skipped() {
        return rows.stream().filter(row -> row.entry().isEmpty()).toList();
    }

    /** The notes, and why rows were skipped. */
    public List<Diagnostic> warnings() {
        List<Diagnostic> warnings = new ArrayList<>(notes);
        List<Row> skipped = skipped();
        Map<String, Long> counts = skipped.stream().collect(Collectors.groupingBy(Row::remark, Collectors.counting()));
        List<Skipped> many = new ArrayList<>();
        for (Row row : skipped) {
            row.term()
                    .skip()
                    .filter(reason -> counts.getOrDefault(row.remark(), 0L) > TOLD_SINGLY)
                    .ifPresentOrElse(
                            reason -> many.add(new Skipped(row.term().at(), reason)),
                            () -> warnings.add(Diagnostic.warning(row.term().at(), row.remark(), "")));
        }
        warnings.addAll(Skipped.warnings(many));
        return warnings;
    }

    /** Throws an {@link InputException} with the warnings if it gives nothing. */
    public Glossary requireEntries() {
        if (proposals().isEmpty()) {
            List<Diagnostic> problems = warnings();
            problems.add(Diagnostic.error(
                    SourceLocation.of(file),
                    "The file has no entry.",
                    "Give a row for each: the source word, its translation and a category."));
            throw new InputException(problems);
        }
        return this;
    }
}
