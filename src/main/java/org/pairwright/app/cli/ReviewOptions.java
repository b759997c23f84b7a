package org.pairwright.app.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.ToIntFunction;
import java.util.stream.Stream;
import org.pairwright.engine.pipeline.RunOptions;
import org.pairwright.learn.desk.Desk;
import org.pairwright.learn.review.Review;
import org.pairwright.pair.Pair;
import org.pairwright.pair.effect.CorpusChoice;
import picocli.CommandLine.Option;

/** What all the {@code entries} commands take: the pair, the mode and the corpus. */
final class ReviewOptions extends CorpusOptions {
    @Option(
            names = {"--corpus", "--dev"},
            arity = "1..2",
            paramLabel = "CORPUS",
            description = "The corpus to measure on, which is remembered. " + CorpusOptions.DESCRIPTION)
    private List<Path> corpus = new ArrayList<>();

    /** Opens the review, with the corpus that is named here or in the options, and gives the work's exit status. */
    int run(Console console, List<Path> corpusFiles, ToIntFunction<Review> work) {
        try (Pair pair = openFolder(console)) {
            Review review = Desk.review(pair, mode(), RunOptions.DEFAULT, Map.of());
            List<Path> files =
                    Stream.concat(corpus.stream(), corpusFiles.stream()).toList();
            if (files.isEmpty() && saysHowToRead()) {
                files = review.corpus().map(CorpusChoice::files).orElse(List.of());
            }
            if (!files.isEmpty() || saysHowToRead()) {
                review.chooseCorpus(corpus(files, pair)).forEach(console::warn);
            }
            return work.applyAsInt(review);
        }
    }
}
