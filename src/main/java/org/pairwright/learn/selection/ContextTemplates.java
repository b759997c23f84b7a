package org.pairwright.learn.selection;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.pairwright.pair.edit.SelectionRule.Shape;

/**
 * The contexts that the default method weighs, each with the variance of its weights: how far it is trusted.
 *
 * <p>They were chosen on held-out Europarl and on news. Pairs of words, endings, a wider gap, and examples borrowed from other
 * words with the same translation each brought more rules and no fewer errors.
 */
final class ContextTemplates {
    /** No more rules of one translation can match a word at once. */
    static final int MOST = 6 + 2 * (Context.SHORT_GAP + 1) + 2 * (Context.LONG_GAP + 1);

    private static final double ANYWHERE = 2;
    private static final double OWN_TAGS = 1;
    private static final double NEXT_LEMMA = 6;
    private static final double NEXT_CATEGORY = 0.5;
    private static final double CLOSE_LEMMA = 1.5;
    private static final double NEARBY_LEMMA = 2;

    private ContextTemplates() {}

    static Map<Context, Double> of(List<Word> sentence, int place) {
        Map<Context, Double> clues = new LinkedHashMap<>();
        Word word = sentence.get(place);
        clues.put(Context.ANYWHERE, ANYWHERE);
        if (word.tags().contains(".")) {
            clues.put(new Context("=", List.of(new Shape(word.lemma(), word.tags()))), OWN_TAGS);
        }
        addSide(sentence, place, -1, "w_", "w-_", clues);
        addSide(sentence, place, 1, "_w", "_-w", clues);
        return clues;
    }

    /** No rule sees past a word without tags. */
    private static void addSide(
            List<Word> sentence, int place, int step, String next, String close, Map<Context, Double> clues) {
        for (int between = 0, at = place + step; between <= Context.LONG_GAP; between++, at += step) {
            if (at < 0 || at == sentence.size() || sentence.get(at).tags().isEmpty()) {
                return;
            }
            Word other = sentence.get(at);
            if (between == 0) {
                clues.put(
                        new Context(
                                next, List.of(new Shape(null, other.headword().tags()))),
                        NEXT_CATEGORY);
            }
            if (other.lemma().isEmpty()) {
                continue;
            }
            Shape lemma = new Shape(other.lemma(), null);
            if (between == 0) {
                clues.put(new Context(next, List.of(lemma)), NEXT_LEMMA);
            }
            if (between <= Context.SHORT_GAP) {
                clues.put(new Context(close, List.of(lemma)), CLOSE_LEMMA);
            }
            if (other.headword().isOpenClass() || other.headword().category().equals("np")) {
                clues.put(Context.onEitherSide(lemma), NEARBY_LEMMA);
            }
        }
    }
}
