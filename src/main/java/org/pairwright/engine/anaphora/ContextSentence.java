package org.pairwright.engine.anaphora;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A sentence that anaphors can refer back to, and the scores of its words apart from their distance. */
final class ContextSentence {
    /** A word that could be the antecedent, by its place in the sentence. */
    record Candidate(int place, int score) {}

    /** Where a markable's pattern lies over a word. */
    record Span(int from, int to) {}

    /** What is known for one parameter of the words whose patterns no later word can change. */
    private static final class Settled {
        int words;

        @Nullable
        Candidate best;
    }

    final List<ContextWord> words = new ArrayList<>();
    /** For a trace, each word's place in the stage's input. */
    final IntArrayList indices = new IntArrayList();

    private final AnaphoraRules rules;
    private final int longestPattern;
    /** Keeps the work in step with the text, even if it has no delimiters. */
    private final @Nullable Settled[] settled;

    ContextSentence(AnaphoraRules rules, int longestPattern) {
        this.rules = rules;
        this.longestPattern = longestPattern;
        settled = new Settled[rules.parameters().size()];
    }

    /** The last of the best, or null if the sentence has no candidate. */
    @Nullable
    Candidate best(int parameter) {
        Settled known = settled[parameter];
        if (known == null) {
            known = new Settled();
            settled[parameter] = known;
        }
        for (; known.words < words.size() - longestPattern - 1; known.words++) {
            known.best = better(known.best, known.words, parameter);
        }
        Candidate best = known.best;
        for (int place = known.words; place < words.size(); place++) {
            best = better(best, place, parameter);
        }
        return best;
    }

    /** Where the first of the markable's patterns that scores this word lies, or null. */
    @Nullable
    Span spanOver(int place, AnaphoraRules.Markable markable) {
        for (AnaphoraRules.Sequence pattern : markable.patterns()) {
            for (int item : pattern.scored()) {
                if (fitsAt(place - item, pattern.categories())) {
                    return new Span(
                            place - item, place - item + pattern.categories().size());
                }
            }
        }
        return null;
    }

    /** The first candidate of a sentence gets a point. */
    private @Nullable Candidate better(@Nullable Candidate earlier, int place, int parameter) {
        if (!words.get(place).antecedentOf.get(parameter)) {
            return earlier;
        }
        int score = earlier == null ? 1 : 0;
        for (AnaphoraRules.Markable markable : rules.markables()) {
            score += spanOver(place, markable) == null
                    ? 0
                    : markable.scoreFor(rules.parameters().get(parameter));
        }
        return earlier == null || score >= earlier.score ? new Candidate(place, score) : earlier;
    }

    private boolean fitsAt(int from, List<Integer> categories) {
        if (from < 0 || from + categories.size() > words.size()) {
            return false;
        }
        for (int i = 0; i < categories.size(); i++) {
            if (!words.get(from + i).categories.get(categories.get(i))) {
                return false;
            }
        }
        return true;
    }
}
