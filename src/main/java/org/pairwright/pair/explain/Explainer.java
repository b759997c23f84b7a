package org.pairwright.pair.explain;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.pairwright.engine.pipeline.Trace;
import org.pairwright.engine.report.MarkExplanation;
import org.pairwright.engine.stage.StageRole;
import org.pairwright.engine.stream.Origin;
import org.pairwright.engine.stream.Reading;
import org.pairwright.pair.Snapshot;
import org.pairwright.pair.edit.EntryFinder;

/** Explains the words of a mode's traces. It reads the dictionaries' sources only when it must. Threads may share it. */
public final class Explainer {
    private final Snapshot mode;
    private final EntryFinder entries;
    private final DictionaryFacts dictionaries;

    public Explainer(Snapshot mode) {
        this.mode = mode;
        entries = new EntryFinder(mode);
        dictionaries = new DictionaryFacts(mode, entries);
    }

    /** For the reports of a trace: one for each different marked word, in the order of the source. */
    public List<MarkExplanation> remarks(Trace trace) {
        Set<String> seen = new HashSet<>();
        return MarkedWord.allIn(trace).stream()
                .filter(word -> seen.add(word.mark().sign() + word.form()))
                .map(word -> explain(trace, word).remark())
                .toList();
    }

    /** Those of the marked words that share a source word with this origin. */
    public List<Explanation> marks(Trace trace, Origin origin) {
        return MarkedWord.allIn(trace).stream()
                .filter(word -> word.origin().overlaps(origin))
                .map(word -> explain(trace, word))
                .toList();
    }

    /** What may be wrong with the source words of this origin, although nothing marks it. */
    public List<Explanation> doubts(Trace trace, Origin origin) {
        return new UnmarkedCauses(mode, entries, trace, origin).all();
    }

    /** The word's entries in the three dictionaries, as far as they have sources. */
    public List<Fix.Open> entries(Trace trace, Origin origin) {
        return new WordEntries(entries, trace, origin).all();
    }

    private Explanation explain(Trace trace, MarkedWord word) {
        ExplanationBuilder wording = new ExplanationBuilder();
        switch (word.mark()) {
            case UNKNOWN -> new UnknownWord(dictionaries, trace, word, wording).explain();
            case UNTRANSLATED -> new UntranslatedWord(dictionaries, word, wording).explain();
            default -> new UngeneratedWord(dictionaries, trace, word, wording).explain();
        }

        if (word.mark() != Reading.Mark.UNKNOWN) {
            new ContextRules(trace, word.origin())
                    .explain(
                            word.mark() == Reading.Mark.UNTRANSLATED ? StageRole.PRETRANSFER : StageRole.TRANSFER,
                            wording);
        }
        return wording.about(word.shown(), word.origin(), mode);
    }
}
