package org.pairwright.app.cli;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.pairwright.learn.hybrid.experiment.Comparison;
import org.pairwright.learn.hybrid.experiment.ExperimentFolder;
import org.pairwright.learn.hybrid.experiment.Report;
import org.pairwright.learn.hybrid.experiment.Results;
import org.pairwright.learn.hybrid.experiment.TestText;
import org.pairwright.source.AtomicFiles;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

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
    @Output
    private @Nullable Path translations;

    @Spec
    private @Nullable CommandSpec spec;

    HybridResultsCommand(Console console) {
        this.console = console;
    }

    @Override
    public Integer call() {
        ExperimentFolder experiment = new ExperimentFolder(folder);
        Results results = experiment.readOrRefuse();
        if (translations != null) {
            Map<Path, List<String>> files = files(results, translations);
            files.keySet()
                    .forEach(new FileArguments(Objects.requireNonNull(spec), console)
                            .guard()
                            .withInputs(experiment.inputs())::check);
            files.forEach((file, lines) -> AtomicFiles.write(file, String.join("\n", lines) + "\n"));
        }
        experiment.outdated().ifPresent(console::warn);
        console.out().print(new Report(results).as(format));
        if (results.missing() > 0) {
            console.err()
                    .println("Not finished: " + results.missing() + " of "
                            + results.design().cellCount() + ".");
        }

        return 0;
    }

    private static Map<Path, List<String>> files(Results results, Path folder) {
        Map<Path, List<String>> files = new LinkedHashMap<>();
        for (TestText text : results.texts()) {
            Comparison.systems(results, text).forEach((system, lines) -> {
                String name = (text.domain() + " " + system).replace(",", "").replaceAll("[^\\p{L}\\p{N}]+", "-");
                // Two domains' names may differ in their punctuation alone.
                Path file = folder.resolve(name + ".txt");
                for (int n = 2; files.containsKey(file); n++) {
                    file = folder.resolve(name + "." + n + ".txt");
                }
                files.put(file, lines);
            });
        }
        return files;
    }
}
