package org.pairwright.app.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import org.pairwright.learn.review.Accuracy;
import org.pairwright.learn.table.CandidateRow;
import org.pairwright.learn.table.TableExport;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(name = "export", description = "Writes the candidates to a CSV file, or the entries to a .dix file.")
final class EntriesExportCommand implements Callable<Integer> {
    private final Console console;

    @Mixin
    private ReviewOptions options = new ReviewOptions();

    @Mixin
    private CandidateOptions which = new CandidateOptions();

    @Parameters(index = "1", paramLabel = "FILE", description = "Its name ends in .csv or .dix.")
    @OutputFile
    private Path file = Path.of("");

    EntriesExportCommand(Console console) {
        this.console = console;
    }

    @Override
    public Integer call() {
        return options.run(console, List.of(), review -> {
            review.importOffered();
            List<CandidateRow> rows =
                    which.chosen(Measuring.upToDate(review, which::chosen, Accuracy.ESTIMATE, console));
            console.out().println(TableExport.write(review, rows, file));
            return 0;
        });
    }
}
