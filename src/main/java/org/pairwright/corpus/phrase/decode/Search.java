package org.pairwright.corpus.phrase.decode;

import static org.pairwright.corpus.phrase.decode.Features.APART;
import static org.pairwright.corpus.phrase.decode.Features.MONOTONE;
import static org.pairwright.corpus.phrase.decode.Features.SWAPPED;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.pairwright.corpus.lm.LanguageModel;

/** One stack search of one sentence. Its time and memory go in line with the sentence's length. */
final class Search {
    /** Pruning still needs a unit when the language models have next to no weight. */
    private static final double LEAST_UNIT = 0.05;

    private final int length;
    private final LanguageModel[] models;
    private final double[] modelWeights;
    private final double distortionWeight;
    private final SearchLimits limits;
    private final boolean keepsRivals;
    private final Moves moves;
    private final double unit;
    private final double hope;
    private final @Nullable Beam[] beams;
    private final int[] states;

    Search(Choices choices, LanguageModel[] models, double[] weights, SearchLimits limits, boolean keepsRivals) {
        this.models = models;
        this.limits = limits;
        this.keepsRivals = keepsRivals;
        length = choices.length;
        modelWeights = new double[models.length];
        Arrays.setAll(modelWeights, m -> weights[Features.MODELS + m] * Features.LN_10);
        distortionWeight = weights[Features.DISTORTION];
        moves = new Moves(choices, weights, models.length, limits);
        unit = Math.max(sizeOf(modelWeights), LEAST_UNIT * sizeOf(weights) + Double.MIN_NORMAL);
        hope = limits.hope() * unit;
        beams = new Beam[length + 1];
        states = new int[models.length];
    }

    /** The hypotheses that have translated every word; there is always one. */
    Hypothesis[] run() {
        beam(0).add(new Hypothesis(
                Arrays.stream(models).mapToInt(LanguageModel::start).toArray()));
        for (int done = 0; done < length; done++) {
            for (Hypothesis hypothesis : beam(done).survivors()) {
                expand(hypothesis, done);
            }
            beams[done] = null;
        }
        return beam(length).survivors();
    }

    /** What the language models give for ending the sentence here. */
    double ending(Hypothesis last) {
        double score = 0;
        for (int m = 0; m < models.length; m++) {
            score += modelWeights[m] * LanguageModel.score(models[m].step(last.states[m], LanguageModel.END));
        }
        return score;
    }

    /** A phrase that leaves a gap behind must end within a jump of it, so that no hypothesis is a dead end. */
    private void expand(Hypothesis last, int done) {
        int reach = limits.distortion();
        for (int from = last.gap; from < length && (from == last.gap || from < last.gap + reach); from++) {
            int offset = from - last.gap;
            long ahead = last.covered >>> offset;
            if ((ahead & 1) != 0 || Math.abs(from - last.to) > reach) {
                continue;
            }
            Move[][] byLength = moves.bySpan[from];
            int room = ahead != 0 ? Long.numberOfTrailingZeros(ahead) : offset > 0 ? reach - offset : byLength.length;
            for (int words = 1; words <= Math.min(room, byLength.length); words++) {
                if (byLength[words - 1].length > 0) {
                    expand(last, from, words, byLength[words - 1], beam(done + words));
                }
            }
        }
    }

    private void expand(Hypothesis last, int from, int words, Move[] options, Beam beam) {
        int to = from + words;
        int gap = last.gap;
        long covered = last.covered;
        if (from > gap) {
            covered |= ((1L << words) - 1) << (from - gap);
        } else {
            covered = words < Long.SIZE ? covered >>> words : 0;
            int passed = Long.numberOfTrailingZeros(~covered);
            covered >>>= passed;
            gap = to + passed;
        }
        int orientation = Features.orientation(last.from, last.to, from, to);
        double base = last.scoreBefore(orientation) - distortionWeight * Math.abs(from - last.to);
        // The jumps that must still come count now, or a hypothesis could put them off and crowd out better ones.
        int jumps = gap == length ? 0 : Math.abs(to - gap) + Long.bitCount(covered);
        double future = moves.future(gap, covered) - distortionWeight * jumps;
        for (Move move : options) {
            if (base + future + move.estimate + hope < beam.threshold) {
                return;
            }
            double score = base + move.own + move.before(orientation);
            double rest =
                    future + (gap == to ? move.after(MONOTONE) : Math.max(move.after(SWAPPED), move.after(APART)));
            if (score + rest + move.fluency + hope < beam.threshold) {
                continue;
            }
            for (int m = 0; m < models.length; m++) {
                long step = move.choice.read(m, models[m], last.states[m]);
                score += modelWeights[m] * LanguageModel.score(step);
                states[m] = LanguageModel.state(step);
            }
            if (score + rest >= beam.threshold) {
                beam.add(new Hypothesis(last, move, gap, covered, states.clone(), score, score + rest));
            }
        }
    }

    private Beam beam(int words) {
        Beam beam = beams[words];
        if (beam == null) {
            beam = new Beam(limits.stackSize(), limits.beam() * unit, keepsRivals);
            beams[words] = beam;
        }
        return beam;
    }

    private static double sizeOf(double[] weights) {
        return Arrays.stream(weights).map(Math::abs).sum();
    }
}
