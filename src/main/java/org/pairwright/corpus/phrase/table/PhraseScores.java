package org.pairwright.corpus.phrase.table;

import java.util.List;
import org.pairwright.corpus.align.LexicalWeights;

/** The features of a phrase pair: four natural logarithms, and how rare the pair is. */
public final class PhraseScores {
    public static final List<String> NAMES =
            List.of("phrase-direct", "phrase-inverse", "lexical-direct", "lexical-inverse", "rarity");
    public static final int WIDTH = NAMES.size();

    private PhraseScores() {}

    public static float[] of(List<String> source, PhraseEntry entry, LexicalWeights lexicon) {
        return of(
                entry.count(),
                entry.sourceCount(),
                entry.targetCount(),
                lexicon.direct(source, entry.target(), entry.links()),
                lexicon.inverse(source, entry.target(), entry.links()));
    }

    /** From counts above 0 and plain lexical weights. */
    public static float[] of(
            double count, double sourceCount, double targetCount, double lexicalDirect, double lexicalInverse) {
        double kept = discounted(count);
        return new float[] {
            (float) Math.log(kept / sourceCount),
            (float) Math.log(kept / targetCount),
            (float) Math.log(lexicalDirect),
            (float) Math.log(lexicalInverse),
            (float) (1 / Math.max(1, count))
        };
    }

    /** Takes two thirds off a count of 1 and nearly 2 off a large one, much as Good-Turing does in phrase tables. */
    private static double discounted(double count) {
        return count * count / (count + 2);
    }
}
