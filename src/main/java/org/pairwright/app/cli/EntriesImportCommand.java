package org.pairwright.app.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.pairwright.learn.review.Accuracy;
import org.pairwright.learn.review.Review;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(name = "import", description = "Adds candidates from a glossary and measures them. Changes no dictionary.")
final class EntriesImportCommand implements Callable<Integer> {
    private final Console console;

    @Mixin
    private ReviewOptions options = new ReviewOptions();

    @Parameters(index = "1", paramLabel = "FILE", description = "CSV or TSV: source word, translation and category.")
    private Path file = Path.of("");

    @Parameters(index = "2..*", paramLabel = "CORPUS", description = CorpusOptions.DESCRIPTION)
    private List<Path> corpus = new ArrayList<>();

    EntriesImportCommand(Console console) {
        this.console = console;
    }

    @Override
    public Integer call() {
        return options.run(console, corpus, true, review -> {
            Review.Imported imported = review.importFile(options.encoding().read(file));
            imported.warnings().forEach(console::warn);
            Measuring.score(review, review.store().find(imported.proposals()), Accuracy.ESTIMATE, console);
            console.out().println(imported.summary());
            return 0;
        });
    }
}
