package org.pairwright.corpus.align;

import java.text.Normalizer;
import java.util.Locale;

/** What spelling says about words of any language. */
final class Spelling {
    private static final int LIKENESS_LETTERS = 4;

    private Spelling() {}

    /** The word's first letters in lower case, so that its forms count together. Numbers stay whole. */
    static String stem(String word, int letters) {
        String lower = Normalizer.normalize(word, Normalizer.Form.NFC).toLowerCase(Locale.ROOT);
        return lower.chars().anyMatch(Character::isDigit) ? lower : prefix(lower, letters);
    }

    /** Stems with the same sketch, such as {@code nació} and {@code nacio}, are likely translations. */
    static String sketch(String stem) {
        StringBuilder bare = new StringBuilder();
        Normalizer.normalize(stem, Normalizer.Form.NFD)
                .codePoints()
                .filter(c -> Character.getType(c) != Character.NON_SPACING_MARK && c != '.' && c != ',')
                .forEach(bare::appendCodePoint);
        return bare.isEmpty() ? stem : stem(bare.toString(), LIKENESS_LETTERS);
    }

    private static String prefix(String word, int letters) {
        return word.codePointCount(0, word.length()) <= letters
                ? word
                : word.substring(0, word.offsetByCodePoints(0, letters));
    }
}
