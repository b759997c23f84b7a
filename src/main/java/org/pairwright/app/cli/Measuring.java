package org.pairwright.app.cli;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.pairwright.learn.review.Candidate;
import org.pairwright.learn.review.Review;
import org.pairwright.learn.review.RunningEffect;
import org.pairwright.learn.table.Listing;
import org.pairwright.learn.table.Row;
import org.pairwright.source.InputException;
import org.pairwright.source.Progress;

/** Brings candidates' scores up to date for a command, without making a large review wait. */
final class Measuring {
    /** So many scores are brought up to date unasked. */
    private static final int FEW = 200;

    private Measuring() {}

    /** The candidates, with the chosen ones measured again where they are out of date, if they are few or it is forced. */
    static Listing upToDate(Review review, Function<Listing, List<Row>> choice, boolean forced, Console console) {
        Listing listing = Listing.of(review);
        String state = review.state();
        List<Candidate> all = listing.candidates().stream()
                .filter(each -> each.needsScoring(state))
                .toList();
        // Which are chosen may depend on the scores, so a small review is measured whole.
        List<Candidate> waiting = all.size() <= FEW
                ? all
                : choice.apply(listing).stream()
                        .map(Row::candidate)
                        .filter(each -> each.needsScoring(state))
                        .toList();
        if (waiting.size() > FEW && !forced) {
            console.err()
                    .println(waiting.size() + " scores are missing or out of date. "
                            + "pairwright entries list --refresh measures them.");
            return listing;
        }
        score(review, waiting, console);
        return listing.with(
                review.store().candidates(waiting.stream().map(Candidate::id).toList()));
    }

    /** Measures those of the candidates that are out of date. */
    static void score(Review review, List<Candidate> candidates, Console console) {
        if (review.corpus().isEmpty() && !candidates.isEmpty()) {
            console.err().println("There is no corpus to measure the entries on. Name one with --corpus.");
        }
        review.score(candidates, progress(console));
    }

    static RunningEffect runningEffect(Review review, Console console) {
        return RunningEffect.of(review, Optional.empty(), progress(console))
                .orElseThrow(() -> new InputException("There is no corpus to measure on.", "Name one with --corpus."));
    }

    /** Short work is done in silence. */
    private static Progress progress(Console console) {
        Progress told = new StepsTold(console);
        return (task, done, total) -> (total > FEW ? told : Progress.NONE).at(task, done, total);
    }
}
