package org.pairwright.engine.report;

import java.text.Bidi;
import java.util.List;
import org.pairwright.engine.stream.LexicalUnit;

/** The direction that text is written in. */
public final class Scripts {
    private Scripts() {}

    /** Going by its first letter, as a browser does. */
    public static boolean isRightToLeft(String text) {
        return !new Bidi(text, Bidi.DIRECTION_DEFAULT_LEFT_TO_RIGHT).baseIsLeftToRight();
    }

    /** Whether most of a stage's words, as later stages will use them, run from right to left. */
    public static boolean areRightToLeft(List<LexicalUnit> words) {
        List<String> lemmas = words.stream()
                .flatMap(LexicalUnit::leaves)
                .map(word -> word.first().lemma())
                .filter(lemma -> lemma.codePoints().anyMatch(Character::isLetter))
                .toList();
        return 2 * lemmas.stream().filter(Scripts::isRightToLeft).count() > lemmas.size();
    }
}
