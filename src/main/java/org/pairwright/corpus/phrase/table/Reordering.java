package org.pairwright.corpus.phrase.table;

import org.pairwright.corpus.align.PhraseSpan;
import org.pairwright.corpus.align.PhraseSpans;

/**
 * How a phrase tends to stand to its neighbours, as six logarithms of probabilities: monotone, swapped and apart with
 * the phrase before it in the translation, then the same with the one after.
 */
public final class Reordering {
    public static final int WIDTH = 6;

    private static final float[] PRIOR = {0.7f, 0.06f, 0.24f, 0.7f, 0.06f, 0.24f};

    /** For phrases that no corpus has shown. Not to be changed. */
    @SuppressWarnings("MutablePublicArray")
    public static final float[] DEFAULT = logarithms(PRIOR);

    /** How many occurrences the wider estimate counts as. */
    private static final float SMOOTHING = 2;

    private Reordering() {}

    /** The plain probabilities that {@link #DEFAULT} holds the logarithms of. */
    public static float[] prior() {
        return PRIOR.clone();
    }

    /** Counts an occurrence by the links at its corners. There must be a word or break on every side of it. */
    static void count(PhraseSpan span, PhraseSpans links, int[] counts) {
        int left = span.sourceStart() - 1;
        int right = span.sourceEnd();
        int before = span.targetStart() - 1;
        int after = span.targetEnd();
        counts[links.areLinked(left, before) ? 0 : links.areLinked(right, before) ? 1 : 2]++;
        counts[links.areLinked(right, after) ? 3 : links.areLinked(left, after) ? 4 : 5]++;
    }

    /** A pair's own counts, leaning on those of all translations of its source phrase. */
    static float[] of(int[] ofPair, int[] ofSource) {
        return logarithms(smoothed(ofPair, smoothed(ofSource, PRIOR)));
    }

    private static float[] smoothed(int[] counts, float[] wider) {
        float total = counts[0] + counts[1] + counts[2] + SMOOTHING;
        float[] probabilities = new float[WIDTH];
        for (int k = 0; k < WIDTH; k++) {
            probabilities[k] = (counts[k] + SMOOTHING * wider[k]) / total;
        }
        return probabilities;
    }

    private static float[] logarithms(float[] probabilities) {
        float[] logarithms = new float[WIDTH];
        for (int k = 0; k < WIDTH; k++) {
            logarithms[k] = (float) Math.log(probabilities[k]);
        }
        return logarithms;
    }
}
