package org.pairwright.app.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.ToIntFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.pairwright.engine.pipeline.RunOptions;
import org.pairwright.learn.desk.Desk;
import org.pairwright.learn.review.Candidate;
import org.pairwright.learn.review.Proposal;
import org.pairwright.learn.review.Review;
import org.pairwright.learn.review.RunningEffect;
import org.pairwright.learn.table.Listing;
import org.pairwright.learn.table.Row;
import org.pairwright.pair.Pair;
import org.pairwright.pair.effect.CorpusChoice;
import org.pairwright.source.InputException;
import org.pairwright.source.Progress;
import org.pairwright.source.Suggestions;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** What all the {@code entries} commands take: the pair, the mode and the corpus. */
final class ReviewOptions {
    /** So many scores are brought up to date unasked. */
    private static final int FEW = 200;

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

    /** The candidates, with the chosen ones measured again where they are out of date, if they are few or it is forced. */
    static Listing upToDate(Review review, Function<Listing, List<Row>> choice, boolean forced, Console console) {
        Listing listing = Listing.of(review);
        String state = review.state();
        List<Candidate> all = listing.candidates().stream()
                .filter(each -> each.needsScoring(state))
                .toList();
        // Which are chosen may depend on the scores, so a small review is measured whole.
        List<Candidate> waiting = all.size() <= FEW
                ? all
                : choice.apply(listing).stream()
                        .map(Row::candidate)
                        .filter(each -> each.needsScoring(state))
                        .toList();
        if (waiting.size() > FEW && !forced) {
            console.err()
                    .println(waiting.size() + " scores are missing or out of date. "
                            + "pairwright entries list --refresh measures them.");
            return listing;
        }
        score(review, waiting, console);
        return listing.with(
                review.store().candidates(waiting.stream().map(Candidate::id).toList()));
    }

    /** Those to measure before a recommendation is acted on. A large review keeps what validation said. */
    static List<Candidate> due(Review review) {
        String state = review.state();
        List<Candidate> waiting = review.candidates().stream()
                .filter(each -> each.needsScoring(state))
                .toList();
        return waiting.size() <= FEW
                ? waiting
                : waiting.stream().filter(each -> each.effect().isEmpty()).toList();
    }

    /** Measures those of the candidates that are out of date. */
    static void score(Review review, List<Candidate> candidates, Console console) {
        if (review.corpus().isEmpty() && !candidates.isEmpty()) {
            console.err().println("There is no corpus to measure the entries on. Name one with --corpus.");
        }
        review.score(candidates, progress(console));
    }

    static RunningEffect runningEffect(Review review, Console console) {
        return RunningEffect.of(review, Optional.empty(), progress(console))
                .orElseThrow(() -> new InputException("There is no corpus to measure on.", "Name one with --corpus."));
    }

    /** Short work is done in silence. */
    private static Progress progress(Console console) {
        Progress told = new StepsTold(console);
        return (task, done, total) -> (total > FEW ? told : Progress.NONE).at(task, done, total);
    }

    /** The candidates with these ids, these source words in any case, or these {@code source=target}. */
    static List<Candidate> named(List<String> names, List<Candidate> all) {
        Map<String, List<Candidate>> found = new HashMap<>();
        names.forEach(name -> found.put(plain(name), new ArrayList<>()));
        for (Candidate candidate : names.isEmpty() ? List.<Candidate>of() : all) {
            Proposal proposal = candidate.proposal();
            Stream.of(String.valueOf(candidate.id()), proposal.source(), proposal.source() + "=" + proposal.target())
                    .flatMap(name -> Stream.ofNullable(found.get(plain(name))))
                    .forEach(list -> list.add(candidate));
        }
        return names.stream()
                .flatMap(name -> Optional.ofNullable(found.get(plain(name)))
                        .filter(list -> !list.isEmpty())
                        .orElseThrow(() -> unknown(name, all))
                        .stream())
                .distinct()
                .toList();
    }

    static Candidate one(String name, List<Candidate> all) {
        List<Candidate> found = named(List.of(name), all);
        if (found.size() > 1) {
            throw new InputException(
                    "\"" + name + "\" names " + found.size() + " candidates.",
                    found.stream()
                            .limit(5)
                            .map(each -> each.id() + " for " + each.proposal().readable())
                            .collect(Collectors.joining(", ", "Give an id: ", ".")));
        }
        return found.get(0);
    }

    private static String plain(String name) {
        return name.replace("#", "").toLowerCase(Locale.ROOT);
    }

    private static InputException unknown(String name, List<Candidate> all) {
        List<String> words =
                all.stream().map(candidate -> candidate.proposal().source()).toList();
        return new InputException(
                "There is no candidate \"" + name + "\".",
                Suggestions.didYouMean(name, words, "Give an id or a source word from pairwright entries list."));
    }
}
