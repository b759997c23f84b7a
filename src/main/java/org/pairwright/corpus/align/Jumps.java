package org.pairwright.corpus.align;

/**
 * How far the link of one word lies from that of the word before. Jumps of up to four places each have a weight, and
 * longer ones fade geometrically, so that a step of the HMM takes time in line with the sentence, not its square.
 */
final class Jumps {
    /** Arrays of places need this many zeros on either side. */
    static final int MARGIN = 5;
    /** The weights run from the long jumps back to the long jumps forward. */
    static final int KINDS = 2 * MARGIN + 1;

    static final Jumps FIRST_GUESS =
            new Jumps(new double[] {0.005, 0.008, 0.012, 0.025, 0.05, 0.08, 0.55, 0.13, 0.05, 0.025, 0.012});

    private static final double FADE = 0.8;

    private final double[] weights;
    private final double[] mirrored = new double[KINDS];

    private Jumps(double[] weights) {
        this.weights = weights;
        for (int k = 0; k < KINDS; k++) {
            mirrored[k] = weights[KINDS - 1 - k];
        }
    }

    static Jumps of(Tally counts) {
        double[] weights = new double[KINDS];
        for (int k = 0; k < KINDS; k++) {
            boolean isLong = k == 0 || k == KINDS - 1;
            // The first guess counts as a few sentences, which is all that a tiny corpus has to go by.
            weights[k] = counts.get(k) * (isLong ? 1 - FADE : 1) + 100 * FIRST_GUESS.weights[k];
        }
        return new Jumps(weights);
    }

    /** The weight of a jump by so many places. The other methods sum these without asking for each. */
    double weight(int jump) {
        int beyond = Math.max(0, Math.abs(jump) - MARGIN);
        return weights[MARGIN + jump - Integer.signum(jump) * beyond] * Math.pow(FADE, beyond);
    }

    /** For each place from the margin up to the end, what arrives there from all the others. */
    void arriving(double[] from, double[] to, int end) {
        spread(mirrored, from, to, end);
    }

    /** For each place, what it reaches at all the others. */
    void reaching(double[] to, double[] from, int end) {
        spread(weights, to, from, end);
    }

    /** Adds the expected number of each kind of jump between two neighbouring words. */
    void count(double[] from, double[] to, int end, double[] counts) {
        double behind = 0;
        double ahead = 0;
        for (int i = MARGIN; i < end; i++) {
            behind = behind * FADE + to[i - MARGIN];
            counts[0] += from[i] * weights[0] * behind;
            for (int k = 1; k < KINDS - 1; k++) {
                counts[k] += from[i] * weights[k] * to[i - MARGIN + k];
            }
        }
        for (int i = end - 1; i >= MARGIN; i--) {
            ahead = ahead * FADE + to[i + MARGIN];
            counts[KINDS - 1] += from[i] * weights[KINDS - 1] * ahead;
        }
    }

    private static void spread(double[] w, double[] in, double[] out, int end) {
        double behind = 0;
        for (int i = MARGIN; i < end; i++) {
            behind = behind * FADE + in[i - 5];
            out[i] = (w[0] * behind + w[1] * in[i - 4] + w[2] * in[i - 3])
                    + (w[3] * in[i - 2] + w[4] * in[i - 1] + w[5] * in[i])
                    + (w[6] * in[i + 1] + w[7] * in[i + 2] + w[8] * in[i + 3] + w[9] * in[i + 4]);
        }
        double ahead = 0;
        for (int i = end - MARGIN - 1; i >= MARGIN; i--) {
            ahead = ahead * FADE + in[i + MARGIN];
            out[i] += w[KINDS - 1] * ahead;
        }
    }
}
