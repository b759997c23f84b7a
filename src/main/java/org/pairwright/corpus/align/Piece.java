package org.pairwright.corpus.align;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** What is aligned at one time: a sentence pair, or an equal share of both sides of a very long one. */
final class Piece {
    /** Time and memory go with the product of the two lengths, so they need a bound. */
    static final int MAX_WORDS = 256;

    final int sentence;
    final int sourceOffset;
    final int targetOffset;
    final int[] source;
    final int[] target;

    private Piece(int sentence, int[] source, int[] target, int share, int shares) {
        this.sentence = sentence;
        sourceOffset = cut(source, share, shares);
        targetOffset = cut(target, share, shares);
        this.source = shares == 1 ? source : Arrays.copyOfRange(source, sourceOffset, cut(source, share + 1, shares));
        this.target = shares == 1 ? target : Arrays.copyOfRange(target, targetOffset, cut(target, share + 1, shares));
    }

    /** The pieces that have words on both sides. */
    static List<Piece> of(NumberedText source, NumberedText target) {
        List<Piece> pieces = new ArrayList<>(source.size());
        for (int n = 0; n < source.size(); n++) {
            int longer = Math.max(source.sentence(n).length, target.sentence(n).length);
            int shares = (longer + MAX_WORDS - 1) / MAX_WORDS;
            for (int share = 0; share < shares; share++) {
                Piece piece = new Piece(n, source.sentence(n), target.sentence(n), share, shares);
                if (piece.source.length > 0 && piece.target.length > 0) {
                    pieces.add(piece);
                }
            }
        }
        return pieces;
    }

    /** From 1 for two words at the same height in their sentences, down to a ninth at opposite ends. */
    static float nearness(float sourceHeight, float targetHeight) {
        float far = 1 - Math.abs(sourceHeight - targetHeight);
        far *= far;
        return (1 + 8 * far * far) * (1f / 9);
    }

    private static int cut(int[] words, int share, int shares) {
        return (int) ((long) words.length * share / shares);
    }
}
