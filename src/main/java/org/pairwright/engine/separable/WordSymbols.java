package org.pairwright.engine.separable;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.pairwright.engine.fst.Alphabet;
import org.pairwright.engine.stream.Escapes;

/**
 * A word as the dictionary reads it: a symbol for each UTF-16 unit and each tag, and then the end of the word.
 *
 * @param texts for each symbol that is a tag, its text, since the dictionary copies tags that it does not know
 */
@SuppressWarnings("ArrayRecordComponent")
record WordSymbols(String form, int[] symbols, @Nullable String[] texts) {
    static final int END = Integer.MIN_VALUE;
    /** What stands between two readings, with {@code -p}. */
    static final int SLASH = END + 1;

    static final int OTHER_TAG = END + 2;

    static WordSymbols of(String form, Alphabet alphabet, boolean hasReadings) {
        int[] symbols = new int[form.length() + 1];
        @Nullable String[] texts = new String[symbols.length];
        int count = 0;
        for (int i = 0; i < form.length(); ) {
            char c = form.charAt(i);
            if (c == '<') {
                int close = Escapes.indexOf(form, '>', i + 1);
                String tag = form.substring(i, close < 0 ? form.length() : close + 1);
                int symbol = alphabet.symbol(tag);
                texts[count] = symbol == 0 ? tag : alphabet.tag(symbol);
                symbols[count++] = symbol == 0 ? OTHER_TAG : symbol;
                i += tag.length();
            } else {
                i += c == '\\' && i + 1 < form.length() ? 1 : 0;
                symbols[count++] = c == '/' && hasReadings ? SLASH : form.charAt(i);
                i++;
            }
        }
        symbols[count++] = END;
        return new WordSymbols(form, Arrays.copyOf(symbols, count), Arrays.copyOf(texts, count));
    }
}
