package org.pairwright.corpus.phrase.decode;

import java.util.Arrays;
import java.util.List;

/** The best moves for each span of a sentence, and from them the future cost of any words still to translate. */
final class Moves {
    /** By first word, then by number of words less one; the best first. */
    final Move[][][] bySpan;

    /** The best estimate for a gap, by first word and number of words. No gap is wider than the longest jump. */
    private final double[][] gaps;
    /** The best estimate for everything from a word on. */
    private final double[] rests;

    Moves(Choices choices, double[] weights, int models, SearchLimits limits) {
        bySpan = new Move[choices.length][][];
        gaps = new double[choices.length + 1][limits.distortion() + 1];
        rests = new double[choices.length + 1];
        for (int from = choices.length - 1; from >= 0; from--) {
            List<List<Choice>> byLength = choices.bySpan.get(from);
            bySpan[from] = new Move[byLength.size()][];
            rests[from] = Double.NEGATIVE_INFINITY;
            Arrays.fill(gaps[from], 1, gaps[from].length, Double.NEGATIVE_INFINITY);
            for (int words = 1; words <= byLength.size(); words++) {
                Move[] moves = best(byLength.get(words - 1), weights, models, limits.optionsPerSpan());
                bySpan[from][words - 1] = moves;
                if (moves.length > 0) {
                    estimate(from, words, moves[0].estimate);
                }
            }
        }
    }

    /** The estimate for all from the first gap on, but for the words whose bits, counted from that gap, are set. */
    double future(int gap, long covered) {
        double sum = 0;
        int at = gap;
        for (long left = covered; left != 0; ) {
            int open = Long.numberOfTrailingZeros(left);
            int done = Long.numberOfTrailingZeros(~(left >>> open));
            sum += gaps[at][open];
            at += open + done;
            left >>>= open + done;
        }
        return sum + rests[at];
    }

    private void estimate(int from, int words, double first) {
        rests[from] = Math.max(rests[from], first + rests[from + words]);
        for (int width = words; width < gaps[from].length; width++) {
            gaps[from][width] = Math.max(gaps[from][width], first + gaps[from + words][width - words]);
        }
    }

    private static Move[] best(List<Choice> choices, double[] weights, int models, int limit) {
        Move[] best = new Move[Math.min(limit, choices.size())];
        int size = 0;
        for (Choice choice : choices) {
            Move move = new Move(choice, weights, models);
            if (size < best.length || move.estimate > best[size - 1].estimate) {
                int at = size < best.length ? size++ : size - 1;
                for (; at > 0 && best[at - 1].estimate < move.estimate; at--) {
                    best[at] = best[at - 1];
                }
                best[at] = move;
            }
        }
        return best;
    }
}
