package org.pairwright.learn.entries;

import static org.pairwright.learn.grammar.Tags.NOUN;

import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.pairwright.engine.pipeline.Pipeline;
import org.pairwright.engine.stage.Lexicon;
import org.pairwright.engine.stage.StageKind;
import org.pairwright.learn.entries.Bilingual.WordPair;
import org.pairwright.learn.grammar.PhraseGrammar;

/** What a mode's three dictionaries know. Threads may share it. */
final class Vocabulary {
    /** What the words of one category teach about a new one. */
    record Models(Analogy source, Analogy target, TagLinks links) {}

    private final Morphology source;
    private final Morphology target;
    private final Bilingual bilingual;
    private final Map<String, Models> models = new ConcurrentHashMap<>();

    Vocabulary(Pipeline pipeline) {
        this(
                pipeline.requireLexicon(StageKind.ANALYSIS),
                pipeline.requireLexicon(StageKind.BILINGUAL),
                pipeline.requireLexicon(StageKind.GENERATION));
    }

    Vocabulary(Lexicon analyser, Lexicon translations, Lexicon generator) {
        bilingual = new Bilingual(translations);
        source = new Morphology(analyser, analyser.inverse());
        target = new Morphology(generator.inverse(), generator);
    }

    Morphology source() {
        return source;
    }

    Morphology target() {
        return target;
    }

    Bilingual bilingual() {
        return bilingual;
    }

    /** The source language, with the phrases that the grammar allows. */
    Language sourceLanguage(PhraseGrammar grammar) {
        LanguageStudy study = new LanguageStudy(source, grammar, category -> lemmas(category, WordPair::source));
        return new Language(
                source,
                grammar,
                category -> models(category).source(),
                () -> new Language.Habits(study.isHeadLast(), Map.of()));
    }

    Language targetLanguage(PhraseGrammar grammar, UnaryOperator<String> postGeneration) {
        LanguageStudy study = new LanguageStudy(target, grammar, category -> lemmas(category, WordPair::target));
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
