package org.pairwright.engine.selection;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Algorithm 1 of Tyers, Sánchez-Martínez and Forcada (2012): of all sets of matches that do not overlap, the one that
 * covers the most words with the fewest rules. Ties go to the greater weight, and then to the later rule.
 */
final class BestCoverage {
    /**
     * The best coverage of the words before some place.
     *
     * @param last the match that ends there, or null if the last word is left uncovered
     */
    private record Cover(
            long words, long rules, double weight, @Nullable Match last) {
        static final Cover EMPTY = new Cover(0, 0, 0, null);
        static final Comparator<Cover> MERIT = Comparator.comparingLong(Cover::words)
                .thenComparingLong(cover -> -cover.rules)
                .thenComparingDouble(Cover::weight)
                .thenComparingInt(cover -> cover.last == null ? 0 : cover.last.rule());
    }

    private final SelectionRules rules;
    /** By place, counted from the last that is settled. */
    private final List<Cover> best = new ArrayList<>(List.of(Cover.EMPTY));

    private long settled;
    private int nextTry;

    BestCoverage(SelectionRules rules) {
        this.rules = rules;
    }

    /** Takes the matches that end with the next word. */
    void add(List<Match> matches) {
        Cover before = best.get(best.size() - 1);
        Cover winner = new Cover(before.words, before.rules, before.weight, null);
        for (Match match : matches) {
            Cover start = best.get((int) (match.first() - settled));
            Cover cover = new Cover(
                    start.words + match.last() - match.first() + 1,
                    start.rules + 1,
                    start.weight + rules.rule(match.rule()).weight(),
                    match);
            winner = Cover.MERIT.compare(cover, winner) >= 0 ? cover : winner;
        }
        best.add(winner);
    }

    /**
     * Hands over the matches that no word to come can unseat, so that endless text needs little memory.
     *
     * @param open the first word at which a match may yet begin
     * @return the first word that is not settled
     */
    long settle(long open, Consumer<Match> chosen) {
        int end = best.size() - 1;
        int from = (int) (open - settled);
        if (from < end && end < nextTry) {
            return settled;
        }
        int shared = sharedPlace(from, end);
        for (int place = shared; place > 0; place = before(place)) {
            Match match = best.get(place).last;
            if (match != null) {
                chosen.accept(match);
            }
        }
        best.subList(0, shared).clear();
        settled += shared;
        // Rival coverages may stay apart for long, and comparing them at each word would take quadratic time.
        nextTry = 2 * (end - shared);
        return settled;
    }

    /** The last place that the best coverages up to each of these places all pass. */
    private int sharedPlace(int from, int to) {
        if (from == to) {
            return to;
        }
        BitSet places = new BitSet();
        places.set(from, to + 1);
        int last = to;
        for (int first = from; last > first; last = places.previousSetBit(last - 1)) {
            places.set(before(last));
            first = Math.min(first, before(last));
        }
        return last;
    }

    private int before(int place) {
        Match match = best.get(place).last;
        return match == null ? place - 1 : (int) (match.first() - settled);
    }
}
