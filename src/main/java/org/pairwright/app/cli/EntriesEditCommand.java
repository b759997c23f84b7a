package org.pairwright.app.cli;

import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.function.Function;
import org.pairwright.learn.registry.CandidateKinds;
import org.pairwright.learn.review.Accuracy;
import org.pairwright.learn.review.Candidate;
import org.pairwright.learn.review.EditedCandidate;
import org.pairwright.learn.review.KeyColumn;
import org.pairwright.learn.review.Review;
import org.pairwright.learn.table.CandidateRow;
import org.pairwright.learn.table.Column;
import org.pairwright.learn.table.Listing;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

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

    @Command(name = "edit", description = "Rejects a candidate in favour of a corrected one, and measures that.")
    static final class Edit extends EntriesEditCommand {
        @Parameters(index = "1", paramLabel = "ID|WORD", description = "The candidate to correct.")
        private String name = "";

        @Mixin
        private SharedOption shared = new SharedOption();

        /** By the titles of their columns. */
        private final Map<String, OptionSpec> cells = new HashMap<>();

        Edit(Console console) {
            super(console);
        }

        @Spec
        void addTo(CommandSpec command) {
            for (Column column : Column.ofKeys(CandidateKinds.ALL)) {
                OptionSpec option = OptionSpec.builder("--" + column.name())
                        .type(String.class)
                        .paramLabel("TEXT")
                        .description(column.explanation())
                        .build();
                cells.put(column.title(), option);
                command.addOption(option);
            }
        }

        @Override
        Candidate enter(Review review, PrintWriter out) {
            shared.applyTo(review.snapshot().pair());
            Candidate old = CandidateNames.one(name, review.candidates());
            List<String> titles =
                    old.kind().columns().stream().map(KeyColumn::title).toList();
            List<String> now = new ArrayList<>(old.proposal().cells());
            cells.forEach((title, option) -> Optional.ofNullable(option.<String>getValue())
                    .ifPresent(text -> {
                        Usage.require(
                                titles.contains(title),
                                old.proposal().readable() + " takes no " + option.longestName() + ".");
                        now.set(titles.indexOf(title), text);
                    }));
            EditedCandidate edited = EditedCandidate.of(review, old, now);
            out.println(edited.summary());
            return edited.now();
        }
    }
}
