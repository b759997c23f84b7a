package org.pairwright.corpus.score;

import java.util.List;
import java.util.function.ToIntFunction;
import org.pairwright.source.EditDistance;

/** Edits for each hundred reference words, split at white space where the script has any. Each sentence takes its nearest reference. */
final class WordErrorRate implements Formula {
    static final Formula FORMULA = new WordErrorRate();

    private static final int EDITS = 0;
    private static final int REFERENCE_LENGTH = 1;

    private WordErrorRate() {}

    @Override
    public int width() {
        return 2;
    }

    @Override
    public String settings(Tokenisation tokenisation) {
        return "tok:" + (tokenisation == Tokenisation.STANDARD ? "none" : tokenisation.label());
    }

    @Override
    public int[] symbols(String sentence, Tokenisation tokenisation, ToIntFunction<String> wordNumbers) {
        List<String> words =
                tokenisation == Tokenisation.STANDARD ? Tokeniser.words(sentence) : tokenisation.tokens(sentence);
        return words.stream().mapToInt(wordNumbers).toArray();
    }

    /** The longer reference wins a tie, so that the order of the references does not matter. */
    @Override
    public long[] count(int[] hypothesis, int[][] references) {
        long[] best = {Long.MAX_VALUE, 0};
        for (int[] reference : references) {
            int edits = EditDistance.between(hypothesis, reference);
            if (edits < best[EDITS] || (edits == best[EDITS] && reference.length > best[REFERENCE_LENGTH])) {
                best[EDITS] = edits;
                best[REFERENCE_LENGTH] = reference.length;
            }
        }
        return best;
    }

    @Override
    public double corpusScore(long[] counts) {
        return 100.0 * counts[EDITS] / Math.max(1, counts[REFERENCE_LENGTH]);
    }
}
