package org.pairwright.learn.hybrid.training;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.pairwright.corpus.lm.KneserNey;
import org.pairwright.corpus.lm.LanguageModel;
import org.pairwright.corpus.phrase.text.Orthography;
import org.pairwright.corpus.read.CorpusReader;
import org.pairwright.corpus.read.SentencePair;
import org.pairwright.learn.hybrid.options.WordClasses;
import org.pairwright.learn.hybrid.rules.TargetWords;
import org.pairwright.source.Progress;

/** The materials' text, cut into words and true-cased, and the language models of its target side. */
final class Texts {
    private static final int WORD_ORDER = 5;
    private static final int CLASS_ORDER = 6;
    private static final int OWN_CLASSES = 120;

    private final StepStore store;
    private final Progress progress;
    /** The corpus's source side, then the extra source text. */
    private final List<String> sourceLines;

    private final Orthography source;
    private final Orthography target;
    private final List<List<String>> sourceWords;
    private final List<List<String>> targetWords;
    private final Bitext corpus;
    private final Map<String, String> spellings = new HashMap<>();

    Texts(TrainingData materials, StepStore store, Progress progress) {
        this.store = store;
        this.progress = progress;
        List<SentencePair> pairs = materials.corpus();
        sourceLines = Stream.concat(pairs.stream().map(SentencePair::source), materials.sourceText().stream())
                .toList();
        List<String> written =
                withMore(pairs.stream().map(pair -> pair.references().get(0)).toList(), materials.targetText());
        // With no text in the target language at all, the rules' own is the best there is.
        List<String> targetLines = written.isEmpty() ? translations(materials.rules()) : written;
        progress.check("Learning the spelling", 0, 0);
        source = Orthography.learn(sourceLines);
        target = Orthography.learn(targetLines);
        sourceWords = words(source, sourceLines);
        targetWords = words(target, targetLines);
        corpus = paired(targetWords.subList(0, pairs.size()));
    }

    Orthography source() {
        return source;
    }

    Orthography target() {
        return target;
    }

    Bitext corpus() {
        return corpus;
    }

    /** The source text with a system's translation of it. */
    Bitext synthetic(TrainingData.RuleSystem system) {
        return paired(words(target, translations(system)));
    }

    LanguageModel wordModel() {
        progress.check("Training the language model", 0, 0);
        return KneserNey.train(targetWords, WORD_ORDER);
    }

    LanguageModel classModel(TargetWords known) {
        progress.check("Training the model of word classes", 0, 0);
        Map<String, Integer> counts = new HashMap<>();
        targetWords.forEach(sentence -> sentence.forEach(word -> counts.merge(word, 1, Integer::sum)));
        Set<String> commonest = counts.entrySet().stream()
                .sorted(Map.Entry.<String, Integer>comparingByValue().reversed().thenComparing(Map.Entry::getKey))
                .limit(OWN_CLASSES)
                .map(Map.Entry::getKey)
                .collect(Collectors.toSet());
        WordClasses classes = new WordClasses(known, commonest::contains);
        return KneserNey.train(
                targetWords.stream()
                        .map(sentence -> sentence.stream().map(classes::of).toList())
                        .toList(),
                CLASS_ORDER);
    }

    /** Further text often includes the corpus's own. Counting that twice would leave smoothing no rare n-grams to go by. */
    private static List<String> withMore(List<String> corpus, List<String> more) {
        Map<String, Integer> unmatched = new HashMap<>();
        corpus.forEach(line -> unmatched.merge(line, 1, Integer::sum));
        List<String> all = new ArrayList<>(corpus);
        for (String line : more) {
            if (unmatched.getOrDefault(line, 0) > 0) {
                unmatched.merge(line, -1, Integer::sum);
            } else {
                all.add(line);
            }
        }
        return all;
    }

    private List<String> translations(TrainingData.RuleSystem system) {
        return store.lines("translations", () -> List.of(system.digest(), sourceLines), () -> {
            List<String> lines = new ArrayList<>();
            progress.inBatches(
                    "Translating with " + system.name(),
                    sourceLines,
                    line -> CorpusReader.tidy(system.translation().apply(line)),
                    lines::addAll);
            return lines;
        });
    }

    private Bitext paired(List<List<String>> targets) {
        return Bitext.of(IntStream.range(0, targets.size())
                .mapToObj(i -> new Bitext.Segment(sourceWords.get(i), targets.get(i)))
                .toList());
    }

    /** Each word is kept once, however often it occurs. */
    private List<List<String>> words(Orthography orthography, List<String> lines) {
        List<List<String>> sentences = new ArrayList<>();
        progress.inBatches(
                "Cutting text into words",
                lines,
                orthography::words,
                batch -> batch.forEach(sentence -> sentences.add(sentence.stream()
                        .map(word -> spellings.computeIfAbsent(word, same -> same))
                        .toList())));
        return sentences;
    }
}
