package org.pairwright.app.cli;

import java.io.BufferedReader;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.pairwright.engine.pipeline.RunOptions;
import org.pairwright.pair.Pair;
import org.pairwright.pair.coverage.Coverage;
import org.pairwright.pair.coverage.CoverageCounter;
import org.pairwright.source.InputException;
import org.pairwright.source.StrictReader;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "coverage",
        description = "Tells what share of a text's words a mode knows, and lists the others by frequency.")
final class CoverageCommand implements Callable<Integer> {
    private final Console console;

    @Mixin
    private ModeOptions options = new ModeOptions();

    @Option(
            names = "--top",
            paramLabel = "N",
            converter = Count.class,
            description = "List only the N most frequent unknown words.")
    private long top = Long.MAX_VALUE;

    @Parameters(
            index = "1..*",
            paramLabel = "FILE",
            description = "Plain text, gzipped or not. Standard input by default.")
    private List<Path> files = new ArrayList<>();

    CoverageCommand(Console console) {
        this.console = console;
    }

    @Override
    public Integer call() {
        try (Pair pair = options.open(console)) {
            CoverageCounter counter = new CoverageCounter(options.load(pair, RunOptions.DEFAULT, console));
            if (files.isEmpty()) {
                new BufferedReader(new StrictReader(console.in(), Path.of("(standard input)")))
                        .lines()
                        .forEach(counter::add);
            }
            for (Path file : files) {
                console.read(file).text().lines().forEach(counter::add);
            }
            report(counter.coverage());
        }
        return 0;
    }

    private void report(Coverage coverage) {
        if (coverage.words() == 0) {
            throw new InputException("The text has no words.", "Name a file of plain text, or pipe one in.");
        }
        console.out().println(coverage.summary());
        coverage.unknown().stream()
                .limit(top)
                .forEach(word -> console.out()
                        .println(word.count() + "\t" + word.word() + "\t"
                                + word.example().replace('\t', ' ')));
    }
}
