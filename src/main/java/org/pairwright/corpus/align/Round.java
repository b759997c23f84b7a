package org.pairwright.corpus.align;

import static org.pairwright.corpus.align.Trellis.FIRST;

import java.util.Arrays;

/** One pass over the corpus, in which both directions weigh each link and only what they agree on is counted. */
final class Round {
    /** For words that the lexicon does not pair. */
    private static final double FLOOR = 1e-8;

    /** Most links weigh next to nothing, and counting them would take most of the time. */
    private static final double LEAST_COUNT = 5e-4;

    private final WordPairTable lexicon;
    /** Target words choose source words. */
    private final Direction forward;

    private final Direction backward;

    Round(WordPairTable lexicon, Direction forward, Direction backward) {
        this.lexicon = lexicon;
        this.forward = forward;
        this.backward = backward;
    }

    /** The round that starts from this one's counts. */
    Round next() {
        return new Round(lexicon.next(), forward.next(), backward.next());
    }

    /** Learns from a piece with no regard to the order of links, only to their distance from the diagonal. */
    void learnWords(Piece piece, Room room) {
        lookUp(piece, room, true);
        room.forward.chooseFreely(piece.target.length, piece.source.length);
        room.backward.chooseFreely(piece.source.length, piece.target.length);
        count(piece, room);
    }

    void learnChains(Piece piece, Room room, boolean countsJumps) {
        chain(piece, room, countsJumps);
        count(piece, room);
    }

    void link(Piece piece, Room room, Alignment alignment) {
        chain(piece, room, false);
        alignment.chooseSources(piece, room.forward);
        alignment.chooseTargets(piece, room.backward);
    }

    private void chain(Piece piece, Room room, boolean countsJumps) {
        lookUp(piece, room, false);
        chain(room.forward, forward, piece.target.length, piece.source.length, countsJumps);
        chain(room.backward, backward, piece.source.length, piece.target.length, countsJumps);
    }

    private static void chain(Trellis trellis, Direction direction, int words, int places, boolean countsJumps) {
        double[] counts = countsJumps ? new double[Jumps.KINDS] : null;
        trellis.chooseInChain(words, places, direction.jumps, counts);
        for (int k = 0; counts != null && k < counts.length; k++) {
            direction.jumpCounts.add(k, counts[k]);
        }
    }

    private void lookUp(Piece piece, Room room, boolean favoursDiagonal) {
        int[] target = piece.target;
        float step = 1f / target.length;
        for (int i = 0; i < piece.source.length; i++) {
            int source = piece.source[i];
            float height = (i + 0.5f) / piece.source.length;
            int[] slots = room.slots[i];
            lexicon.slots(source, target, slots);
            double[] row = room.backward.cells[i];
            for (int j = 0; j < target.length; j++) {
                int slot = slots[j];
                float prior = favoursDiagonal ? Piece.nearness(height, (j + 0.5f) * step) : 1;
                room.forward.cells[j][FIRST + i] = lexicon.forward(slot) * prior + FLOOR;
                row[FIRST + j] = lexicon.backward(slot) * prior + FLOOR;
            }
            room.backward.alone[i] = backward.alone(source);
        }
        for (int j = 0; j < target.length; j++) {
            room.forward.alone[j] = forward.alone(target[j]);
        }
    }

    private void count(Piece piece, Room room) {
        double[] targetLeft = room.targetLeft;
        Arrays.fill(targetLeft, 0, piece.target.length, 1);
        for (int i = 0; i < piece.source.length; i++) {
            double[] row = room.backward.cells[i];
            double left = 1;
            for (int j = 0; j < piece.target.length; j++) {
                double agreed = row[FIRST + j] * room.forward.cells[j][FIRST + i];
                if (agreed > LEAST_COUNT) {
                    lexicon.count(room.slots[i][j], agreed);
                    left -= agreed;
                    targetLeft[j] -= agreed;
                }
            }
            backward.aloneCounts.add(piece.source[i], Math.max(0, left));
        }
        for (int j = 0; j < piece.target.length; j++) {
            forward.aloneCounts.add(piece.target[j], Math.max(0, targetLeft[j]));
        }
    }

    /** One thread's working memory. */
    static final class Room {
        private final Trellis forward = new Trellis();
        private final Trellis backward = new Trellis();
        private final int[][] slots = new int[Piece.MAX_WORDS][Piece.MAX_WORDS];
        private final double[] targetLeft = new double[Piece.MAX_WORDS];
    }
}
