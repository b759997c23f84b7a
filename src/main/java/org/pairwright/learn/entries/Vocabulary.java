package org.pairwright.learn.entries;

import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.pairwright.engine.dictionary.Lexicon;
import org.pairwright.engine.pipeline.Pipeline;
import org.pairwright.engine.pipeline.StageKind;
import org.pairwright.pair.edit.OpenMode;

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
                OpenMode.requireLexicon(pipeline, StageKind.ANALYSIS),
                OpenMode.requireLexicon(pipeline, StageKind.BILINGUAL),
                OpenMode.requireLexicon(pipeline, StageKind.GENERATION));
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

    Models models(String category) {
        return models.computeIfAbsent(category, key -> {
            List<Bilingual.WordPair> pairs = bilingual.pairs(category).toList();
            return new Models(
                    new Analogy(source, category, pairs.stream().map(Bilingual.WordPair::source)),
                    new Analogy(target, category, pairs.stream().map(Bilingual.WordPair::target)),
                    new TagLinks(pairs, source, target, category));
        });
    }
}
