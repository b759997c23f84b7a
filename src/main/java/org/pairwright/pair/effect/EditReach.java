package org.pairwright.pair.effect;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.pairwright.engine.stage.PipelineLayout;
import org.pairwright.engine.stage.StageRole;
import org.pairwright.engine.stage.Step;
import org.pairwright.engine.stream.Origin;
import org.pairwright.engine.stream.Tape;
import org.pairwright.engine.trace.Reach;

/** Where two states of a mode may differ on a corpus, and so which trials have the same result in both. */
public final class EditReach {
    private final BitSet sentences = new BitSet();

    /** Those of the stages that go by single words, all of which a footprint has. */
    private final List<Reach> ofWords = new ArrayList<>();

    /** By step, those of the stages that go by the rules that ran. */
    private final Map<Integer, Reach> ofRules = new HashMap<>();

    /** A run of which only one word is known, or only the rules. */
    private record Part(Tape input, Tape output, BitSet rules) implements Reach.Run {
        static Part of(List<String> words, Set<Integer> rules) {
            Tape tape = Tape.of(out -> words.forEach(word -> out.word(word, Origin.NONE)));
            BitSet numbers = new BitSet();
            rules.forEach(numbers::set);
            return new Part(tape, tape, numbers);
        }
    }

    private EditReach() {}

    /** Empty if a stage has changed of which footprints say too little. */
    static Optional<EditReach> of(TranslatedCorpus corpus, PipelineChange change) {
        EditReach found = new EditReach();
        PipelineLayout layout = change.earlier().layout();
        WordPlaces places = WordPlaces.of(change.earlier());
        for (int step = 0; step < change.reaches().size(); step++) {
            Reach reach = change.reaches().get(step);
            Step now = change.pipeline().steps().get(step);
            boolean selects = now.role() == StageRole.SELECTION
                    && step > places.lookUp()
                    && step < layout.end(StageRole.SELECTION);
            if (reach == Reach.NOWHERE) {
                continue;
            }
            if (reach == Reach.EVERYWHERE || now.role() == StageRole.OTHER) {
                return Optional.empty();
            } else if (now.role() == StageRole.TRANSFER) {
                found.ofRules.put(step, reach);
            } else if (selects
                    || step + 1 == places.analysed()
                    || step == places.analysed()
                    || step == places.lookUp()
                    || step == places.generation()) {
                found.ofWords.add(reach);
            } else {
                return Optional.empty();
            }
        }
        for (int i = 0; i < corpus.sentences().size(); i++) {
            TranslatedLine line = corpus.line(i);
            found.sentences.set(
                    i,
                    IntStream.range(0, change.reaches().size())
                            .anyMatch(step ->
                                    line.isReached(step, change.reaches().get(step), change.earlier())));
        }
        return Optional.of(found);
    }

    /** Whether a trial on these sentences, which left this footprint, may now go otherwise. */
    public boolean includes(BitSet tried, Footprint footprint) {
        return sentences.intersects(tried)
                || ofWords.stream()
                        .anyMatch(reach -> footprint.words().stream().anyMatch(word -> includes(reach, word)))
                || footprint.rules().entrySet().stream()
                        .anyMatch(ran -> ofRules.getOrDefault(ran.getKey(), Reach.NOWHERE)
                                .includes(Part.of(List.of(), ran.getValue())));
    }

    static boolean includes(Reach reach, String word) {
        return reach.includes(Part.of(List.of(word), Set.of()));
    }
}
