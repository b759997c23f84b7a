package org.pairwright.learn.table;

import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.pairwright.learn.review.CandidateKind;
import org.pairwright.learn.review.Effect;
import org.pairwright.learn.review.GoldMark;
import org.pairwright.learn.review.Judgement.Outcome;
import org.pairwright.learn.review.Opinion;

/**
 * What is shown of a candidate, in the window, on the command line and in a CSV file. Columns with one title are equal.
 *
 * @param explanation a sentence or two for a linguist who has not read the manual
 * @param order words from A, and numbers from the largest
 * @param number present for a column of numbers; it gives NaN for a row that has none
 */
public record Column(
        String title,
        String explanation,
        Function<CandidateRow, String> texts,
        Comparator<CandidateRow> order,
        Optional<ToDoubleFunction<CandidateRow>> number) {
    public static final Column ID = new Column(
            "Id",
            "The number by which commands name the row, in this copy of the pair.",
            row -> String.valueOf(row.id()),
            Comparator.comparingLong(CandidateRow::id),
            Optional.of(CandidateRow::id));
    public static final Column FREQUENCY = count(
            "Frequency",
            "How often the corpus that it was learnt from has this translation.",
            row -> row.candidate().frequency() == 0
                    ? Double.NaN
                    : row.candidate().frequency());
    public static final Column TODAY = words(
            "Today",
            "How the pair translates it now. It is empty if the pair does not know it.",
            row -> row.candidate().effect().map(Effect::today).orElse(""));
    public static final Column CHANGED = count(
            "Changed",
            "How many sentences of the corpus change if you accept this row alone.",
            measured(Effect::changed));
    public static final Column BETTER = count(
            "Better",
            "How many sentences come closer to their reference translation if you accept this row alone.",
            measured(Effect::better));
    public static final Column WORSE = count(
            "Worse",
            "How many sentences move away from their reference translation. Read them: a good synonym counts as worse too.",
            measured(Effect::worse));
    public static final Column BLEU = new Column(
            "BLEU",
            "The change in how close the whole corpus is to its reference, on a scale of 0 to 100. One word seldom moves a large corpus by 0.01.",
            row -> row.candidate().effect().map(Column::bleu).orElse(""),
            largestFirst(row -> row.candidate().bleuChange()),
            Optional.of(measured(Effect::bleuChange)));
    public static final Column JUDGED = words(
                    "Judged",
                    "How people have judged its sentences: +3 −1 =2 is three better, one worse and two equal.",
                    row -> row.judged().brief())
            .ordered(largestFirst(row -> row.judged().size() == 0
                    ? Double.NaN
                    : row.judged().count(Outcome.BETTER) - row.judged().count(Outcome.WORSE)));
    public static final Column GOLD = words(
                    "Gold",
                    "Whether the gold list has the entry as correct or wrong in itself.",
                    row -> row.gold().map(GoldMark::label).orElse(""))
            .ordered(Comparator.comparing(
                    row -> row.gold().orElse(null), Comparator.nullsLast(Comparator.<GoldMark>naturalOrder())));
    public static final Column DECISION = words(
            "Decision",
            "Accepted if the pair's files have it, and otherwise what a reviewer decided last.",
            row -> row.candidate().decision().label());
    public static final Column RECOMMENDED = words(
                    "Recommended",
                    "Whether Pairwright would accept it, and why.",
                    row -> row.candidate()
                            .recommendation()
                            .map(each -> row.candidate().isRecommended() ? "yes" : "no")
                            .orElse(""))
            .ordered(largestFirst(row -> row.candidate().isRecommended() ? 1 : 0));
    public static final Column REASON = words(
            "Reason", "Why it is recommended or not.", row -> row.candidate().reason());
    public static final Column ORIGIN = words(
            "Origin",
            "The corpus, glossary or method that it came from.",
            row -> row.candidate().proposal().origin());
    public static final Column REVIEWER = words(
            "Reviewer",
            "Who has decided. Where several have, it says what each decided.",
            row -> row.candidate().opinions().stream()
                    .map(each -> each.reviewer() + (row.candidate().opinions().size() > 1 ? ": " + each.label() : ""))
                    .collect(Collectors.joining(", ")));
    public static final Column DATE = words(
            "Date",
            "When a reviewer last said something of it.",
            row -> row.candidate().opinions().stream().map(Opinion::day).reduce("", (earlier, later) -> later));
    public static final Column NOTE = words(
            "Note",
            "What reviewers have written about it.",
            row -> row.candidate().opinions().stream()
                    .filter(each -> !each.note().isEmpty())
                    .map(each -> (row.candidate().opinions().size() > 1 ? each.reviewer() + ": " : "") + each.note())
                    .collect(Collectors.joining(" ")));

    /** So many of the columns of keys show even when they are empty. */
    public static final int ALWAYS_SHOWN = 3;

    /** Recommended ones first, then by their gain, and then by their frequency. */
    public static final Comparator<CandidateRow> BEST_FIRST =
            RECOMMENDED.order().thenComparing(BLEU.order()).thenComparing(FREQUENCY.order());

    /** The columns of these kinds' keys. A row has nothing in one that its kind lacks. */
    public static List<Column> ofKeys(List<CandidateKind<?>> kinds) {
        return kinds.stream()
                .flatMap(kind -> kind.columns().stream())
                .map(key -> words(
                                key.title(),
                                key.explanation(),
                                row -> row.cell(
                                        key.title(), row.candidate().proposal().cells()))
                        .ordered(Comparator.comparing(row -> row.cell(key.title(), row.sortKeys()))))
                .distinct()
                .toList();
    }

    public static List<Column> all(List<CandidateKind<?>> kinds) {
        return Stream.of(
                        List.of(ID),
                        ofKeys(kinds),
                        List.of(
                                FREQUENCY,
                                TODAY,
                                CHANGED,
                                BETTER,
                                WORSE,
                                BLEU,
                                JUDGED,
                                GOLD,
                                DECISION,
                                RECOMMENDED,
                                REASON,
                                ORIGIN,
                                REVIEWER,
                                DATE,
                                NOTE))
                .flatMap(List::stream)
                .toList();
    }

    /** As options and JSON name it. */
    public String name() {
        return title.toLowerCase(Locale.ROOT);
    }

    /** Empty where there is nothing to show. */
    public String text(CandidateRow row) {
        return texts.apply(row);
    }

    public boolean isNumber() {
        return number.isPresent();
    }

    /** One entry seldom moves a large corpus by a hundredth. An estimate has a {@code ~}. */
    public static String bleu(Effect effect) {
        return (effect.isEstimate() ? "~" : "")
                + (effect.bleuChange() == 0 ? "0.000" : String.format(Locale.ROOT, "%+.3f", effect.bleuChange()));
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof Column column && column.title.equals(title);
    }

    @Override
    public int hashCode() {
        return title.hashCode();
    }

    private Column ordered(Comparator<CandidateRow> other) {
        return new Column(title, explanation, texts, other, number);
    }

    private static Column words(String title, String explanation, Function<CandidateRow, String> text) {
        return new Column(
                title, explanation, text, Comparator.comparing(text, String.CASE_INSENSITIVE_ORDER), Optional.empty());
    }

    private static Column count(String title, String explanation, ToDoubleFunction<CandidateRow> count) {
        return new Column(
                title,
                explanation,
                row -> Double.isNaN(count.applyAsDouble(row)) ? "" : String.valueOf((long) count.applyAsDouble(row)),
                largestFirst(count),
                Optional.of(count));
    }

    private static ToDoubleFunction<CandidateRow> measured(ToDoubleFunction<Effect> number) {
        return row -> row.candidate().effect().isPresent()
                ? number.applyAsDouble(row.candidate().effect().get())
                : Double.NaN;
    }

    /** Rows with no number come last. */
    private static Comparator<CandidateRow> largestFirst(ToDoubleFunction<CandidateRow> number) {
        return Comparator.comparingDouble(row -> -number.applyAsDouble(row));
    }
}
