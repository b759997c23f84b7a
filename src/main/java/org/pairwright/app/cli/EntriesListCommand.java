package org.pairwright.app.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.pairwright.learn.review.Accuracy;
import org.pairwright.learn.review.Candidate;
import org.pairwright.learn.review.CandidateList;
import org.pairwright.learn.table.CandidateRow;
import org.pairwright.learn.table.Listing;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "list", description = "Lists the candidates with their effect.")
final class EntriesListCommand implements Callable<Integer> {
    private final Console console;

    @Mixin
    private ReviewOptions options = new ReviewOptions();

    @Mixin
    private CandidateOptions which = new CandidateOptions();

    @Parameters(index = "1..*", paramLabel = "CORPUS", description = CorpusOptions.DESCRIPTION)
    private List<Path> corpus = new ArrayList<>();

    @Option(names = "--json", description = "Print JSON, with each candidate's sentences.")
    private boolean json;

    @Option(
            names = {"--show", "--sentences"},
            paramLabel = "ID|WORD",
            description = "Show this candidate's forms, XML and sentences. Repeatable.")
    private List<String> shown = new ArrayList<>();

    @Option(
            names = "--refresh",
            description = "Make the scores of all that are listed exact and up to date, however many.")
    private boolean refresh;

    EntriesListCommand(Console console) {
        this.console = console;
    }

    @Override
    public Integer call() {
        return options.run(console, corpus, review -> {
            review.importOffered();
            Accuracy wanted = !shown.isEmpty() ? Accuracy.AS_WRITTEN : refresh ? Accuracy.EXACT : Accuracy.ESTIMATE;
            Listing listing = Measuring.upToDate(review, this::chosen, wanted, console);
            List<CandidateRow> listed = chosen(listing);
            CandidateReport report = new CandidateReport(review, console.out());
            if (json) {
                report.json(listed);
            } else if (listing.rows().isEmpty()) {
                console.err().println("There are no candidates yet. Add some with pairwright entries learn or import.");
            } else {
                report.table(listed);
                if (shown.isEmpty()) {
                    tellOfFragments(listing);
                } else {
                    report.details(listed);
                }
            }
            return 0;
        });
    }

    private List<CandidateRow> chosen(Listing listing) {
        return shown.isEmpty()
                ? which.chosen(listing)
                : CandidateNames.named(shown, listing.candidates()).stream()
                        .flatMap(candidate -> listing.find(candidate.id()).stream())
                        .toList();
    }

    private void tellOfFragments(Listing listing) {
        long fragments =
                listing.candidates().stream().filter(Candidate::isFragment).count();
        if (fragments > 0 && !which.takes(CandidateList.FRAGMENTS)) {
            console.err().println("Fragments left out: " + fragments + ". List them with --fragments.");
        }
    }
}
