package org.pairwright.corpus.read;

import java.util.List;
import java.util.stream.Stream;
import org.pairwright.source.Diagnostic;

/** Sentence pairs in the order of their file, with what was left out and what the reader had to assume. */
public record ParallelCorpus(List<SentencePair> pairs, List<Skipped> skipped, List<Diagnostic> assumptions) {

    public ParallelCorpus {
        pairs = List.copyOf(pairs);
        skipped = List.copyOf(skipped);
        assumptions = List.copyOf(assumptions);
    }

    public static ParallelCorpus of(List<SentencePair> pairs) {
        return new ParallelCorpus(pairs, List.of(), List.of());
    }

    public int size() {
        return pairs.size();
    }

    public List<String> sources() {
        return pairs.stream().map(SentencePair::source).toList();
    }

    /** For each sentence, its references. */
    public List<List<String>> references() {
        return pairs.stream().map(SentencePair::references).toList();
    }

    /**
     * With each source and its first reference changing places.
     *
     * @param keepsMore whether the further references are in the new target language, and so stay
     */
    public ParallelCorpus turned(boolean keepsMore, Diagnostic note) {
        List<SentencePair> turned = pairs.stream()
                .map(pair -> new SentencePair(
                        pair.references().get(0),
                        Stream.concat(
                                        Stream.of(pair.source()),
                                        keepsMore ? pair.references().stream().skip(1) : Stream.empty())
                                .toList()))
                .toList();
        return new ParallelCorpus(
                turned,
                skipped,
                Stream.concat(assumptions.stream(), Stream.of(note)).toList());
    }

    /** What to tell the user: the assumptions, then one warning for each file and reason for skipping. */
    public List<Diagnostic> warnings() {
        return Stream.concat(assumptions.stream(), Skipped.warnings(skipped).stream())
                .toList();
    }
}
