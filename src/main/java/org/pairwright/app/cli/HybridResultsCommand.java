package org.pairwright.app.cli;

import java.nio.file.Path;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.pairwright.learn.hybrid.experiment.Comparison;
import org.pairwright.learn.hybrid.experiment.ExperimentFolder;
import org.pairwright.learn.hybrid.experiment.Report;
import org.pairwright.learn.hybrid.experiment.Results;
import org.pairwright.learn.hybrid.experiment.TestText;
import org.pairwright.source.AtomicFiles;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "results", description = "Prints what an experiment has finished so far.")
final class HybridResultsCommand implements Callable<Integer> {
    static final String FORMATS = "text|markdown|csv|html|svg";

    private final Console console;

    @Parameters(index = "0", paramLabel = "FOLDER", description = "A folder that hybrid experiment made.")
    private Path folder = Path.of("");

    @Option(names = "--format", paramLabel = FORMATS, description = "Default: text. SVG is the learning curves.")
    private Report.Format format = Report.Format.TEXT;

    @Option(
            names = "--translations",
            paramLabel = "DIR",
            description = "Also write each system's translation of each test set there, for pairwright score.")
    private @Nullable Path translations;

    HybridResultsCommand(Console console) {
        this.console = console;
    }

    @Override
    public Integer call() {
        Results results = new ExperimentFolder(folder).readOrRefuse();
        console.out().print(new Report(results).as(format));
        if (results.missing() > 0) {
            console.err()
                    .println("Not finished: " + results.missing() + " of "
                            + results.design().cellCount() + ".");
        }
        if (translations != null) {
            write(results, translations);
        }
        return 0;
    }

    private static void write(Results results, Path folder) {
        for (TestText text : results.texts()) {
            Comparison.systems(results, text).forEach((system, lines) -> {
                String name = (text.domain() + " " + system).replace(",", "").replaceAll("[^\\p{L}\\p{N}]+", "-");
                AtomicFiles.write(folder.resolve(name + ".txt"), String.join("\n", lines) + "\n");
            });
        }
    }
}
