package org.pairwright.app.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.pairwright.learn.review.Candidate;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "list", description = "Lists the candidates with their effect, measuring again what is out of date.")
final class EntriesListCommand implements Callable<Integer> {
    private final Console console;

    @Mixin
    private ReviewOptions options = new ReviewOptions();

    @Parameters(index = "1..*", paramLabel = "CORPUS", description = CorpusOptions.DESCRIPTION)
    private List<Path> corpus = new ArrayList<>();

    @Option(names = "--json", description = "Print JSON, with each candidate's sentences.")
    private boolean json;

    @Option(
            names = {"--show", "--sentences"},
            paramLabel = "ID|WORD",
            description = "Show this candidate's sentences and XML. Repeatable.")
    private List<String> shown = new ArrayList<>();

    @Option(names = "--recommended", description = "List only those that are recommended.")
    private boolean recommended;

    EntriesListCommand(Console console) {
        this.console = console;
    }

    @Override
    public Integer call() {
        return options.run(console, corpus, review -> {
            review.importOffered();
            ReviewOptions.score(review, console);
            List<Candidate> all = review.candidates();
            List<Candidate> listed = (shown.isEmpty()
                            ? all.stream()
                            : shown.stream().flatMap(name -> ReviewOptions.named(name, all).stream()))
                    .filter(candidate -> !recommended || candidate.isRecommended())
                    .toList();
            CandidateReport report = new CandidateReport(review, console.out());
            if (json) {
                report.json(listed);
            } else if (all.isEmpty()) {
                console.err().println("There are no candidates yet. Add some with pairwright entries import.");
            } else {
                report.table(listed);
                if (!shown.isEmpty()) {
                    listed.forEach(report::details);
                }
            }
            return 0;
        });
    }
}
