package org.pairwright.learn.heldout;

import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.pairwright.corpus.lm.LanguageModel;
import org.pairwright.corpus.lm.ModelSpelling;
import org.pairwright.corpus.phrase.text.Tokens;
import org.pairwright.corpus.score.Tokeniser;
import org.pairwright.source.Diagnostic;
import org.pairwright.source.InputException;
import org.pairwright.source.SourceLocation;

/**
 * The sentences that a language model was evidently trained on: it lists every one of their longest n-grams, which are too
 * many for chance. A model that is pruned, or of an order below 3, does not show its text in this way.
 */
final class KnownSentences {
    private static final int LEAST_ORDER = 3;
    private static final int LEAST_WORDS = 8;
    /** Far below any usual level, since a stock phrase brings several n-grams at once. */
    private static final double MOST_CHANCE = 1e-5;

    /** Any large text of the same kind has a few of a test set's stock sentences. */
    private static final double MOST_SHARE = 0.05;

    /** How many of a sentence's longest n-grams the model lists. */
    private record Match(String sentence, int listed, int all) {
        boolean isWhole() {
            return listed == all;
        }
    }

    private final int tried;
    private final List<String> known;

    KnownSentences(LanguageModel model, List<String> sentences) {
        List<Match> matches = sentences.stream()
                .filter(sentence ->
                        model.order() >= LEAST_ORDER && Tokens.of(sentence).size() >= LEAST_WORDS)
                .map(sentence -> bestMatch(model, sentence))
                .toList();
        List<Match> others = matches.stream().filter(match -> !match.isWhole()).toList();
        double usualShare = (double) others.stream().mapToInt(Match::listed).sum()
                / Math.max(1, others.stream().mapToInt(Match::all).sum());
        List<Match> telling = matches.stream()
                .filter(match -> Math.pow(usualShare, match.all()) < MOST_CHANCE)
                .toList();
        tried = telling.size();
        known = telling.stream().filter(Match::isWhole).map(Match::sentence).toList();
    }

    /** The kind is "test", "dev" or both. */
    void check(Path file, String kind, Consumer<Diagnostic> warnings) {
        if (known.isEmpty()) {
            return;
        }
        String problem = String.format(
                Locale.ROOT,
                "The language model has every n-gram of %,d of the %,d long %s sentences, such as \"%s\"",
                known.size(),
                tried,
                kind,
                known.get(0));
        if (known.size() > MOST_SHARE * tried) {
            throw new InputException(
                    SourceLocation.of(file),
                    problem,
                    "So it was trained on them. Give its text in its place, or use sets that it has not seen.");
        }
        warnings.accept(Diagnostic.warning(SourceLocation.of(file), problem, "It may have been trained on them."));
    }

    /** Nothing says how the model's text was cut and cased, so each usual way is tried. */
    private static Match bestMatch(LanguageModel model, String sentence) {
        String lower = sentence.toLowerCase(Locale.ROOT);
        String trueCased = sentence.substring(0, 1).toLowerCase(Locale.ROOT) + sentence.substring(1);
        return Stream.of(sentence, lower, trueCased)
                .distinct()
                .flatMap(text -> Stream.of(
                        Tokeniser.tokens(text), Tokens.of(text.replace('’', '\'')), List.of(text.split(" ", -1))))
                .map(words -> match(model, sentence, words))
                .max(Comparator.comparingDouble(match -> (double) match.listed() / match.all()))
                .orElseThrow();
    }

    private static Match match(LanguageModel model, String sentence, List<String> words) {
        int[] ids = words.stream()
                .mapToInt(word -> model.id(ModelSpelling.in(model, word)))
                .toArray();
        return new Match(sentence, model.listedIn(ids), ids.length + 1);
    }
}
