package org.pairwright.app.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToIntFunction;
import java.util.stream.Stream;
import org.pairwright.corpus.read.Encodings;
import org.pairwright.corpus.read.GlossaryFile;
import org.pairwright.corpus.read.Sides;
import org.pairwright.engine.pipeline.RunOptions;
import org.pairwright.learn.registry.ReviewFactory;
import org.pairwright.learn.review.Glossary;
import org.pairwright.learn.review.Review;
import org.pairwright.pair.Pair;
import org.pairwright.pair.effect.CorpusChoice;
import org.pairwright.source.Progress;
import picocli.CommandLine.Option;

/** What all the {@code entries} commands take: the pair, the mode and the corpus. */
final class ReviewOptions extends CorpusOptions {
    @Option(
            names = {"--corpus", "--dev"},
            arity = "1..2",
            paramLabel = "CORPUS",
            description = "The corpus to measure on, which is remembered. " + CorpusOptions.DESCRIPTION)
    private List<Path> corpus = new ArrayList<>();

    private boolean describesGlossary;

    /** Opens the review, with the corpus that is named here or in the options, and gives the work's exit status. */
    int run(Console console, List<Path> corpusFiles, ToIntFunction<Review> work) {
        return run(console, corpusFiles, false, work);
    }

    /** Where a glossary is named, a plain {@code --encoding} is not meant for the remembered corpus. */
    int run(Console console, List<Path> corpusFiles, boolean namesGlossary, ToIntFunction<Review> work) {
        try (Pair pair = openFolder(console)) {
            Review review = ReviewFactory.review(pair, mode(), RunOptions.DEFAULT, Map.of());
            List<Path> files =
                    Stream.concat(corpus.stream(), corpusFiles.stream()).toList();
            // A corpus in one file has columns and languages of its own.
            describesGlossary = namesGlossary && files.size() != 1;
            (files.isEmpty() ? changed(review, namesGlossary) : Optional.of(corpus(files, pair)))
                    .ifPresent(choice -> review.chooseCorpus(choice).forEach(console::warn));
            return work.applyAsInt(review);
        }
    }

    boolean namesCorpus(List<Path> corpusFiles) {
        return !corpus.isEmpty() || !corpusFiles.isEmpty();
    }

    /** Reads the glossary that {@link #run} was told of. */
    Glossary glossary(Path file, String defaultCategory, Review review, Progress progress) {
        Sides sides = describesGlossary ? namedSides(review.snapshot().pair()) : review.sides();
        return review.entries()
                .read(GlossaryFile.read(file, encoding().of(List.of(file))), sides, defaultCategory, progress);
    }

    @Override
    boolean describesCorpus() {
        return !describesGlossary;
    }

    /** The remembered corpus, if the options say to read it otherwise. */
    private Optional<CorpusChoice> changed(Review review, boolean namesGlossary) {
        if (!saysHowToRead() && !encoding().isGiven()) {
            return Optional.empty();
        }
        Optional<CorpusChoice> known = review.corpus();
        Encodings earlier = known.map(CorpusChoice::encodings).orElse(Encodings.NONE);
        Optional<CorpusChoice> choice = saysHowToRead()
                ? Optional.of(corpus(
                        known.map(CorpusChoice::files).orElse(List.of()),
                        review.snapshot().pair()))
                : known;
        return choice.map(each -> {
                    Encodings named = namesGlossary
                            ? encoding().singledOut(each.allFiles())
                            : encoding().of(each.allFiles());
                    return new CorpusChoice(
                            each.files(), each.moreReferences(), each.sides(), false, earlier.and(named));
                })
                .filter(each -> saysHowToRead() || !each.encodings().equals(earlier));
    }
}
