package org.pairwright.learn.table;

import java.util.Comparator;
import java.util.EnumSet;
import java.util.Locale;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.function.ToIntFunction;
import org.pairwright.learn.review.Effect;
import org.pairwright.learn.review.GoldMark;
import org.pairwright.learn.review.Judgement.Outcome;
import org.pairwright.learn.review.Proposal;
import org.pairwright.learn.review.Recommendation;

/** What is shown of a candidate, in the window, on the command line and in a CSV file. */
@SuppressWarnings("ImmutableEnumChecker")
public enum Column {
    ID("Id", row -> String.valueOf(row.id()), Comparator.comparingLong(CandidateRow::id)),
    SOURCE("Source", row -> proposal(row).source().replace("#", ""), Comparator.comparing(CandidateRow::sourceKey)),
    TARGET("Target", row -> proposal(row).target().replace("#", ""), Comparator.comparing(CandidateRow::targetKey)),
    CATEGORY("Category", row -> proposal(row).tags()),
    CONTEXT("Context", row -> proposal(row).context()),
    FREQUENCY(
            "Frequency",
            row -> row.candidate().frequency() == 0
                    ? ""
                    : String.valueOf(row.candidate().frequency()),
            largestFirst(row -> row.candidate().frequency())),
    TODAY("Today", row -> row.candidate().effect().map(Effect::today).orElse("")),
    CHANGED("Changed", count(Effect::changed), mostFirst(Effect::changed)),
    BETTER("Better", count(Effect::better), mostFirst(Effect::better)),
    WORSE("Worse", count(Effect::worse), mostFirst(Effect::worse)),
    BLEU(
            "BLEU",
            row -> row.candidate().effect().map(Column::bleu).orElse(""),
            largestFirst(row -> row.candidate().bleuChange())),
    JUDGED(
            "Judged",
            row -> row.judged().brief(),
            largestFirst(row -> row.judged().size() == 0
                    ? Double.NEGATIVE_INFINITY
                    : row.judged().count(Outcome.BETTER) - row.judged().count(Outcome.WORSE))),
    GOLD(
            "Gold",
            row -> row.gold().map(GoldMark::label).orElse(""),
            Comparator.comparing(
                    row -> row.gold().orElse(null), Comparator.nullsLast(Comparator.<GoldMark>naturalOrder()))),
    DECISION("Decision", row -> row.candidate().decision().label()),
    RECOMMENDED(
            "Recommended",
            row -> row.candidate()
                    .recommendation()
                    .map(each -> each.isYes() ? "yes" : "no")
                    .orElse(""),
            largestFirst(row -> row.candidate().isRecommended() ? 1 : 0)),
    REASON(
            "Reason",
            row -> row.candidate().recommendation().map(Recommendation::reason).orElse("")),
    ORIGIN("Origin", row -> proposal(row).origin());

    /** Recommended ones first, then by their gain, and then by their frequency. */
    public static final Comparator<CandidateRow> BEST_FIRST =
            RECOMMENDED.order().thenComparing(BLEU.order()).thenComparing(FREQUENCY.order());

    private final String title;
    private final Function<CandidateRow, String> text;
    private final Comparator<CandidateRow> order;

    Column(String title, Function<CandidateRow, String> text) {
        this(title, text, Comparator.comparing(text, String.CASE_INSENSITIVE_ORDER));
    }

    Column(String title, Function<CandidateRow, String> text, Comparator<CandidateRow> order) {
        this.title = title;
        this.text = text;
        this.order = order;
    }

    public String title() {
        return title;
    }

    /** Empty where there is nothing to show. */
    public String text(CandidateRow row) {
        return text.apply(row);
    }

    /** Words from A, and numbers from the largest. */
    public Comparator<CandidateRow> order() {
        return order;
    }

    public boolean isNumber() {
        return EnumSet.of(ID, FREQUENCY, CHANGED, BETTER, WORSE, BLEU).contains(this);
    }

    /** One entry seldom moves a large corpus by a hundredth. An estimate has a {@code ~}. */
    public static String bleu(Effect effect) {
        return (effect.isEstimate() ? "~" : "")
                + (effect.bleuChange() == 0 ? "0.000" : String.format(Locale.ROOT, "%+.3f", effect.bleuChange()));
    }

    private static Proposal proposal(CandidateRow row) {
        return row.candidate().proposal();
    }

    private static Function<CandidateRow, String> count(ToIntFunction<Effect> count) {
        return row -> row.candidate()
                .effect()
                .map(effect -> String.valueOf(count.applyAsInt(effect)))
                .orElse("");
    }

    private static Comparator<CandidateRow> mostFirst(ToIntFunction<Effect> count) {
        return largestFirst(row -> row.candidate().effect().isPresent()
                ? count.applyAsInt(row.candidate().effect().get())
                : -1);
    }

    private static Comparator<CandidateRow> largestFirst(ToDoubleFunction<CandidateRow> number) {
        return Comparator.comparingDouble(number).reversed();
    }
}
