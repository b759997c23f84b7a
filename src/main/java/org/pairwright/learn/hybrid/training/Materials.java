package org.pairwright.learn.hybrid.training;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.pairwright.corpus.lm.LanguageModel;
import org.pairwright.corpus.lm.LanguageModelFile;
import org.pairwright.corpus.read.CorpusReader;
import org.pairwright.corpus.read.Encodings;
import org.pairwright.corpus.read.SavedText;
import org.pairwright.corpus.read.SentencePair;
import org.pairwright.engine.pipeline.Pipeline;
import org.pairwright.engine.pipeline.RunOptions;
import org.pairwright.learn.hybrid.Digest;
import org.pairwright.learn.hybrid.Extras;
import org.pairwright.learn.review.ModeState;
import org.pairwright.learn.review.StateDigest;
import org.pairwright.pair.Pair;
import org.pairwright.source.Diagnostic;
import org.pairwright.source.InputException;
import org.pairwright.source.SourceLocation;

/**
 * All that training reads, in memory.
 *
 * @param toTranslate the text whose phrases are added to the corpus, by the strategies that do so
 * @param wholeDictionary whether other text may come too, so that those strategies need every entry
 * @param systems the rule-based systems for a synthetic corpus, the pair first
 */
public record Materials(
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
                    mode, StateDigest.of(new ModeState(pair, mode, options, Map.of())), pipeline::translateLine);
        }
    }

    /** Reads the extras' files. */
    public static Materials read(
            Pair pair, String mode, Training.Pairs corpus, Extras extras, Consumer<Diagnostic> warnings) {
        Encodings encodings = extras.encodings();
        List<String> sourceText = lines(extras.sourceTexts(), encodings);
        List<RuleSystem> systems = new ArrayList<>(List.of(RuleSystem.of(pair, mode)));
        for (String system : extras.systems()) {
            if (Extras.namesFile(system)) {
                systems.add(fromFile(
                        SavedText.read(Path.of(system), encodings), sourceLines(corpus, encodings), sourceText));
            } else if (pair.modeNames().contains(system)) {
                systems.add(RuleSystem.of(pair, system));
            } else {
                throw new InputException(
                        "\"" + system + "\" is neither a file nor a mode of the pair.",
                        "Name a mode, or a file with a translation of each source line.");
            }
        }
        return new Materials(
                corpus.pairs(),
                filled(lines(extras.targetTexts(), encodings)),
                extras.languageModels().stream()
                        .map(file -> LanguageModelFile.read(Path.of(file)))
                        .toList(),
                filled(sourceText),
                filled(lines(extras.toTranslate(), encodings)),
                extras.toTranslate().isEmpty(),
                systems);
    }

    public Materials withCorpus(List<SentencePair> pairs) {
        return new Materials(pairs, targetText, languageModels, sourceText, toTranslate, wholeDictionary, systems);
    }

    /** With more text to translate, which may be the last. */
    public Materials withTextToCome(List<String> more, boolean isAll) {
        return new Materials(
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
    private static RuleSystem fromFile(SavedText file, List<String> corpus, List<String> sourceText) {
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
        Map<String, String> translations = new HashMap<>();
        for (int i = 0; i < lines.size(); i++) {
            translations.putIfAbsent(sources.get(i), lines.get(i));
        }
        return new RuleSystem(file.path().toString(), Digest.of(lines), line -> translations.getOrDefault(line, ""));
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
