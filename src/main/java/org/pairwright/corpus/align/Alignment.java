package org.pairwright.corpus.align;

import java.util.Arrays;
import java.util.List;
import org.pairwright.source.Parallel;

/** For each word of a parallel text, the word of the other side that it most likely stands for, if any. */
public final class Alignment {
    private final int[][] targetOfSource;
    private final int[][] sourceOfTarget;

    Alignment(NumberedText source, NumberedText target) {
        targetOfSource = unlinked(source);
        sourceOfTarget = unlinked(target);
    }

    /** The links of each sentence pair. */
    public List<Links> links(Symmetrisation symmetrisation) {
        return Parallel.map(targetOfSource.length, n -> symmetrisation.of(targetOfSource[n], sourceOfTarget[n]));
    }

    void chooseTargets(Piece piece, Trellis backward) {
        for (int i = 0; i < piece.source.length; i++) {
            int j = backward.surest(i, piece.target.length);
            targetOfSource[piece.sentence][piece.sourceOffset + i] = j < 0 ? -1 : piece.targetOffset + j;
        }
    }

    void chooseSources(Piece piece, Trellis forward) {
        for (int j = 0; j < piece.target.length; j++) {
            int i = forward.surest(j, piece.source.length);
            sourceOfTarget[piece.sentence][piece.targetOffset + j] = i < 0 ? -1 : piece.sourceOffset + i;
        }
    }

    private static int[][] unlinked(NumberedText text) {
        int[][] choices = new int[text.size()][];
        for (int n = 0; n < choices.length; n++) {
            choices[n] = new int[text.sentence(n).length];
            Arrays.fill(choices[n], -1);
        }
        return choices;
    }
}
