package org.pairwright.pair.effect;

import it.unimi.dsi.fastutil.ints.IntImmutableList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.pairwright.corpus.read.Languages;
import org.pairwright.corpus.read.ParallelCorpus;
import org.pairwright.corpus.read.SavedText;
import org.pairwright.corpus.read.SentencePair;
import org.pairwright.engine.pipeline.Pipeline;
import org.pairwright.pair.modes.Mode;
import org.pairwright.source.Diagnostic;

/**
 * A corpus to translate.
 *
 * @param references for each sentence; empty for source text alone
 * @param numbers each sentence's place in its file, from 1
 * @param warnings what was skipped or assumed in reading it
 */
public record Sentences(
        List<String> sources, List<List<String>> references, List<Integer> numbers, List<Diagnostic> warnings) {
    public Sentences {
        sources = List.copyOf(sources);
        references = List.copyOf(references);
        numbers = new IntImmutableList(numbers);
        warnings = List.copyOf(warnings);
    }

    private Sentences(List<String> sources, List<List<String>> references) {
        this(
                sources,
                references,
                IntStream.rangeClosed(1, sources.size()).boxed().toList(),
                List.of());
    }

    public static Sentences of(List<String> sources) {
        return new Sentences(sources, List.of());
    }

    /** The pairs that pass the test, each under its number in the whole. */
    public static Sentences of(ParallelCorpus corpus, Predicate<SentencePair> isWanted) {
        List<Integer> numbers = IntStream.rangeClosed(1, corpus.size())
                .filter(number -> isWanted.test(corpus.pairs().get(number - 1)))
                .boxed()
                .toList();
        ParallelCorpus wanted = ParallelCorpus.of(
                numbers.stream().map(number -> corpus.pairs().get(number - 1)).toList());
        return new Sentences(wanted.sources(), wanted.references(), numbers, corpus.warnings());
    }

    public static Sentences of(ParallelCorpus corpus) {
        return of(corpus, pair -> true);
    }

    public static Sentences read(CorpusChoice corpus, Pipeline pipeline) {
        return corpus.sourceOnly()
                ? of(SavedText.read(corpus.files().get(0), corpus.encodings()).sentences())
                : of(corpus.read(pipeline));
    }

    public int size() {
        return sources.size();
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
                        ? new Sentences(targets, sources.stream().map(List::of).toList())
                        : of(targets));
    }
}
