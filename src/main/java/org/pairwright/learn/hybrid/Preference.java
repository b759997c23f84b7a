package org.pairwright.learn.hybrid;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * A corpus phrase that the decoder keeps choosing over the pair's translation, and so a hint that the pair lacks an
 * entry.
 *
 * @param passedOver what the pair gives
 */
public record Preference(String source, String target, String passedOver, int times) {
    private static final int FEWEST_TIMES = 3;
    private static final int MOST_WORDS = 3;

    /** Those chosen at least three times, and for at least half of their source's occurrences; the commonest first. */
    public static List<Preference> in(List<HybridTranslation> translations) {
        Map<String, Integer> occurrences = new HashMap<>();
        Map<List<String>, Preference> found = new HashMap<>();
        for (HybridTranslation translation : translations) {
            for (HybridTranslation.Phrase phrase : translation.phrases()) {
                occurrences.merge(phrase.source(), 1, Integer::sum);
                if (couldBeEntry(phrase)) {
                    String target =
                            phrase.equals(translation.phrases().get(0)) ? asInMidSentence(phrase) : phrase.target();
                    found.merge(
                            List.of(phrase.source(), target),
                            new Preference(phrase.source(), target, phrase.passedOver(), 1),
                            (old, again) -> new Preference(old.source, old.target, old.passedOver, old.times + 1));
                }
            }
        }
        return found.values().stream()
                .filter(each ->
                        each.times >= FEWEST_TIMES && 2 * each.times >= occurrences.getOrDefault(each.source, 0))
                .sorted(Comparator.comparingInt(Preference::times)
                        .reversed()
                        .thenComparing(Preference::source)
                        .thenComparing(Preference::target))
                .toList();
    }

    /** The source is true-cased already, but the target has the capital of its sentence. */
    private static String asInMidSentence(HybridTranslation.Phrase phrase) {
        String target = phrase.target();
        return Character.isLowerCase(phrase.source().charAt(0)) && Character.isLowerCase(target.charAt(1))
                ? Character.toLowerCase(target.charAt(0)) + target.substring(1)
                : target;
    }

    private static boolean couldBeEntry(HybridTranslation.Phrase phrase) {
        return phrase.evidence().origin() == PhraseOrigin.CORPUS
                && !phrase.passedOver().isEmpty()
                && !phrase.passedOver().equalsIgnoreCase(phrase.target())
                && isFewWords(phrase.source())
                && isFewWords(phrase.target());
    }

    private static boolean isFewWords(String text) {
        return text.matches("[\\p{L}\\p{M}'’ -]{3,}") && text.split(" ", -1).length <= MOST_WORDS;
    }
}
