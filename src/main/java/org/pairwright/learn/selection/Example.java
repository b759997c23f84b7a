package org.pairwright.learn.selection;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.pairwright.learn.selection.Word.Headword;

/**
 * An ambiguous word in its sentence, with a translation that is right there.
 *
 * @param share 1, or less where the evidence is divided among several translations
 */
record Example(List<Word> sentence, int place, String translation, double share) {
    Word word() {
        return sentence.get(place);
    }

    /** Whether both are about the same place in the same sentence. */
    boolean isOfSameWord(Example other) {
        return place == other.place && sentence.equals(other.sentence);
    }

    /** The share of each translation, in the order first met. */
    static Map<String, Double> counts(List<Example> examples) {
        Map<String, Double> counts = new LinkedHashMap<>();
        examples.forEach(example -> counts.merge(example.translation, example.share, Double::sum));
        return counts;
    }

    static String commonest(List<Example> examples) {
        return Collections.max(counts(examples).entrySet(), Map.Entry.comparingByValue())
                .getKey();
    }

    static SortedMap<Headword, List<Example>> byHeadword(List<Example> examples) {
        return new TreeMap<>(examples.stream()
                .collect(Collectors.groupingBy(example -> example.word().headword())));
    }
}
