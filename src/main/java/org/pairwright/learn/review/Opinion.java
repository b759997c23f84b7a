package org.pairwright.learn.review;

import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/**
 * What one reviewer has said of a candidate.
 *
 * @param decision empty where there is only a note
 * @param date as in {@code 2026-03-01T09:30:00Z}; empty for a decision from before dates were kept
 */
public record Opinion(String reviewer, Optional<Decision> decision, String date, String note) {
    static final Comparator<Opinion> OLDEST_FIRST =
            Comparator.comparing(Opinion::date).thenComparing(Opinion::reviewer);
    private static final String NOTE = "note";

    /** Takes the cells as {@link #cells} gives them. Throws an {@link IllegalArgumentException} if there is no such decision. */
    static Opinion of(String reviewer, List<String> cells) {
        return new Opinion(
                reviewer,
                Optional.of(cells.get(0).toUpperCase(Locale.ROOT))
                        .filter(word -> !word.equalsIgnoreCase(NOTE))
                        .map(Decision::valueOf),
                cells.get(1),
                cells.get(2));
    }

    /** The decision that was made last, of opinions that are {@link #OLDEST_FIRST}. */
    static Optional<Opinion> latest(List<Opinion> opinions) {
        return opinions.stream().filter(each -> each.decision.isPresent()).reduce((earlier, later) -> later);
    }

    boolean isBy(String name) {
        return reviewer.equals(name) || ReviewerFiles.fileName(reviewer).equals(ReviewerFiles.fileName(name));
    }

    List<String> cells() {
        return List.of(label(), date, note);
    }

    public String label() {
        return decision.map(Decision::label).orElse(NOTE);
    }

    /** The date without its time. */
    public String day() {
        return date.replaceFirst("T.*", "");
    }

    /** Gives, say, {@code Ana, 2026-03-01: unsure. Only in Spain.} */
    public String readable() {
        return (reviewer + (date.isEmpty() ? "" : ", " + day()) + ": "
                        + decision.map(each -> each.label() + ". ").orElse("") + note)
                .strip();
    }
}
