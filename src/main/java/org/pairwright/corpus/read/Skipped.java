package org.pairwright.corpus.read;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.stream.Collectors;
import org.pairwright.source.Diagnostic;
import org.pairwright.source.SourceLocation;

/** A line, row or unit that gave no sentence pair or glossary entry. */
public record Skipped(SourceLocation at, Reason reason) {
    private static final int LINES_NAMED = 5;

    /** Why it gave none. */
    public enum Reason {
        NO_SOURCE("no source text"),
        NO_TRANSLATION("no translation"),
        UNFINISHED("marked as fuzzy or unfinished"),
        NOT_TO_TRANSLATE("marked as not to be translated"),
        UNKNOWN_PLURALS("plural forms that no Plural-Forms header explains"),
        CONTROL_CHARACTER("a control character that XML forbids"),
        OTHER_LANGUAGES("in other languages"),
        EXTRA_CELLS("more cells than the other rows"),
        TITLE("a title, a note or headings above the table"),
        OTHER_SHEET("a sheet without the columns of the others"),
        DEPRECATED("a translation that is marked as not to be used"),
        AFFIX("an affix or a grammatical gloss"),
        DEFINITION("a definition in place of a translation");

        private final String label;

        Reason(String label) {
            this.label = label;
        }

        public String label() {
            return label;
        }
    }

    /** One for each file and reason. */
    public static List<Diagnostic> warnings(List<Skipped> skipped) {
        return skipped.stream()
                .collect(Collectors.groupingBy(
                        skip -> List.of(skip.at().file(), skip.reason()), LinkedHashMap::new, Collectors.toList()))
                .values()
                .stream()
                .map(Skipped::warning)
                .toList();
    }

    private static Diagnostic warning(List<Skipped> alike) {
        Skipped first = alike.get(0);
        String lines = alike.stream()
                .limit(LINES_NAMED)
                .map(skip -> String.valueOf(skip.at().line()))
                .collect(Collectors.joining(", ", alike.size() == 1 ? "line " : "lines ", ""));
        String more = alike.size() > LINES_NAMED ? " and " + (alike.size() - LINES_NAMED) + " more" : "";
        return Diagnostic.warning(
                SourceLocation.of(first.at().file()),
                "Skipped " + alike.size() + ": " + first.reason().label() + " (" + lines + more + ").",
                "");
    }
}
