package org.pairwright.engine.dictionary;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.pairwright.engine.stream.Origin;

/** A word of generated text, as symbols that post-generation may replace. Joined words have a space between them. */
final class TextWord {
    private final IntArrayList symbols = new IntArrayList(16);
    /** One for each symbol, once any of them has one. */
    private @Nullable List<Origin> origins;

    private String boundBlank = "";

    int length() {
        return symbols.size();
    }

    int symbol(int index) {
        return symbols.getInt(index);
    }

    Origin origin(int index) {
        return origins == null ? Origin.NONE : origins.get(index);
    }

    int[] symbols(int from, int to) {
        return Arrays.copyOfRange(symbols.elements(), from, to);
    }

    /** The word-bound blank that opens the word, or nothing. */
    String boundBlank() {
        return boundBlank;
    }

    void bind(String blank) {
        if (boundBlank.isEmpty()) {
            boundBlank = blank;
        } else if (!blank.isEmpty()) {
            boundBlank = boundBlank.substring(0, boundBlank.length() - 2) + "; " + blank.substring(2);
        }
    }

    void add(int symbol, Origin origin) {
        if (origins == null && !origin.isNone()) {
            origins = new ArrayList<>(Collections.nCopies(length(), Origin.NONE));
        }
        if (origins != null) {
            origins.add(origin);
        }
        symbols.add(symbol);
    }

    void join(TextWord next) {
        add(' ', Origin.NONE);
        for (int i = 0; i < next.length(); i++) {
            add(next.symbol(i), next.origin(i));
        }
        bind(next.boundBlank);
    }

    int spaces(int from, int to) {
        int spaces = 0;
        for (int i = from; i < to; i++) {
            spaces += symbol(i) == ' ' ? 1 : 0;
        }
        return spaces;
    }

    void replace(int from, int to, TextWord replacement) {
        if (origins != null) {
            List<Origin> inherited = inheritedBy(replacement, from, to);
            origins.subList(from, to).clear();
            origins.addAll(from, inherited);
        }
        symbols.removeElements(from, to);
        symbols.addAll(from, replacement.symbols);
    }

    /** Words keep their own origins while their number stays the same. A contraction gets them all. */
    private List<Origin> inheritedBy(TextWord replacement, int from, int to) {
        boolean wordForWord = spaces(from, to) == replacement.spaces(0, replacement.length());
        List<Origin> ofWords = new ArrayList<>(List.of(Origin.NONE));
        for (int i = from; i < to; i++) {
            if (wordForWord && symbol(i) == ' ') {
                ofWords.add(Origin.NONE);
            }
            ofWords.set(ofWords.size() - 1, ofWords.get(ofWords.size() - 1).with(origin(i)));
        }
        List<Origin> inherited = new ArrayList<>();
        for (int i = 0, word = 0; i < replacement.length(); i++) {
            word += wordForWord && replacement.symbol(i) == ' ' ? 1 : 0;
            inherited.add(ofWords.get(word));
        }
        return inherited;
    }
}
