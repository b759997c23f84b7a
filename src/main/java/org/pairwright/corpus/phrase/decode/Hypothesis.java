package org.pairwright.corpus.phrase.decode;

import static org.pairwright.corpus.phrase.decode.Features.APART;
import static org.pairwright.corpus.phrase.decode.Features.MONOTONE;
import static org.pairwright.corpus.phrase.decode.Features.SWAPPED;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** A translation of some of the words. */
final class Hypothesis {
    /** Both are null before the first move. */
    final @Nullable Hypothesis previous;

    final @Nullable Move move;
    /** The first word not yet translated. */
    final int gap;
    /** A bit for each word from the gap on, set if it is translated. */
    final long covered;
    /** Where the last phrase ends in the source. */
    final int to;
    /** Where it starts, or -1 if no phrase can come to end there, so that more hypotheses are alike. */
    final int from;
    /** One for each language model. */
    final int[] states;

    final double score;
    /** The score with an estimate of the rest. */
    final double promise;

    final int hash;

    /** The next of those that can go on in the same ways as this, but never better; n-best lists need them. */
    @Nullable
    Hypothesis rival;

    /** The start of every translation. */
    Hypothesis(int[] states) {
        this(null, null, 0, 0, states, 0, 0);
    }

    Hypothesis(
            @Nullable Hypothesis previous,
            @Nullable Move move,
            int gap,
            long covered,
            int[] states,
            double score,
            double promise) {
        this.previous = previous;
        this.move = move;
        this.gap = gap;
        this.covered = covered;
        this.states = states;
        this.score = score;
        this.promise = promise;
        to = move == null ? 0 : move.choice.option.to();
        int start = move == null ? 0 : move.choice.option.from();
        from = start > gap && (covered & (1L << (start - 1 - gap))) == 0 ? start : -1;
        hash = (((Arrays.hashCode(states) * 31 + (int) covered) * 31 + to) * 31 + from) * 0x9E3779B9;
    }

    /** The score once it is known how the next phrase stands to the last. */
    double scoreBefore(int orientation) {
        return move == null ? score : score + move.after(orientation);
    }

    boolean goesOnLike(Hypothesis other) {
        return hash == other.hash
                && gap == other.gap
                && covered == other.covered
                && to == other.to
                && from == other.from
                && Arrays.equals(states, other.states);
    }

    /** Whether this is at least as good as one that goes on like it, whatever comes next. */
    boolean outdoes(Hypothesis other) {
        return scoreBefore(MONOTONE) >= other.scoreBefore(MONOTONE)
                && scoreBefore(APART) >= other.scoreBefore(APART)
                && (from < 0 || scoreBefore(SWAPPED) >= other.scoreBefore(SWAPPED));
    }
}
