package org.pairwright.corpus.align;

import static org.assertj.core.api.Assertions.assertThat;

import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.pairwright.testing.Dice;
import org.pairwright.testing.NaivePhrases;

class PhraseSpansTest {
    @Property(tries = 300, seed = "1")
    void extractsWhatTheDefinitionAllows(@ForAll long seed) {
        Dice dice = new Dice(seed);
        int sourceLength = dice.below(11);
        int targetLength = dice.below(11);
        int maxLength = 1 + dice.below(7);
        Links links = NaivePhrases.randomLinks(dice, sourceLength, targetLength);
        assertThat(new PhraseSpans(links, sourceLength, targetLength).upTo(maxLength))
                .containsExactlyInAnyOrderElementsOf(NaivePhrases.of(links, sourceLength, targetLength, maxLength));
    }

    @Test
    void countsAPhrasesLinksFromItsStart() {
        Links links = Links.of(0, 0, 1, 3, 2, 2, 3, 4);
        assertThat(links.within(new PhraseSpan(1, 3, 1, 4))).hasToString("0-2 1-1");
        assertThat(links.inverted()).hasToString("0-0 2-2 3-1 4-3");
    }
}
