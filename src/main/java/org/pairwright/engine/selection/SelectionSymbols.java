package org.pairwright.engine.selection;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.pairwright.engine.stage.ApertiumRelease;
import org.pairwright.engine.stream.Escapes;

/** Numbers letters and tags as compiled rules do: a letter is its code point, and tags and wildcards are negative. */
final class SelectionSymbols {
    private static final List<String> RESERVED = List.of(
            "<select>", "<remove>", "<skip>", "<ANY_TAG>", "<ANY_CHAR>", "<ANY_UPPER>", "<ANY_LOWER>", "<$>", "<$$>");

    private static final int SELECT = -1;
    static final int ANY_TAG = -4;
    static final int ANY_LETTER = -5;
    static final int ANY_UPPER = -6;
    static final int ANY_LOWER = -7;
    static final int WORD_END = -8;
    static final int STREAM_START = -9;

    private final Map<String, Integer> symbolOfTag = new HashMap<>();

    SelectionSymbols() {
        RESERVED.forEach(this::define);
    }

    int define(String tag) {
        return symbolOfTag.computeIfAbsent(tag, unused -> -1 - symbolOfTag.size());
    }

    /** Native takes a tag that it does not know for its first. 3.9 takes a character above U+FFFF for such a tag. */
    IntArrayList of(String form, ApertiumRelease release) {
        if (release == ApertiumRelease.V3_8) {
            return oldSymbolsOf(form);
        }
        IntArrayList symbols = new IntArrayList(form.length());
        for (String symbol : Escapes.symbols(form)) {
            symbols.add(
                    symbol.length() == 1
                            ? symbol.charAt(0)
                            : symbolOfTag.getOrDefault(symbol, SELECT).intValue());
        }
        return symbols;
    }

    /** Apertium 3.8 drops backslashes without letting them hide anything. */
    private IntArrayList oldSymbolsOf(String form) {
        IntArrayList symbols = new IntArrayList(form.length());
        int position = 0;
        while (position < form.length()) {
            int letter = form.codePointAt(position);
            int close = letter == '<' ? form.indexOf('>', position) : -1;
            if (close >= 0) {
                symbols.add(symbolOfTag
                        .getOrDefault(form.substring(position, close + 1), SELECT)
                        .intValue());
                position = close;
            } else if (letter != '<' && letter != '\\') {
                symbols.add(letter);
            }
            position += Character.charCount(letter);
        }
        return symbols;
    }
}
