package org.pairwright.app.cli;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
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
final class HybridResultsCommand extends Subcommand {
    static final String FORMATS = "text|markdown|csv|html|svg";

    @Parameters(index = "0", paramLabel = "FOLDER", description = "A folder that hybrid experiment made.")
    private Path folder = Path.of("");

    @Option(names = "--format", paramLabel = FORMATS, description = "Default: text. SVG is the learning curves.")
    private Report.Format format = Report.Format.TEXT;

    @Option(
            names = "--translations",
            paramLabel = "DIR",
            description = "Also write each system's translation of each test set there, for pairwright score.")
    @OutputFile
    private @Nullable Path translations;

    @Override
    void run() {
        ExperimentFolder experiment = new ExperimentFolder(folder);
        Results results = experiment.readOrRefuse();
        if (translations != null) {
            Map<Path, List<String>> files = files(results, translations);
            files.keySet().forEach(outputGuard().withInputs(experiment.inputs())::check);
            files.forEach((file, lines) -> AtomicFiles.write(file, String.join("\n", lines) + "\n"));
        }
        experiment.outdated().ifPresent(console::warn);
        console.out().print(new Report(results).as(format));
        if (results.missing() > 0) {
            note("Not finished: " + results.missing() + " of "
                    + results.design().cellCount() + ".");
        }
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
