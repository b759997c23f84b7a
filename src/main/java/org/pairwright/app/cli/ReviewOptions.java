package org.pairwright.app.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.ToIntFunction;
import java.util.stream.Stream;
import org.pairwright.engine.pipeline.RunOptions;
import org.pairwright.learn.desk.Desk;
import org.pairwright.learn.review.Candidate;
import org.pairwright.learn.review.Review;
import org.pairwright.pair.Pair;
import org.pairwright.pair.effect.CorpusChoice;
import org.pairwright.source.InputException;
import org.pairwright.source.Suggestions;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** What all the {@code entries} commands take: the pair, the mode and the corpus. */
final class ReviewOptions {
    @Mixin
    private PairOptions pair = new PairOptions();

    @Mixin
    private CorpusOptions corpusOptions = new CorpusOptions();

    @Parameters(index = "0", paramLabel = "MODE", description = "The mode, such as eng-spa.")
    private String mode = "";

    @Option(
            names = {"--corpus", "--dev"},
            arity = "1..2",
            paramLabel = "CORPUS",
            description = "The corpus to measure on, which is remembered. " + CorpusOptions.DESCRIPTION)
    private List<Path> corpus = new ArrayList<>();

    /** Opens the review, with the corpus that is named here or in the options, and gives the work's exit status. */
    int run(Console console, List<Path> corpusFiles, ToIntFunction<Review> work) {
        try (Pair open = pair.openFolder(console)) {
            Review review = Desk.review(open, mode, RunOptions.DEFAULT, Map.of());
            List<Path> files =
                    Stream.concat(corpus.stream(), corpusFiles.stream()).toList();
            if (files.isEmpty() && corpusOptions.isGiven()) {
                files = review.corpus().map(CorpusChoice::files).orElse(List.of());
            }
            if (!files.isEmpty() || corpusOptions.isGiven()) {
                review.chooseCorpus(corpusOptions.choice(files, review.sides()))
                        .forEach(warning -> console.err().println(warning.format()));
            }
            return work.applyAsInt(review);
        }
    }

    /** Brings the scores up to date, telling of each quarter of long work. */
    static void score(Review review, Console console) {
        if (review.corpus().isEmpty()) {
            console.err().println("There is no corpus to measure the entries on. Name one with --corpus.");
        }
        Set<String> told = new HashSet<>();
        review.score((task, done, total) -> {
            String line = task + ": " + 25 * (4 * done / total) + "%";
            if (total >= 500 && told.add(line)) {
                console.err().println(line);
            }
        });
    }

    /** The candidates with this id, this source word in any case, or this {@code source=target}. */
    static List<Candidate> named(String name, List<Candidate> all) {
        List<Candidate> found = all.stream()
                .filter(candidate -> Stream.of(
                                String.valueOf(candidate.id()),
                                candidate.proposal().source(),
                                candidate.proposal().source() + "="
                                        + candidate.proposal().target())
                        .anyMatch(each -> each.replace("#", "").equalsIgnoreCase(name.replace("#", ""))))
                .toList();
        if (found.isEmpty()) {
            List<String> words =
                    all.stream().map(candidate -> candidate.proposal().source()).toList();
            throw new InputException(
                    "There is no candidate \"" + name + "\".",
                    Suggestions.didYouMean(name, words, "Give an id or a source word from pairwright entries list."));
        }
        return found;
    }
}
