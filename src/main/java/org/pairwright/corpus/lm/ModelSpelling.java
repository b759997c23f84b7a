package org.pairwright.corpus.lm;

import java.util.Locale;
import java.util.Map;

/** How other toolkits spell the words of a model. */
public final class ModelSpelling {
    private static final Map<Character, String> ESCAPES = Map.of(
            '&', "&amp;", '|', "&#124;", '<', "&lt;", '>', "&gt;", '\'', "&apos;", '"', "&quot;", '[', "&#91;", ']',
            "&#93;");

    private ModelSpelling() {}

    /** The word as a ready-made model has it: as it is, or else in lower case, and either perhaps escaped for Moses. */
    public static String in(LanguageModel model, String word) {
        if (model.id(word) != LanguageModel.UNKNOWN) {
            return word;
        }
        String lower = word.toLowerCase(Locale.ROOT);
        for (String spelling : new String[] {escaped(word), lower, escaped(lower)}) {
            if (model.id(spelling) != LanguageModel.UNKNOWN) {
                return spelling;
            }
        }
        return lower;
    }

    /** Writes the characters that mean something to Moses as its tokeniser does. */
    public static String escaped(String text) {
        StringBuilder escaped = new StringBuilder(text.length());
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            String escape = Character.isLetter(c) ? null : ESCAPES.get(c);
            if (escape == null) {
                escaped.append(c);
            } else {
                escaped.append(escape);
            }
        }
        return escaped.toString();
    }
}
