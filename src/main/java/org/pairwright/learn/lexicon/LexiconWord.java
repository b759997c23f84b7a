package org.pairwright.learn.lexicon;

import java.util.List;
import org.pairwright.engine.stage.StageRole;
import org.pairwright.engine.stream.Reading;
import org.pairwright.learn.entries.coding.Lemmas;

/** A word of the source or the target language. A multiword's queue is written as in {@code take# place}. */
public record LexiconWord(boolean isTarget, String lemma, String category) {
    public static LexiconWord source(Reading reading) {
        return new LexiconWord(false, reading.lemma(), reading.category());
    }

    public static LexiconWord target(Reading reading) {
        return new LexiconWord(true, reading.lemma(), reading.category());
    }

    /** The lemma as it is written in text. */
    public String spelling() {
        return lemma.replace("#", "");
    }

    /** Gives, say, {@code house (n)}. */
    public String readable() {
        return spelling() + " (" + category + ")";
    }

    /** The dictionary that has its forms. */
    StageRole dictionary() {
        return isTarget ? StageRole.GENERATION : StageRole.ANALYSIS;
    }

    /** As stream text. */
    String lexical() {
        return Lemmas.lexical(lemma, List.of(category));
    }

    /** Whether the reading is of this word, with whatever capitals its sentence gave it. */
    boolean isIn(Reading reading) {
        return reading.category().equals(category)
                && (reading.lemma().equals(lemma)
                        || (!Lemmas.hasCapital(lemma) && reading.lemma().equalsIgnoreCase(lemma)));
    }
}
