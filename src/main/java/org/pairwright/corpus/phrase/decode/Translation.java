package org.pairwright.corpus.phrase.decode;

import java.util.ArrayList;
import java.util.List;

/**
 * A translation of a whole sentence.
 *
 * @param options in the order of the translation
 * @param features in the order of {@link Decoder#featureNames}
 */
@SuppressWarnings("ArrayRecordComponent")
public record Translation(List<Option> options, float[] features, double score) {
    public List<String> words() {
        List<String> words = new ArrayList<>();
        for (Option option : options) {
            for (int i = 0; i < option.target().size(); i++) {
                words.add(option.target().get(i));
            }
        }
        return words;
    }
}
