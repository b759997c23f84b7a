package org.pairwright.app.cli;

import java.io.PrintWriter;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.function.Function;
import org.pairwright.learn.review.Accuracy;
import org.pairwright.learn.review.Candidate;
import org.pairwright.learn.review.EditedCandidate;
import org.pairwright.learn.review.Proposal;
import org.pairwright.learn.review.Review;
import org.pairwright.learn.table.CandidateRow;
import org.pairwright.learn.table.Listing;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The commands that take an entry as it is typed, measure it at once and show it. */
abstract class EntriesEditCommand implements Callable<Integer> {
    private final Console console;

    @Mixin
    private ReviewOptions options = new ReviewOptions();

    EntriesEditCommand(Console console) {
        this.console = console;
    }

    abstract Candidate enter(Review review, PrintWriter out);

    @Override
    public Integer call() {
        return options.run(console, List.of(), review -> {
            review.importOffered();
            long id = enter(review, console.out()).id();
            Function<Listing, List<CandidateRow>> entered =
                    listing -> listing.find(id).stream().toList();
            Review now = review.reopened();
            List<CandidateRow> rows = entered.apply(Measuring.upToDate(now, entered, Accuracy.AS_WRITTEN, console));
            CandidateReport report = new CandidateReport(now, console.out());
            report.table(rows);
            report.details(rows);
            return 0;
        });
    }

    @Command(name = "add", description = "Adds one candidate and measures it. Changes no dictionary.")
    static final class Add extends EntriesEditCommand {
        @Parameters(index = "1", paramLabel = "SOURCE", description = "The source word or phrase.")
        private String source = "";

        @Parameters(index = "2", paramLabel = "TARGET", description = "Its translation.")
        private String target = "";

        @Parameters(index = "3", arity = "0..1", paramLabel = "CATEGORY", description = "Such as noun or n.f.")
        private String category = "";

        Add(Console console) {
            super(console);
        }

        @Override
        Candidate enter(Review review, PrintWriter out) {
            return review.add(source, target, category);
        }
    }

    @Command(name = "edit", description = "Rejects an entry in favour of a corrected one, and measures that.")
    static final class Edit extends EntriesEditCommand {
        @Parameters(index = "1", paramLabel = "ID|WORD", description = "The entry to correct.")
        private String name = "";

        @Mixin
        private SharedOption shared = new SharedOption();

        @Option(names = "--source", paramLabel = "WORD", description = "The new source word or phrase.")
        private Optional<String> source = Optional.empty();

        @Option(names = "--target", paramLabel = "WORD", description = "The new translation.")
        private Optional<String> target = Optional.empty();

        @Option(names = "--category", paramLabel = "TAGS", description = "The new category, such as noun or n.f.")
        private Optional<String> category = Optional.empty();

        Edit(Console console) {
            super(console);
        }

        @Override
        Candidate enter(Review review, PrintWriter out) {
            shared.applyTo(review.snapshot().pair());
            Candidate old = CandidateNames.one(name, review.candidates());
            Proposal was = old.proposal();
            EditedCandidate edited = EditedCandidate.of(
                    review, old, source.orElse(was.source()), target.orElse(was.target()), category.orElse(was.tags()));
            out.println(edited.summary());
            return edited.now();
        }
    }
}
