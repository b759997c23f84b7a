package org.pairwright.corpus.align;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * One thread's room for one direction of a sentence pair: each word of one side chooses a place in the other, or none.
 * The caller fills in how well each word suits each place, and gets back how probable each choice is.
 */
final class Trellis {
    /** Before the first place come the margin and the sentence's start; after the last comes its end. */
    static final int FIRST = Jumps.MARGIN + 1;

    private static final int WIDTH = Piece.MAX_WORDS + 2 * FIRST;
    private static final double SURE = 0.4;

    /** By word, then by place from {@link #FIRST}: the lexical probability going in, the posterior coming out. */
    final double[][] cells = new double[Piece.MAX_WORDS][WIDTH];
    /** By word: the weight of choosing no place. */
    final double[] alone = new double[Piece.MAX_WORDS];

    /** By word and place: the paths that link the word there. */
    private final double[][] linked = new double[Piece.MAX_WORDS][WIDTH];
    /** By word and place: the paths whose last link before the word is there. */
    private final double[][] before = new double[Piece.MAX_WORDS + 1][WIDTH];

    private final double[] scales = new double[Piece.MAX_WORDS];
    private final double[] shares = new double[WIDTH];
    private final double[] after = new double[WIDTH];
    private final double[] in = new double[WIDTH];
    private final double[] out = new double[WIDTH];

    /** Each word chooses by itself, as in IBM model 1. */
    void chooseFreely(int words, int places) {
        for (int word = 0; word < words; word++) {
            double[] row = cells[word];
            double sum = alone[word] * places * 0.5;
            for (int i = FIRST; i < FIRST + places; i++) {
                sum += row[i];
            }
            double scale = 1 / sum;
            for (int i = FIRST; i < FIRST + places; i++) {
                row[i] *= scale;
            }
        }
    }

    /** Each word's choice depends on the one before, as in the HMM of Vogel, Ney and Tillmann (1996). */
    void chooseInChain(int words, int places, Jumps jumps, double @Nullable [] jumpCounts) {
        int stop = FIRST + places;
        Arrays.fill(in, 0, stop + FIRST, 0);
        Arrays.fill(in, FIRST, stop + 1, 1);
        jumps.reaching(in, out, stop + 1);
        for (int i = FIRST - 1; i < stop; i++) {
            shares[i] = 1 / out[i];
        }
        forward(words, stop, jumps);
        backward(words, stop, jumps, jumpCounts);
    }

    /** The place that the word most likely chose, or -1 if none is likely enough. */
    int surest(int word, int places) {
        int best = -1;
        double most = SURE;
        for (int place = 0; place < places; place++) {
            if (cells[word][FIRST + place] > most) {
                most = cells[word][FIRST + place];
                best = place;
            }
        }
        return best;
    }

    private void forward(int words, int stop, Jumps jumps) {
        in[stop] = 0;
        Arrays.fill(before[0], FIRST, stop, 0);
        before[0][FIRST - 1] = 1;
        double scale = 1;
        for (int word = 0; word < words; word++) {
            double[] last = before[word];
            for (int i = FIRST - 1; i < stop; i++) {
                last[i] *= scale;
                in[i] = last[i] * shares[i];
            }
            jumps.arriving(in, out, stop);
            double[] next = before[word + 1];
            double[] here = linked[word];
            double[] row = cells[word];
            double none = alone[word];
            next[FIRST - 1] = last[FIRST - 1] * none;
            double sum = none;
            for (int i = FIRST; i < stop; i++) {
                here[i] = out[i] * row[i];
                next[i] = here[i] + last[i] * none;
                sum += here[i];
            }
            scale = 1 / sum;
            scales[word] = scale;
        }
    }

    private void backward(int words, int stop, Jumps jumps, double @Nullable [] jumpCounts) {
        Arrays.fill(in, 0, stop, 0);
        in[stop] = 1;
        jumps.reaching(in, out, stop + 1);
        in[stop] = 0;
        double total = 0;
        for (int i = FIRST - 1; i < stop; i++) {
            after[i] = out[i] * shares[i];
            total += after[i] * before[words][i];
        }
        double scale = 1 / total;
        for (int word = words - 1; word >= 0; word--) {
            double[] row = cells[word];
            double[] here = linked[word];
            for (int i = FIRST; i < stop; i++) {
                in[i] = after[i] * scale * row[i];
                row[i] = after[i] * scale * here[i];
            }
            if (jumpCounts != null) {
                for (int i = FIRST - 1; i < stop; i++) {
                    out[i] = before[word][i] * shares[i];
                }
                jumps.count(out, in, stop, jumpCounts);
            }
            jumps.reaching(in, out, stop);
            double none = alone[word] * scale;
            for (int i = FIRST - 1; i < stop; i++) {
                after[i] = out[i] * shares[i] + after[i] * none;
            }
            scale = word == 0 ? 1 : scales[word - 1];
        }
    }
}
