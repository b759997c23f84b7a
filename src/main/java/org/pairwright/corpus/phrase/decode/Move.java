package org.pairwright.corpus.phrase.decode;

import static org.pairwright.corpus.phrase.decode.Features.AFTER;
import static org.pairwright.corpus.phrase.decode.Features.BEFORE;
import static org.pairwright.corpus.phrase.decode.Features.MODELS;
import static org.pairwright.corpus.phrase.decode.Features.MONOTONE;
import static org.pairwright.corpus.phrase.decode.Features.SWAPPED;

/** A choice under one set of weights. */
final class Move {
    final Choice choice;
    /** What it scores wherever it stands. */
    final double own;
    /** What the language models give it out of context. */
    final double fluency;
    /** What it would score in all, out of context and in the source's order. */
    final double estimate;

    private final double beforeMonotone;
    private final double beforeSwapped;
    private final double beforeApart;
    private final double afterMonotone;
    private final double afterSwapped;
    private final double afterApart;

    Move(Choice choice, double[] weights, int models) {
        this.choice = choice;
        Option option = choice.option;
        double sum = weights[Features.PHRASES]
                + weights[Features.WORDS] * option.target().size();
        for (int f = 0; f < option.features().length; f++) {
            sum += weights[MODELS + models + f] * option.features()[f];
        }
        own = sum;
        sum = 0;
        for (int m = 0; m < models; m++) {
            sum += weights[MODELS + m] * Features.LN_10 * choice.outOfContext(m);
        }
        fluency = sum;
        float[] reordering = option.reordering();
        beforeMonotone = weights[BEFORE] * reordering[0];
        beforeSwapped = weights[BEFORE + 1] * reordering[1];
        beforeApart = weights[BEFORE + 2] * reordering[2];
        afterMonotone = weights[AFTER] * reordering[3];
        afterSwapped = weights[AFTER + 1] * reordering[4];
        afterApart = weights[AFTER + 2] * reordering[5];
        estimate = own + fluency + beforeMonotone + afterMonotone;
    }

    double before(int orientation) {
        return orientation == MONOTONE ? beforeMonotone : orientation == SWAPPED ? beforeSwapped : beforeApart;
    }

    double after(int orientation) {
        return orientation == MONOTONE ? afterMonotone : orientation == SWAPPED ? afterSwapped : afterApart;
    }
}
