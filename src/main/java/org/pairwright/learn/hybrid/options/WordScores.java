package org.pairwright.learn.hybrid.options;

import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.pairwright.corpus.align.LexicalWeights;
import org.pairwright.corpus.align.Links;
import org.pairwright.engine.stream.Memo;

/**
 * Lexical weights for the pair's phrases. Each link that the pair makes counts as seen once more than the corpus shows,
 * which is what adding the whole dictionary to the corpus would do.
 */
public final class WordScores {
    private static final int STEM_LETTERS = 5;
    /** The probability of a translation whose stems the corpus never links. */
    private static final double UNSEEN_STEMS = 0.15;

    private final WeightedTable table;
    private final @Nullable LexicalWeights stems;
    private final Memo<Integer> sourceCounts;
    private final Memo<Integer> targetCounts;

    /** With stems, a rare form's translations are judged by those of the word's other forms. */
    WordScores(WeightedTable table, @Nullable LexicalWeights stems) {
        this.table = table;
        this.stems = stems;
        sourceCounts = new Memo<>(word -> table.phrases().sourceCount(List.of(word)));
        targetCounts = new Memo<>(word -> table.phrases().targetCount(List.of(word)));
    }

    public static String stem(String word) {
        return word.substring(0, Math.min(STEM_LETTERS, word.length())).toLowerCase(Locale.ROOT);
    }

    /** The direct and the inverse weight. A word takes its best link, or {@code unlinked} if it has none. */
    double[] of(List<String> source, List<String> target, Links links, double unlinked) {
        double[] ofSource = new double[source.size()];
        double[] ofTarget = new double[target.size()];
        for (int k = 0; k < links.size(); k++) {
            String from = source.get(links.source(k));
            String to = target.get(links.target(k));
            int seen = sourceCounts.get(from);
            double added =
                    stems == null ? 1 : UNSEEN_STEMS + (1 - UNSEEN_STEMS) * stems.probability(stem(from), stem(to));
            double together = table.words().probability(from, to) * seen + added;
            ofTarget[links.target(k)] = Math.max(ofTarget[links.target(k)], together / (seen + 1));
            ofSource[links.source(k)] =
                    Math.max(ofSource[links.source(k)], Math.min(1, together / (targetCounts.get(to) + 1)));
        }
        return new double[] {product(ofTarget, unlinked), product(ofSource, unlinked)};
    }

    private static double product(double[] probabilities, double unlinked) {
        double product = 1;
        for (double probability : probabilities) {
            product *= probability == 0 ? unlinked : probability;
        }
        return product;
    }
}
