package org.pairwright.engine.report;

import java.util.List;
import org.pairwright.engine.stream.LexicalUnit;

/** The direction that text is written in. */
public final class TextDirection {
    private TextDirection() {}

    /** Going by most of its letters, since a translation may begin with an unknown word in the source's script. */
    public static boolean isRightToLeft(String text) {
        return text.codePoints()
                        .map(letter -> switch (Character.getDirectionality(letter)) {
                            case Character.DIRECTIONALITY_RIGHT_TO_LEFT,
                                    Character.DIRECTIONALITY_RIGHT_TO_LEFT_ARABIC -> 1;
                            case Character.DIRECTIONALITY_LEFT_TO_RIGHT -> -1;
                            default -> 0;
                        })
                        .sum()
                > 0;
    }

    /** Whether most of a stage's words, as later stages will use them, run from right to left. */
    public static boolean areRightToLeft(List<LexicalUnit> words) {
        List<String> lemmas = words.stream()
                .flatMap(LexicalUnit::leaves)
                .map(word -> word.first().lemma())
                .filter(lemma -> lemma.codePoints().anyMatch(Character::isLetter))
                .toList();
        return 2 * lemmas.stream().filter(TextDirection::isRightToLeft).count() > lemmas.size();
    }
}
