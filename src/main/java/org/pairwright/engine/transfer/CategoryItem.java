package org.pairwright.engine.transfer;

import java.util.BitSet;
import java.util.List;
import java.util.Objects;
import org.pairwright.engine.stream.LexicalUnit;
import org.pairwright.engine.stream.Origin;
import org.pairwright.engine.stream.Reading;
import org.pairwright.engine.whynot.Mismatch;
import org.pairwright.engine.whynot.PatternItem;

/**
 * A {@code <pattern-item>} set against the words of one text.
 *
 * @param shapes those of its category
 */
record CategoryItem(String name, BitSet shapes, TransferRules rules, List<InputWord> words) implements PatternItem {
    @Override
    public boolean isFocus() {
        return false;
    }

    @Override
    public BitSet after(BitSet starts) {
        BitSet ends = new BitSet();
        starts.stream()
                .filter(at -> at < words.size() && words.get(at).wordClass().fits(shapes))
                .forEach(at -> ends.set(at + 1));
        return ends;
    }

    @Override
    public Mismatch mismatch(int word) {
        LexicalUnit unit = LexicalUnit.parse(words.get(word).word().text(), Origin.NONE);
        Reading seen = Objects.requireNonNullElse(unit.source(), unit.first());
        if (rules.level() == Level.POSTCHUNK) {
            seen = new Reading(seen.mark(), List.of(new Reading.Morpheme(seen.lemma(), List.of())));
        }
        return Mismatch.of(word, seen, rules.patterns().wordPatterns(shapes));
    }
}
