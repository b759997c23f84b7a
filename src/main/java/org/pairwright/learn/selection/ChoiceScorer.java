package org.pairwright.learn.selection;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.pairwright.corpus.read.SentencePair;
import org.pairwright.corpus.score.Bootstrap;
import org.pairwright.corpus.score.Evaluation;
import org.pairwright.corpus.score.Metric;
import org.pairwright.corpus.score.Scorer;
import org.pairwright.engine.stream.Token;
import org.pairwright.source.InputException;
import org.pairwright.source.Progress;

/** Scores ways of choosing against reference choices, and their translations against reference translations. */
final class ChoiceScorer {
    /** What a system did with one sentence. */
    private record Marks(String verdicts, int called) {}

    private final CutMode mode;
    private final ReferenceChoices reference;
    private final List<Integer> judged;
    private final List<SentencePair> pairs;
    private final Progress progress;

    /** The pairs are for BLEU and WER; there may be none. */
    ChoiceScorer(CutMode mode, ReferenceChoices reference, List<SentencePair> pairs, Progress progress) {
        this.mode = mode;
        this.reference = reference;
        this.pairs = pairs;
        this.progress = progress;
        judged = reference.judged();
        if (judged.isEmpty()) {
            throw new InputException(
                    "No word of the test set has several translations and a reference choice among them.",
                    "Use a larger test set, and check that its two files are in the right order.");
        }
    }

    ComparisonTable table(List<ComparedSystem> systems) {
        List<List<Marks>> marks = systems.stream().map(this::marks).toList();
        // Each word is spelt by its place, so the word error rate is the share of wrong choices.
        List<Evaluation> errors = compare(
                Metric.WER,
                judged.stream().map(n -> List.of(verdicts(n, place -> true))).toList(),
                marks.stream()
                        .map(all -> all.stream().map(Marks::verdicts).toList())
                        .toList());
        List<List<String>> references =
                pairs.stream().map(SentencePair::references).toList();
        List<List<String>> translations = translations(systems);
        List<Evaluation> bleu = compare(Metric.BLEU, references, translations);
        List<Evaluation> wer = compare(Metric.WER, references, translations);
        List<ComparisonTable.Row> rows = new ArrayList<>();
        for (int i = 0; i < systems.size(); i++) {
            ComparedSystem system = systems.get(i);
            int called = marks.get(i).stream().mapToInt(Marks::called).sum();
            rows.add(new ComparisonTable.Row(
                    system.name(),
                    system.rules(),
                    system.rules().isPresent() ? OptionalInt.of(called) : OptionalInt.empty(),
                    errors.get(i),
                    pairs.isEmpty() ? Optional.empty() : Optional.of(bleu.get(i)),
                    pairs.isEmpty() ? Optional.empty() : Optional.of(wer.get(i))));
        }
        return new ComparisonTable(
                judged.stream().mapToInt(n -> reference.places(n).length).sum(), judged.size(), rows);
    }

    private List<Marks> marks(ComparedSystem system) {
        List<Marks> marks = new ArrayList<>();
        progress.inBatches("Choosing by " + system.name(), judged, n -> marks(system, n), marks::addAll);
        return marks;
    }

    private Marks marks(ComparedSystem system, int sentence) {
        List<Word> words = reference.ambiguous().get(sentence);
        List<Word> selected = system.choose().apply(words);
        return new Marks(verdicts(sentence, place -> reference.isRight(sentence, place, selected.get(place))), (int)
                IntStream.of(reference.places(sentence))
                        .filter(place -> words.get(place).isDecidedAs(selected.get(place)))
                        .count());
    }

    private String verdicts(int sentence, IntPredicate isRight) {
        return IntStream.of(reference.places(sentence))
                .mapToObj(place -> isRight.test(place) ? "right" + place : "wrong")
                .collect(Collectors.joining(" "));
    }

    /** By system, then by sentence. */
    private List<List<String>> translations(List<ComparedSystem> systems) {
        List<List<String>> bySentence = new ArrayList<>();
        progress.inBatches("Translating the test set", pairs, pair -> translations(systems, pair), bySentence::addAll);
        return IntStream.range(0, systems.size())
                .mapToObj(i -> bySentence.stream().map(all -> all.get(i)).toList())
                .toList();
    }

    /** Systems mostly agree, and then the sentence is translated once. */
    private List<String> translations(List<ComparedSystem> systems, SentencePair pair) {
        List<Token> tokens = mode.lookUp(pair.source());
        List<Word> words = mode.words(tokens);
        Map<List<Word>, String> done = new HashMap<>();
        return systems.stream()
                .map(system ->
                        done.computeIfAbsent(system.choose().apply(words), selected -> mode.finish(tokens, selected)))
                .toList();
    }

    /** Tests each system against the last. */
    private static List<Evaluation> compare(Metric metric, List<List<String>> references, List<List<String>> systems) {
        if (references.isEmpty()) {
            return List.of();
        }
        List<List<String>> lastFirst = new ArrayList<>(systems);
        Collections.rotate(lastFirst, 1);
        List<Evaluation> scores =
                new ArrayList<>(Evaluation.compare(Scorer.of(metric, references), lastFirst, Bootstrap.DEFAULT));
        Collections.rotate(scores, -1);
        return scores;
    }
}
