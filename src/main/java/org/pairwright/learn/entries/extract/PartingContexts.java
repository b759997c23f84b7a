package org.pairwright.learn.entries.extract;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Stream;
import org.pairwright.learn.entries.extract.PhraseOccurrence.NeighbourTags;
import org.pairwright.pair.edit.WordContext;

/** Finds the neighbours that part the places where a word has one translation from those where it has others. */
final class PartingContexts {
    private static final int LEAST_PLACES = 8;
    private static final int LEAST_A_NEIGHBOUR = 3;

    /** Rarer neighbours would only lengthen the rule. */
    private static final double LEAST_SHARE_A_NEIGHBOUR = 0.02;

    private static final double LEAST_LEAD = 1.5;

    /** In standard deviations. Among dozens of kinds of neighbour, some favour any translation by chance. */
    private static final double BEYOND_CHANCE = 2.8;

    private final Map<NeighbourTags, Integer> own;
    private final Map<NeighbourTags, Integer> others;

    /** The two count the places of the translation, and those of the word's other ones. */
    PartingContexts(Map<NeighbourTags, Integer> own, Map<NeighbourTags, Integer> others) {
        this.own = own;
        this.others = others;
    }

    /**
     * Empty if no context leaves out most of the others' places and keeps enough of the translation's.
     *
     * @param mustBeSeen whether it is to hold only between neighbours that it was seen with, whatever the others do
     */
    Optional<WordContext> best(boolean mustBeSeen) {
        List<String> before = favouring(NeighbourTags::before, mustBeSeen ? 0 : BEYOND_CHANCE);
        List<String> after = favouring(NeighbourTags::after, mustBeSeen ? 0 : BEYOND_CHANCE);
        Stream<WordContext> contexts = mustBeSeen
                ? Stream.of(new WordContext(before, after)).filter(both -> !before.isEmpty() && !after.isEmpty())
                : Stream.of(new WordContext(before, List.of()), new WordContext(List.of(), after))
                        .filter(context -> 2 * count(others, context) < count(others, WordContext.ANYWHERE));
        return contexts.filter(context -> count(own, context) >= LEAST_PLACES)
                .max(Comparator.comparingInt(context -> count(own, context) - count(others, context)));
    }

    static int count(Map<NeighbourTags, Integer> places, WordContext context) {
        return places.entrySet().stream()
                .filter(place -> fits(context.before(), place.getKey().before())
                        && fits(context.after(), place.getKey().after()))
                .mapToInt(Map.Entry::getValue)
                .sum();
    }

    /** The commonest first. No rule can ask for the edge of the text or for an unknown word, which have no tags. */
    private List<String> favouring(Function<NeighbourTags, String> side, double deviations) {
        Map<String, Integer> against = bySide(others, side);
        double least = Math.max(LEAST_A_NEIGHBOUR, LEAST_SHARE_A_NEIGHBOUR * count(own, WordContext.ANYWHERE));
        return bySide(own, side).entrySet().stream()
                .filter(each -> !each.getKey().isEmpty()
                        && each.getValue() >= Math.max(least, LEAST_LEAD * against.getOrDefault(each.getKey(), 0)))
                .filter(each -> {
                    int lost = against.getOrDefault(each.getKey(), 0);
                    return each.getValue() - lost >= deviations * Math.sqrt(each.getValue() + lost);
                })
                .sorted(Map.Entry.comparingByValue(Comparator.reverseOrder()))
                .map(Map.Entry::getKey)
                .toList();
    }

    private static Map<String, Integer> bySide(
            Map<NeighbourTags, Integer> places, Function<NeighbourTags, String> side) {
        Map<String, Integer> counts = new TreeMap<>();
        places.forEach((neighbours, times) -> counts.merge(side.apply(neighbours), times, Integer::sum));
        return counts;
    }

    private static boolean fits(List<String> patterns, String tags) {
        return patterns.isEmpty() || patterns.contains(tags);
    }
}
