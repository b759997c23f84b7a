package org.pairwright.learn.hybrid;

import java.util.List;

/** A translated line, and its phrases in the target's order. */
public record HybridTranslation(String text, List<Phrase> phrases) {
    /**
     * One phrase, both sides as plain text.
     *
     * @param passedOver what the pair gives for exactly this source, if it does not offer this target; otherwise empty
     */
    public record Phrase(String source, String target, Evidence evidence, String passedOver) {}

    public HybridTranslation {
        phrases = List.copyOf(phrases);
    }
}
