package org.pairwright.app.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.pairwright.corpus.read.LineReader;
import org.pairwright.engine.pipeline.RunOptions;
import org.pairwright.pair.Pair;
import org.pairwright.pair.coverage.Coverage;
import org.pairwright.pair.coverage.CoverageCounter;
import org.pairwright.source.InputException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "coverage",
        description = "Tells what share of a text's words a mode knows, and lists the others by frequency.")
final class CoverageCommand extends Subcommand {
    @Mixin
    private ModeOptions options = new ModeOptions();

    @Mixin
    private EncodingOption encoding = new EncodingOption();

    @Option(
            names = "--top",
            paramLabel = "N",
            converter = CountConverter.class,
            description = "List only the N most frequent unknown words.")
    private long top = Long.MAX_VALUE;

    @Parameters(
            index = "1..*",
            paramLabel = "FILE",
            description = "Plain text, packed or not. Standard input by default.")
    private List<Path> files = new ArrayList<>();

    @Override
    void run() throws IOException {
        try (Pair pair = options.open(console)) {
            CoverageCounter counter = new CoverageCounter(options.load(pair, RunOptions.DEFAULT, console));
            if (files.isEmpty()) {
                count(null, counter);
            }
            for (Path file : files) {
                count(file, counter);
            }
            report(counter.coverage());
        }
    }

    private void count(@Nullable Path file, CoverageCounter counter) throws IOException {
        try (LineReader lines = encoding.lines(file, console)) {
            for (String line = lines.next(); line != null; line = lines.next()) {
                counter.add(line);
            }
        }
    }

    private void report(Coverage coverage) {
        if (coverage.words() == 0) {
            throw new InputException("The text has no words.", "Name a file of plain text, or pipe one in.");
        }
        print(coverage.summary());
        coverage.unknown().stream()
                .limit(top)
                .forEach(word -> print(word.count() + "\t" + word.word() + "\t"
                        + word.example().replace('\t', ' ')));
    }
}
