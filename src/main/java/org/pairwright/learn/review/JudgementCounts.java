package org.pairwright.learn.review;

import static java.util.stream.Collectors.counting;
import static java.util.stream.Collectors.groupingBy;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.pairwright.learn.review.Judgement.Cause;
import org.pairwright.learn.review.Judgement.Outcome;

/** Judgements added up, as in Tables 7 and 8 of Dugast, Senellart and Koehn (2009). */
public record JudgementCounts(List<Judgement> judgements) {
    public static final JudgementCounts NONE = new JudgementCounts(List.of());

    public JudgementCounts {
        judgements = List.copyOf(judgements);
    }

    public int size() {
        return judgements.size();
    }

    public long count(Outcome outcome) {
        return judgements.stream().filter(each -> each.outcome() == outcome).count();
    }

    /** Gives, say, {@code 3 better (60%), 1 worse (20%), 1 equal (20%)}. */
    public String readable() {
        return Stream.of(Outcome.values())
                .map(each -> count(each) + " " + each.name().toLowerCase(Locale.ROOT) + share(count(each), size()))
                .collect(Collectors.joining(", "));
    }

    /** Gives, say, {@code +3 −1 =1}; empty if nothing is judged. */
    public String brief() {
        return size() == 0
                ? ""
                : "+" + count(Outcome.BETTER) + " −" + count(Outcome.WORSE) + " =" + count(Outcome.EQUAL);
    }

    /** A line for each cause that was given with this outcome, the commonest first. */
    public List<String> causes(Outcome outcome) {
        Map<Cause, Long> counts = judgements.stream()
                .filter(each -> each.outcome() == outcome)
                .flatMap(each -> each.cause().stream())
                .collect(groupingBy(cause -> cause, TreeMap::new, counting()));
        return counts.entrySet().stream()
                .sorted(Map.Entry.<Cause, Long>comparingByValue().reversed())
                .map(each -> each.getKey().label() + ": " + each.getValue() + share(each.getValue(), count(outcome)))
                .toList();
    }

    private static String share(long part, long whole) {
        return whole == 0 ? "" : " (" + Math.round(100.0 * part / whole) + "%)";
    }
}
