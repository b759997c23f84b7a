package org.pairwright.learn.entries.extract;

import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import org.pairwright.learn.entries.coding.EntryProposal;
import org.pairwright.learn.entries.coding.Lemmas;
import org.pairwright.learn.entries.extract.PhraseOccurrence.NeighbourTags;
import org.pairwright.pair.edit.WordContext;
import org.pairwright.source.EditDistance;

/**
 * What a corpus shows of one translation of a source.
 *
 * @param places how often the two were aligned, between each kind of neighbours
 * @param others the same for each of the source's other translations
 * @param occurrences of the source, aligned or not
 * @param besideInSource the most places at which the source has one and the same noun or adjective at an edge
 * @param likelihood of the category, where a dictionary lacks the word
 */
record EntryEvidence(
        EntryProposal entry,
        Map<NeighbourTags, Integer> places,
        Map<String, Map<NeighbourTags, Integer>> others,
        int occurrences,
        int besideInSource,
        int besideInTarget,

        double likelihood) {
    /** The share of their letters in which cognates may differ. */
    private static final double MOST_UNLIKE = 0.45;

    int frequency() {
        return PartingContexts.count(places, entry.context());
    }

    int frequencyOf(String other) {
        return PartingContexts.count(others.getOrDefault(other, Map.of()), entry.context());
    }

    double share() {
        return (double) frequency() / Math.max(frequency(), occurrences);
    }

    /** The share of its places that have such neighbours. */
    double share(Predicate<NeighbourTags> wanted) {
        return places.entrySet().stream()
                        .filter(place -> wanted.test(place.getKey()))
                        .mapToDouble(Map.Entry::getValue)
                        .sum()
                / PartingContexts.count(places, WordContext.ANYWHERE);
    }

    /** The same within the context that parts it from the rivals, if there is one; see {@link PartingContexts#best}. */
    Optional<EntryEvidence> parted(List<String> rivals, boolean mustBeSeen) {
        Map<NeighbourTags, Integer> rest = placesOf(others.keySet());
        int all = frequency() + PartingContexts.count(rest, WordContext.ANYWHERE);
        return new PartingContexts(places, placesOf(rivals)).best(mustBeSeen).map(context -> {
            int own = PartingContexts.count(places, context);
            double part = (double) own / frequency();
            return new EntryEvidence(
                    entry.in(context),
                    places,
                    others,
                    (int) ((long) occurrences * (own + PartingContexts.count(rest, context)) / all),
                    (int) (part * besideInSource),
                    (int) (part * besideInTarget),
                    likelihood);
        });
    }

    /** That a word is spelt much like its translation is worth one more occurrence. */
    static boolean areCognates(String source, String target) {
        return !source.contains(" ")
                && !Lemmas.hasCapital(source)
                && !source.equals(target)
                && EditDistance.between(source.chars().toArray(), target.chars().toArray())
                        <= MOST_UNLIKE * Math.max(source.length(), target.length());
    }

    private Map<NeighbourTags, Integer> placesOf(Collection<String> translations) {
        Map<NeighbourTags, Integer> sum = new HashMap<>();
        translations.forEach(each ->
                others.getOrDefault(each, Map.of()).forEach((tags, times) -> sum.merge(tags, times, Integer::sum)));
        return sum;
    }
}
