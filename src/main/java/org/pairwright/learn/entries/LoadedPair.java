package org.pairwright.learn.entries;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.pairwright.engine.pipeline.Pipeline;
import org.pairwright.engine.pipeline.RunOptions;
import org.pairwright.learn.review.Baseline;
import org.pairwright.learn.review.Baseline.Place;
import org.pairwright.learn.review.Effect;
import org.pairwright.learn.review.Measurement;
import org.pairwright.learn.review.Proposal;
import org.pairwright.pair.Pair;
import org.pairwright.pair.edit.Additions;
import org.pairwright.pair.edit.EntryFiles;
import org.pairwright.pair.edit.NewWord;
import org.pairwright.source.InputException;

/** A mode at one moment, marks off, ready to code entries and try them. Threads may share it. */
final class LoadedPair {
    private final String mode;
    private final Pipeline pipeline;
    private final EntryFiles files;
    private final Vocabulary vocabulary;

    LoadedPair(Pair pair, String mode, RunOptions options, Map<Path, String> drafts) {
        this.mode = mode;
        pipeline = pair.reload(mode, options.withoutMarks(), drafts).orThrow().pipeline();
        vocabulary = new Vocabulary(pipeline);
        files = new EntryFiles(pair, mode, drafts);
    }

    /** What the entry's lines carry in the pair's files. */
    static String mark(String mode, Proposal proposal) {
        return ("Pairwright " + mode + ": " + proposal.readable() + ", from " + proposal.origin())
                .replaceAll("\\p{Cc}", " ");
    }

    Pipeline pipeline() {
        return pipeline;
    }

    EntryFiles files() {
        return files;
    }

    Wording wording() {
        return new Wording(vocabulary);
    }

    Coding code(Proposal proposal) {
        return Coder.code(vocabulary, files, proposal, mark(mode, proposal), Map.of());
    }

    /** Codes entries that are written together, so that a target word which two of them need is added once. */
    List<Additions> codeTogether(List<Proposal> proposals) {
        Map<String, Map<String, NewWord>> addedByCategory = new HashMap<>();
        List<Additions> all = new ArrayList<>();
        for (Proposal proposal : proposals) {
            Map<String, NewWord> added = addedByCategory.computeIfAbsent(proposal.category(), key -> new HashMap<>());
            Additions additions = Coder.code(vocabulary, files, proposal, mark(mode, proposal), added)
                    .additions();
            additions.generated().ifPresent(word -> added.put(word.lemma(), word));
            all.add(additions);
        }
        return all;
    }

    /** Retranslates only the sentences in which the entry can fire. */
    Measurement measure(Proposal proposal, Baseline baseline, String state) {
        try {
            Coding coding = code(proposal);
            BitSet sentences = baseline.sentencesWith(triggers(proposal, coding.additions()));
            Pipeline changed = sentences.isEmpty() ? pipeline : files.overlay(pipeline, coding.additions());
            return baseline.measure(changed, sentences, state, coding.today());
        } catch (InputException e) {
            return new Measurement(Effect.blocked(state, e.diagnostics().get(0).message()), List.of());
        }
    }

    /** A new target word also mends the sentences where another word's translation failed for want of it. */
    private static Set<Baseline.Key> triggers(Proposal proposal, Additions additions) {
        Set<Baseline.Key> keys = new HashSet<>(Set.of(Baseline.Key.of(Place.BILINGUAL_INPUT, proposal.source())));
        additions
                .analysed()
                .ifPresent(word -> word.forms().forEach(form -> keys.add(Baseline.Key.of(Place.TEXT, form.surface()))));
        additions.generated().ifPresent(word -> keys.add(Baseline.Key.of(Place.GENERATOR_INPUT, word.lemma())));
        return keys;
    }
}
