package org.pairwright.engine.tagger.perceptron;

import java.util.List;
import java.util.stream.Collectors;
import org.pairwright.engine.tagger.LabelPatterns;
import org.pairwright.engine.tagger.SerialInput;

/** The labels of a tagset, which features use in place of a morpheme's own tags. */
final class CoarseTags {
    private final List<String> names;
    private final int undefined;
    private final LabelPatterns patterns;

    /** Stored as the open labels, the names, their numbers, constants, ambiguity classes and the patterns. */
    CoarseTags(SerialInput in) {
        in.readList(in::readInt);
        names = in.readList(() -> FeatureOperations.bytes(in.readText()));
        undefined = in.below(in.readMap(in::readText, in::readInt).getOrDefault("TAG_kUNDEF", -1), names.size());
        in.readMap(in::readText, in::readInt);
        in.readList(() -> in.readList(in::readInt));
        patterns = LabelPatterns.read(in, names.size());
    }

    String of(Described.Part morpheme) {
        String name = morpheme.coarseTag;
        if (name == null) {
            int label = patterns.labelOf(morpheme.source);
            name = names.get(label == LabelPatterns.NO_LABEL ? undefined : label);
            morpheme.coarseTag = name;
        }
        return name;
    }

    List<String> ofReadings(Described.Word word) {
        return word.readings.stream()
                .map(reading -> reading.morphemes.stream().map(this::of).collect(Collectors.joining("+")))
                .toList();
    }
}
