package org.pairwright.learn.hybrid.options;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.pairwright.corpus.phrase.decode.Option;

/** A word is copied only if nothing translates it. */
final class Copies {
    private Copies() {}

    /** Drops the copies, which have no origin, of words that have another one-word option. */
    static List<Option> onlyWhereNeeded(List<Option> options) {
        BitSet translated = new BitSet();
        for (Option option : options) {
            if (option.origin() != null && option.to() == option.from() + 1) {
                translated.set(option.from());
            }
        }
        List<Option> kept = new ArrayList<>();
        for (Option option : options) {
            if (option.origin() != null || !translated.get(option.from())) {
                kept.add(option);
                if (option.origin() == null) {
                    translated.set(option.from());
                }
            }
        }
        return kept;
    }
}
