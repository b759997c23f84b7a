package org.pairwright.learn.hybrid.training;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.pairwright.corpus.lm.LanguageModel;
import org.pairwright.corpus.read.CorpusReader;
import org.pairwright.corpus.read.Encodings;
import org.pairwright.corpus.read.SavedText;
import org.pairwright.corpus.read.SentencePair;
import org.pairwright.engine.pipeline.Pipeline;
import org.pairwright.engine.pipeline.RunOptions;
import org.pairwright.learn.heldout.HeldOut;
import org.pairwright.learn.hybrid.Digest;
import org.pairwright.learn.hybrid.Extras;
import org.pairwright.learn.hybrid.Strategy;
import org.pairwright.learn.review.StateDigest;
import org.pairwright.pair.Pair;
import org.pairwright.source.InputException;
import org.pairwright.source.SourceLocation;

/**
 * All that training reads, in memory.
 *
 * @param toTranslate the text whose phrases are added to the corpus, by the strategies that do so
 * @param wholeDictionary whether other text may come too, so that those strategies need every entry
 * @param systems the rule-based systems for a synthetic corpus, the pair first
 */
public record TrainingData(
        List<SentencePair> corpus,
        List<String> targetText,
        List<LanguageModel> languageModels,
        List<String> sourceText,
        List<String> toTranslate,
        boolean wholeDictionary,
        List<RuleSystem> systems) {
    /** A translation of a line is empty if the system has none. The digest changes when its translations would. */
    public record RuleSystem(String name, String digest, UnaryOperator<String> translation) {
        public static RuleSystem of(Pair pair, String mode) {
            RunOptions options = RunOptions.DEFAULT.withoutMarks();
            Pipeline pipeline = pair.load(mode, options).pipeline();
            return new RuleSystem(
                    mode, StateDigest.of(pair.snapshot(mode, options), List.of()), pipeline::translateLine);
        }
    }

    /** Reads the extras' files, and leaves the held-out sentences out of them. The corpus must be without them already. */
    public static TrainingData read(Pair pair, String mode, Training.Pairs corpus, Extras extras, HeldOut heldOut) {
        Encodings encodings = extras.encodings();
        List<String> wholeSourceText = new ArrayList<>();
        List<String> sourceText = new ArrayList<>();
        for (String file : extras.sourceTexts()) {
            List<String> lines = lines(List.of(file), encodings);
            wholeSourceText.addAll(lines);
            sourceText.addAll(heldOut.text(Path.of(file), filled(lines)));
        }
        List<RuleSystem> systems = new ArrayList<>(List.of(RuleSystem.of(pair, mode)));
        for (String system : extras.systems()) {
            if (Extras.namesFile(system)) {
                systems.add(fromFile(
                        SavedText.read(Path.of(system), encodings),
                        sourceLines(corpus, encodings),
                        wholeSourceText,
                        heldOut));
            } else if (pair.modeNames().contains(system)) {
                systems.add(RuleSystem.of(pair, system));
            } else {
                throw new InputException(
                        "\"" + system + "\" is neither a file nor a mode of the pair.",
                        "Name a mode, or a file with a translation of each source line.");
            }
        }
        return new TrainingData(
                corpus.pairs(),
                extras.targetTexts().stream()
                        .flatMap(file -> heldOut.text(Path.of(file), filled(lines(List.of(file), encodings))).stream())
                        .toList(),
                extras.languageModels().stream()
                        .map(file -> heldOut.readModel(Path.of(file)))
                        .toList(),
                sourceText,
                filled(lines(extras.toTranslate(), encodings)),
                extras.toTranslate().isEmpty(),
                systems);
    }

    public TrainingData withCorpus(List<SentencePair> pairs) {
        return new TrainingData(pairs, targetText, languageModels, sourceText, toTranslate, wholeDictionary, systems);
    }

    /** With more text to translate, which may be the last. */
    public TrainingData withTextToCome(List<String> more, boolean isAll) {
        return new TrainingData(
                corpus,
                targetText,
                languageModels,
                sourceText,
                Stream.concat(toTranslate.stream(), more.stream()).toList(),
                wholeDictionary && !isAll,
                systems);
    }

    public RuleSystem rules() {
        return systems.get(0);
    }

    /** Refuses a strategy that would have nothing to learn from. */
    public void require(Strategy strategy) {
        if (corpus.isEmpty() && strategy.needsCorpus()) {
            throw new InputException(
                    "The strategy " + strategy.label() + " has nothing to learn from without a corpus.",
                    "Give a corpus, or choose a strategy that takes phrases from the pair, such as the default.");
        }
        if (corpus.isEmpty() && strategy.isSynthetic() && sourceText.isEmpty()) {
            throw new InputException(
                    "The strategy " + strategy.label() + " has no text for the rules to translate.",
                    "Give a corpus, or source text with --source-text.");
        }
    }

    /** Of all that every strategy trains on. */
    public String digest() {
        return Digest.of(List.of(
                corpus,
                Digest.of(targetText),
                Digest.of(sourceText),
                languageModels.stream().map(LanguageModel::fingerprint).toList(),
                systems.stream().map(RuleSystem::digest).toList()));
    }

    /** With those that are skipped in line-aligned files, and those that are held out. */
    private static List<String> sourceLines(Training.Pairs corpus, Encodings encodings) {
        List<String> sources = corpus.all().stream().map(SentencePair::source).toList();
        // The second file holds them if the corpus was turned round.
        return corpus.files().stream()
                .filter(file -> corpus.files().size() == 2)
                .map(file -> lines(SavedText.read(file, encodings)))
                .filter(lines -> Set.copyOf(lines).containsAll(sources))
                .findFirst()
                .orElse(sources);
    }

    /** The file translates the extra source text, or the corpus's, or one after the other. Its last lines may be blank. */
    private static RuleSystem fromFile(SavedText file, List<String> corpus, List<String> sourceText, HeldOut heldOut) {
        List<String> lines = lines(file);
        int withBlanks = file.lines().size();
        List<String> sources = Stream.of(
                        sourceText,
                        corpus,
                        Stream.concat(corpus.stream(), sourceText.stream()).toList())
                .filter(text -> !text.isEmpty() && text.size() >= lines.size() && text.size() <= withBlanks)
                .min(Comparator.comparingInt(List::size))
                .orElseThrow(() -> new InputException(
                        SourceLocation.of(file.path()),
                        "It has " + lines.size() + " lines, but the corpus has " + corpus.size()
                                + " and the source text " + sourceText.size() + ".",
                        "Give a translation of each line of either, or of both in that order."));
        List<SentencePair> pairs = heldOut.translations(
                file.path(),
                IntStream.range(0, lines.size())
                        .mapToObj(i -> new SentencePair(sources.get(i), List.of(lines.get(i))))
                        .toList());
        Map<String, String> translations = new HashMap<>();
        pairs.forEach(pair ->
                translations.putIfAbsent(pair.source(), pair.references().get(0)));
        return new RuleSystem(file.path().toString(), Digest.of(pairs), line -> translations.getOrDefault(line, ""));
    }

    private static List<String> lines(List<String> files, Encodings encodings) {
        return files.stream()
                .flatMap(file -> lines(SavedText.read(Path.of(file), encodings)).stream())
                .toList();
    }

    /** Without the blank lines at the end. */
    private static List<String> lines(SavedText file) {
        return file.text().stripTrailing().lines().map(CorpusReader::tidy).toList();
    }

    private static List<String> filled(List<String> lines) {
        return lines.stream().filter(line -> !line.isEmpty()).toList();
    }
}
