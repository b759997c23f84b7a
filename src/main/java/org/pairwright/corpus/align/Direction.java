package org.pairwright.corpus.align;

/** What one direction knows beside the lexicon: its jumps, and which words tend to have no link. */
final class Direction {
    /** The prior odds of a word having no link. */
    private static final double ALONE_ODDS = 0.2;

    final Jumps jumps;
    final Tally jumpCounts = new Tally(Jumps.KINDS);
    final Tally aloneCounts;
    private final double[] alone;

    /** Knows nothing yet of so many words. */
    Direction(int words) {
        this(Jumps.FIRST_GUESS, new Tally(words), words);
    }

    private Direction(Jumps jumps, Tally seenAlone, int words) {
        this.jumps = jumps;
        aloneCounts = new Tally(words);
        alone = new double[words];
        double total = 0;
        for (int word = 0; word < words; word++) {
            alone[word] = seenAlone.get(word) + 0.1;
            total += alone[word];
        }
        for (int word = 0; word < words; word++) {
            alone[word] *= ALONE_ODDS / total;
        }
    }

    double alone(int word) {
        return alone[word];
    }

    /** What the counts give. */
    Direction next() {
        return new Direction(Jumps.of(jumpCounts), aloneCounts, alone.length);
    }
}
