package org.pairwright.pair.language;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.pairwright.engine.pipeline.Pipeline;
import org.pairwright.engine.stage.Lexicon;
import org.pairwright.engine.stage.StageRole;
import org.pairwright.engine.stream.Escapes;
import org.pairwright.engine.stream.Reading;

/**
 * The lemmas, tags and translations of a mode's dictionaries as they run, so compiled ones serve as well as sources.
 * Lemmas come in order, each with its parts of speech.
 */
public final class PairWords {
    public static final PairWords NONE = new PairWords(List.of(), List.of(), List.of());

    /** Bounds the work for one key. A longer prefix brings the lemmas that a short one did not reach. */
    private static final int ENTRIES_READ = 10_000;

    private final List<Lexicon> analysers;
    private final List<Lexicon> bilinguals;
    private final List<Lexicon> generators;

    private PairWords(List<Lexicon> analysers, List<Lexicon> bilinguals, List<Lexicon> generators) {
        this.analysers = analysers;
        this.bilinguals = bilinguals;
        this.generators = generators;
    }

    public static PairWords of(Pipeline pipeline) {
        return new PairWords(
                lexicons(pipeline, StageRole.ANALYSIS),
                Stream.concat(
                                lexicons(pipeline, StageRole.BILINGUAL).stream(),
                                lexicons(pipeline, StageRole.TRANSFER).stream())
                        .toList(),
                lexicons(pipeline, StageRole.GENERATION));
    }

    /** A lemma that has no translation yet is found through the analyser, as far as it begins like its forms. */
    public Map<String, String> sourceLemmas(String prefix) {
        return lemmas(
                prefix,
                Stream.concat(
                        beginning(bilinguals, prefix).map(Lexicon.Entry::input),
                        beginning(analysers, prefix).map(Lexicon.Entry::output)));
    }

    public Map<String, String> targetLemmas(String prefix) {
        return lemmas(prefix, beginning(generators, prefix).map(Lexicon.Entry::input));
    }

    public Map<String, String> translations(String lemma) {
        return lemmas("", entriesOf(lemma).map(Lexicon.Entry::output));
    }

    public List<String> tagsOf(String lemma) {
        return entriesOf(lemma)
                .flatMap(entry -> Reading.parse(entry.input()).tags().stream())
                .distinct()
                .toList();
    }

    public List<String> sourceTags() {
        return tagsOf(analysers.stream());
    }

    public List<String> tags() {
        return tagsOf(Stream.of(analysers, bilinguals, generators).flatMap(List::stream));
    }

    private static List<String> tagsOf(Stream<Lexicon> lexicons) {
        return lexicons.flatMap(lexicon -> lexicon.tags().stream())
                .distinct()
                .sorted()
                .toList();
    }

    private Stream<Lexicon.Entry> entriesOf(String lemma) {
        return lemma.isEmpty()
                ? Stream.empty()
                : bilinguals.stream()
                        .flatMap(lexicon -> lexicon.entriesOf(Escapes.escape(lemma), ENTRIES_READ).stream());
    }

    private static Stream<Lexicon.Entry> beginning(List<Lexicon> lexicons, String prefix) {
        return prefix.isEmpty()
                ? Stream.empty()
                : lexicons.stream()
                        .flatMap(lexicon -> lexicon.entriesBeginning(Escapes.escape(prefix), ENTRIES_READ).stream());
    }

    private static Map<String, String> lemmas(String prefix, Stream<String> forms) {
        Map<String, Set<String>> partsOfSpeech = new HashMap<>();
        forms.map(Reading::parse)
                .filter(reading ->
                        reading.lemma().startsWith(prefix) && !reading.tags().isEmpty())
                .forEach(reading -> partsOfSpeech
                        .computeIfAbsent(reading.lemma(), lemma -> new TreeSet<>())
                        .add(reading.tags().get(0)));
        Map<String, String> lemmas = new TreeMap<>();
        partsOfSpeech.forEach((lemma, tags) -> lemmas.put(lemma, String.join(", ", tags)));
        return lemmas;
    }

    private static List<Lexicon> lexicons(Pipeline pipeline, StageRole kind) {
        return pipeline.steps().stream()
                .filter(step -> step.role() == kind)
                .flatMap(step -> step.stage().lexicon().stream())
                .toList();
    }
}
