package org.pairwright.corpus.phrase.decode;

import java.util.ArrayList;
import java.util.List;

/** A sentence's options, made ready once for any number of searches by the decoder that prepared them. */
public final class Choices {
    final int length;
    /** By first word, then by number of words less one. */
    final List<List<List<Choice>>> bySpan = new ArrayList<>();

    Choices(int length, List<Option> options, List<Fluency> fluencies) {
        this.length = length;
        for (int from = 0; from < length; from++) {
            bySpan.add(new ArrayList<>());
        }
        for (Option option : options) {
            List<List<Choice>> byLength = bySpan.get(option.from());
            while (byLength.size() < option.to() - option.from()) {
                byLength.add(new ArrayList<>());
            }
            byLength.get(option.to() - option.from() - 1).add(new Choice(option, fluencies));
        }
        for (int from = 0; from < length; from++) {
            if (bySpan.get(from).isEmpty() || bySpan.get(from).get(0).isEmpty()) {
                throw new IllegalArgumentException("Word " + from + " has no option of its own");
            }
        }
    }
}
