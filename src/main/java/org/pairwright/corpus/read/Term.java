package org.pairwright.corpus.read;

import java.util.Optional;
import org.pairwright.source.SourceLocation;

/**
 * A row of a glossary, as it was written. A gender that the file gives for one word follows it in brackets.
 *
 * @param category whatever the file says of the word's class, or empty
 * @param skip why the file itself rules it out
 */
public record Term(SourceLocation at, String source, String target, String category, Optional<Skipped.Reason> skip) {
    static Term of(SourceLocation at, String source, String target, String category) {
        Term term = new Term(at, Cells.tidy(source), Cells.tidy(target), Cells.tidy(category), Optional.empty());
        if ((source + target + category).contains(Markup.FORBIDDEN)) {
            return term.skipped(Skipped.Reason.CONTROL_CHARACTER);
        }
        if (term.source.isEmpty()) {
            return term.skipped(Skipped.Reason.NO_SOURCE);
        }
        return term.target.isEmpty() ? term.skipped(Skipped.Reason.NO_TRANSLATION) : term;
    }

    Term turned() {
        return new Term(at, /* source= */ target, /* target= */ source, category, skip);
    }

    Term skipped(Skipped.Reason reason) {
        return new Term(at, source, target, category, Optional.of(reason));
    }

    static String withGender(String word, String gender) {
        return word.isBlank() || gender.isBlank() || gender.equals("other") ? word : word + " (" + gender + ")";
    }
}
