package org.pairwright.pair.effect;

import java.util.List;
import java.util.Optional;
import org.pairwright.corpus.read.Languages;
import org.pairwright.corpus.read.MemoryNeed;
import org.pairwright.corpus.read.ParallelCorpus;
import org.pairwright.corpus.read.SavedText;
import org.pairwright.engine.pipeline.Pipeline;
import org.pairwright.pair.modes.Mode;
import org.pairwright.source.Diagnostic;

/**
 * A corpus to translate.
 *
 * @param references for each sentence; empty for source text alone
 * @param warnings what was skipped or assumed in reading it
 */
public record Sentences(List<String> sources, List<List<String>> references, List<Diagnostic> warnings) {
    public Sentences {
        sources = List.copyOf(sources);
        references = List.copyOf(references);
        warnings = List.copyOf(warnings);
    }

    public static Sentences of(List<String> sources) {
        return new Sentences(sources, List.of(), List.of());
    }

    public static Sentences read(CorpusChoice corpus, Pipeline pipeline) {
        if (corpus.sourceOnly()) {
            SavedText file = SavedText.read(corpus.files().get(0), corpus.encodings());
            List<String> sources = file.sentences();
            MemoryNeed.TRANSLATING.require(file.path(), 2L * file.text().length(), sources.size());
            return of(sources);
        }
        ParallelCorpus parallel = corpus.read(pipeline);
        return new Sentences(parallel.sources(), parallel.references(), parallel.warnings());
    }

    public boolean hasReferences() {
        return !references.isEmpty();
    }

    List<String> referencesOf(int sentence) {
        return hasReferences() ? references.get(sentence) : List.of();
    }

    /** What another mode can use of the corpus that is attached to this one: it may be a variant, or the way back. */
    Optional<Sentences> lentTo(Mode other, Mode own) {
        if (Languages.same(other.sourceLanguage(), own.sourceLanguage())) {
            return Optional.of(Languages.same(other.targetLanguage(), own.targetLanguage()) ? this : of(sources));
        }
        if (!hasReferences() || !Languages.same(other.sourceLanguage(), own.targetLanguage())) {
            return Optional.empty();
        }
        List<String> targets = references.stream().map(all -> all.get(0)).toList();
        return Optional.of(
                Languages.same(other.targetLanguage(), own.sourceLanguage())
                        ? new Sentences(targets, sources.stream().map(List::of).toList(), List.of())
                        : of(targets));
    }
}
