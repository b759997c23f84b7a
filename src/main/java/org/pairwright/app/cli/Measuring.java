package org.pairwright.app.cli;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.pairwright.learn.review.Accuracy;
import org.pairwright.learn.review.Candidate;
import org.pairwright.learn.review.Review;
import org.pairwright.learn.review.RunningEffect;
import org.pairwright.learn.table.CandidateRow;
import org.pairwright.learn.table.Listing;
import org.pairwright.source.InputException;
import org.pairwright.source.Progress;

/** Brings candidates' scores up to date for a command, without making a large review wait. */
final class Measuring {
    /** So many scores are brought up to date unasked. */
    private static final int FEW = 200;

    /** So many rows are made exact unasked. */
    private static final int VERY_FEW = 20;

    private Measuring() {}

    /** The candidates, with the chosen ones measured as surely as wanted. Estimates are made only of a few rows. */
    static Listing upToDate(
            Review review, Function<Listing, List<CandidateRow>> choice, Accuracy wanted, Console console) {
        String state = review.state();
        Listing listing = Listing.of(review);
        // Which are chosen may depend on the scores, so a small review is measured whole.
        List<Candidate> all = needing(listing.rows(), state, Accuracy.ESTIMATE);
        List<Candidate> waiting = all.size() <= FEW ? all : needing(choice.apply(listing), state, Accuracy.ESTIMATE);
        review.carryOver(waiting, progress(console));
        listing = reread(listing, waiting, review);

        waiting = needing(
                waiting.stream()
                        .map(Candidate::id)
                        .map(listing::find)
                        .flatMap(Optional::stream)
                        .toList(),
                state,
                Accuracy.ESTIMATE);
        if (waiting.size() > FEW && wanted == Accuracy.ESTIMATE) {
            console.err()
                    .println(waiting.size()
                            + " scores are missing or out of date. pairwright entries list --refresh measures them.");
            return listing;
        }
        score(review, waiting, Accuracy.ESTIMATE, console);
        listing = reread(listing, waiting, review);

        List<CandidateRow> chosen = choice.apply(listing);
        Accuracy last = wanted == Accuracy.ESTIMATE && chosen.size() <= VERY_FEW ? Accuracy.EXACT : wanted;
        List<Candidate> unsure = last == Accuracy.ESTIMATE ? List.of() : needing(chosen, state, last);
        review.score(unsure, last, progress(console));
        return reread(listing, unsure, review);
    }

    /** Measures those of the candidates that need it. */
    static void score(Review review, List<Candidate> candidates, Accuracy wanted, Console console) {
        if (review.corpus().isEmpty() && !candidates.isEmpty()) {
            console.err().println("There is no corpus to measure the entries on. Name one with --corpus.");
        }
        review.score(candidates, wanted, progress(console));
    }

    static RunningEffect runningEffect(Review review, Console console) {
        return RunningEffect.of(review, Optional.empty(), progress(console))
                .orElseThrow(() -> new InputException("There is no corpus to measure on.", "Name one with --corpus."));
    }

    private static List<Candidate> needing(List<CandidateRow> rows, String state, Accuracy wanted) {
        return rows.stream()
                .map(CandidateRow::candidate)
                .filter(each -> each.needsScoring(state, wanted))
                .toList();
    }

    private static Listing reread(Listing listing, List<Candidate> changed, Review review) {
        return listing.with(
                review.store().candidates(changed.stream().map(Candidate::id).toList()));
    }

    /** Short work is done in silence. */
    private static Progress progress(Console console) {
        Progress told = new ConsoleProgress(console);
        return (task, done, total) -> (total > FEW ? told : Progress.NONE).at(task, done, total);
    }
}
