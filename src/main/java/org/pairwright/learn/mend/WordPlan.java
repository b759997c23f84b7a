package org.pairwright.learn.mend;

import java.util.List;
import java.util.stream.Collectors;
import org.pairwright.learn.entries.coding.Inflection;
import org.pairwright.pair.PairEdit;

/**
 * What a request for a word comes to. A word that is not given yet has no choices, and then nothing is changed.
 *
 * @param sources how the source word may inflect; the first is the one used
 */
public record WordPlan(List<Choice> sources, List<Choice> targets, boolean isBothWays, PairEdit edit) {
    /** A way to inflect, and its name: the paradigm, or the word that it follows. */
    public record Choice(Inflection inflection, String name) {
        private static final int SPELLINGS_SHOWN = 4;

        /** Gives, say, {@code casa__n (n.f): mesa, mesas}. */
        public String summary() {
            List<String> spellings = inflection.spellings();
            return name + " (" + String.join(".", inflection.fixedTags()) + "): "
                    + spellings.stream().limit(SPELLINGS_SHOWN).collect(Collectors.joining(", "))
                    + (spellings.size() > SPELLINGS_SHOWN ? "…" : "");
        }
    }

    static final WordPlan NONE = new WordPlan(List.of(), List.of(), false, PairEdit.NONE);

    public WordPlan {
        sources = List.copyOf(sources);
        targets = List.copyOf(targets);
    }
}
