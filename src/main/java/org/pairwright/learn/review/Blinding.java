package org.pairwright.learn.review;

import java.util.Comparator;
import java.util.List;
import java.util.SplittableRandom;
import org.pairwright.pair.effect.SentenceChange;

/** Hides which system made which translation. The order depends on the texts alone, so it is the same every time. */
public final class Blinding {
    private Blinding() {}

    /** Whether a blind judge sees the new translation first. */
    public static boolean swaps(SentenceChange change) {
        return new SplittableRandom(seed(change)).nextBoolean()
                == (change.before().compareTo(change.after()) < 0);
    }

    /** In an order that says nothing of their scores, so that the first hundred are a random sample. */
    public static List<SentenceChange> shuffled(List<SentenceChange> changes) {
        return changes.stream()
                .sorted(Comparator.<SentenceChange>comparingLong(
                                change -> new SplittableRandom(~seed(change)).nextLong())
                        .thenComparingInt(SentenceChange::number))
                .toList();
    }

    /** What it means that a blind judge prefers the translation shown first, or the other. */
    public static Judgement.Outcome outcome(SentenceChange change, boolean prefersFirst) {
        return prefersFirst == swaps(change) ? Judgement.Outcome.BETTER : Judgement.Outcome.WORSE;
    }

    private static long seed(SentenceChange change) {
        return 31L * change.source().hashCode()
                + change.before().hashCode()
                + change.after().hashCode();
    }
}
