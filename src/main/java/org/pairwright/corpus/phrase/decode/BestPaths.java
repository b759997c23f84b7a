package org.pairwright.corpus.phrase.decode;

import it.unimi.dsi.fastutil.longs.LongOpenHashSet;
import java.util.ArrayList;
import java.util.List;
import java.util.PriorityQueue;
import org.jspecify.annotations.Nullable;

/** Reads the best paths out of a finished search, from the end backwards, the best first. */
final class BestPaths {
    private final PriorityQueue<Tail> open = new PriorityQueue<>((one, other) -> Double.compare(other.best, one.best));
    private final LongOpenHashSet texts = new LongOpenHashSet();
    private final List<List<Choice>> paths = new ArrayList<>();

    private BestPaths() {}

    /** The best path to each of the best texts, among so many of the best paths. */
    static List<List<Choice>> of(Search search, int length, int wanted, long maxTries) {
        BestPaths best = new BestPaths();
        for (Hypothesis last : search.run()) {
            int orientation = last.to == length ? Features.MONOTONE : Features.APART;
            double score = last.scoreBefore(orientation) + search.ending(last);
            best.open.add(new Tail(last, null, score, 0));
            best.offerRivals(last, orientation, null, score, 0);
        }
        for (long tries = 0; tries < maxTries && best.paths.size() < wanted && !best.open.isEmpty(); tries++) {
            best.complete(best.open.remove());
        }
        return best.paths;
    }

    /** Follows the tail back to the start, and notes each place where a path could have come another way. */
    private void complete(Tail start) {
        Tail tail = start;
        while (true) {
            Move move = tail.first.move;
            Hypothesis previous = tail.first.previous;
            if (move == null || previous == null) {
                break;
            }
            Option option = move.choice.option;
            long text = tail.text;
            for (int i = option.target().size() - 1; i >= 0; i--) {
                text = (text ^ (text >>> 29)) * 0x9E3779B97F4A7C15L
                        + option.target().get(i).hashCode()
                        + 1;
            }
            int orientation = Features.orientation(previous.from, previous.to, option.from(), option.to());
            offerRivals(previous, orientation, tail, tail.best, text);
            tail = new Tail(previous, tail, tail.best, text);
        }
        if (texts.add(tail.text)) {
            List<Choice> path = new ArrayList<>();
            for (Tail step = tail; step != null; step = step.rest) {
                if (step.first.move != null) {
                    path.add(step.first.move.choice);
                }
            }
            paths.add(path);
        }
    }

    private void offerRivals(Hypothesis winner, int orientation, @Nullable Tail rest, double best, long text) {
        double shared = best - winner.scoreBefore(orientation);
        for (Hypothesis rival = winner.rival; rival != null; rival = rival.rival) {
            open.add(new Tail(rival, rest, shared + rival.scoreBefore(orientation), text));
        }
    }

    /**
     * The end of a path.
     *
     * @param best the score of the best whole path that ends so
     * @param text a fingerprint of the words after the first hypothesis
     */
    private record Tail(Hypothesis first, @Nullable Tail rest, double best, long text) {}
}
