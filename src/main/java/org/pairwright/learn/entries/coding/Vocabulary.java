package org.pairwright.learn.entries.coding;

import static org.pairwright.learn.entries.grammar.Tags.NOUN;

import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.pairwright.engine.pipeline.Pipeline;
import org.pairwright.engine.stage.Lexicon;
import org.pairwright.engine.stage.StageRole;
import org.pairwright.engine.stream.Reading;
import org.pairwright.learn.entries.coding.Bilingual.Link;
import org.pairwright.learn.entries.coding.Bilingual.WordPair;
import org.pairwright.learn.entries.grammar.PhraseGrammar;
import org.pairwright.pair.Snapshot;
import org.pairwright.pair.edit.EntryFiles;
import org.pairwright.pair.edit.NewWord;
import org.pairwright.pair.edit.WordForm;

/** What a mode's three dictionaries know. Threads may share it. */
final class Vocabulary {
    /** What the words of one category teach about a new one. */
    record Models(Analogy source, Analogy target, TagLinks links) {}

    private final Lexicon analyser;
    private final Lexicon generator;
    private final Optional<Morphology> trimmed;
    private final Optional<EntryFiles> files;
    private final Morphology source;
    private final Morphology target;
    private final Bilingual bilingual;
    private final Categories categories;
    private final Map<String, Models> models = new ConcurrentHashMap<>();

    /** With what the sources have and the mode does not run: words that trimming hides, and one-way entries. */
    static Vocabulary of(Snapshot mode, EntryFiles files) {
        Optional<Lexicon> untrimmed = mode.untrimmedAnalyser();
        Lexicon analyser = mode.pipeline().requireLexicon(StageRole.ANALYSIS);
        return new Vocabulary(
                untrimmed.orElse(analyser),
                mode.pipeline().requireLexicon(StageRole.BILINGUAL),
                mode.pipeline().requireLexicon(StageRole.GENERATION),
                untrimmed.map(whole -> new Morphology(analyser, analyser.inverse())),
                Optional.of(files));
    }

    /** Only what the stages show, which is all that the first release went by. */
    static Vocabulary ofStages(Pipeline pipeline) {
        return new Vocabulary(
                pipeline.requireLexicon(StageRole.ANALYSIS),
                pipeline.requireLexicon(StageRole.BILINGUAL),
                pipeline.requireLexicon(StageRole.GENERATION),
                Optional.empty(),
                Optional.empty());
    }

    private Vocabulary(
            Lexicon analyser,
            Lexicon translations,
            Lexicon generator,
            Optional<Morphology> trimmed,
            Optional<EntryFiles> files) {
        this.analyser = analyser;
        this.generator = generator;
        this.trimmed = trimmed;
        this.files = files;
        bilingual = new Bilingual(translations);
        categories = new Categories(
                bilingual.categories(),
                Stream.of(analyser, translations, generator)
                        .flatMap(lexicon -> lexicon.tags().stream())
                        .collect(Collectors.toSet()));
        source = new Morphology(analyser, analyser.inverse());
        target = new Morphology(generator.inverse(), generator);
    }

    /** The other direction, whose bilingual dictionary this is. */
    Vocabulary reversed(Lexicon translations) {
        return new Vocabulary(
                generator.inverse(), translations, analyser.inverse(), Optional.empty(), Optional.empty());
    }

    Optional<NewWord> oneWayWord(StageRole stage, String lemma, String category) {
        return files.flatMap(sources -> sources.oneWayWord(stage, lemma, category))
                .filter(word -> Lemmas.spells(word, lemma.replace("#", "")));
    }

    List<WordPair> oneWayTranslations(String lemma, String category) {
        return Bilingual.grouped(files.stream()
                .flatMap(sources -> sources.oneWayTranslations(lemma, category).stream())
                .map(each -> new Lexicon.Entry(each.source(), each.target())));
    }

    /** Whether the analyser reads any of the word's forms already. */
    boolean isHomograph(NewWord word) {
        return word.forms().stream()
                .anyMatch(form -> !analyser.analyses(form.surface()).isEmpty());
    }

    /** See {@link Additions#analysable}. Trimming keeps a form if all its joined words have a translation. */
    List<WordForm> analysable(Inflection word, Collection<Link> added) {
        List<WordForm> own = word.added().map(NewWord::forms).orElse(List.of());
        if (trimmed.isEmpty()) {
            return own;
        }
        String lemma = word.word().lemma();
        String category = word.word().category();
        Set<WordForm> running = Set.copyOf(trimmed.get().forms(lemma, category));
        return Stream.concat(own.stream(), source.forms(lemma, category).stream())
                .filter(form -> !running.contains(form))
                .filter(form -> added.stream().anyMatch(link -> link.covers(Lemmas.tagsOf(form)))
                        || isTranslated(lemma, Lemmas.tagsOf(form)))
                .filter(form -> Reading.parse(form.lexical()).morphemes().stream()
                        .skip(1)
                        .allMatch(joined -> isTranslated(joined.lemma().replaceFirst("#.*", ""), joined.tags())))
                .toList();
    }

    private boolean isTranslated(String lemma, List<String> tags) {
        return !tags.isEmpty()
                && bilingual.translationsOf(lemma, tags.get(0)).stream()
                        .flatMap(pair -> pair.links().stream())
                        .anyMatch(link -> link.covers(tags));
    }

    boolean isTrimmed() {
        return trimmed.isPresent();
    }

    Morphology source() {
        return source;
    }

    Morphology target() {
        return target;
    }

    Categories categories() {
        return categories;
    }

    Bilingual bilingual() {
        return bilingual;
    }

    /** The source language, with the phrases that the grammar allows. */
    Language sourceLanguage(PhraseGrammar grammar) {
        GrammarInference study = new GrammarInference(source, grammar, category -> lemmas(category, WordPair::source));
        return new Language(
                source,
                grammar,
                category -> models(category).source(),
                () -> new Language.Habits(study.isHeadLast(), Map.of()));
    }

    Language targetLanguage(PhraseGrammar grammar, UnaryOperator<String> postGeneration) {
        GrammarInference study = new GrammarInference(target, grammar, category -> lemmas(category, WordPair::target));
        return new Language(
                target,
                grammar,
                category -> models(category).target(),
                () -> new Language.Habits(
                        study.isHeadLast(), study.contractions(postGeneration, bilingual.categories())));
    }

    private List<String> lemmas(String category, Function<WordPair, String> side) {
        Stream<WordPair> multiwords = category.equals(NOUN) ? bilingual.nounMultiwords() : Stream.empty();
        return Stream.concat(bilingual.pairs(category), multiwords)
                .map(side)
                .distinct()
                .toList();
    }

    Models models(String category) {
        return models.computeIfAbsent(category, key -> {
            List<WordPair> pairs = bilingual.pairs(category).toList();
            return new Models(
                    new Analogy(source, category, pairs.stream().map(WordPair::source)),
                    new Analogy(target, category, pairs.stream().map(WordPair::target)),
                    new TagLinks(pairs, source, target, category));
        });
    }
}
