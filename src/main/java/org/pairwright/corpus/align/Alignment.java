package org.pairwright.corpus.align;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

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
        return IntStream.range(0, targetOfSource.length)
                .parallel()
                .mapToObj(n -> symmetrisation.of(targetOfSource[n], sourceOfTarget[n]))
                .toList();
    }

    void chooseTarget(Piece piece, int source, int target) {
        targetOfSource[piece.sentence][piece.sourceOffset + source] = piece.targetOffset + target;
    }

    void chooseSource(Piece piece, int source, int target) {
        sourceOfTarget[piece.sentence][piece.targetOffset + target] = piece.sourceOffset + source;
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
