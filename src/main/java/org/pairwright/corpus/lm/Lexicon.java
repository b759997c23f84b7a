package org.pairwright.corpus.lm;

import it.unimi.dsi.fastutil.objects.Object2IntOpenHashMap;
import java.util.ArrayList;
import java.util.List;

/** A model's words by number. The three markers come first. */
final class Lexicon {
    static final List<String> MARKERS = List.of("<unk>", "<s>", "</s>");

    private final List<String> words = new ArrayList<>();
    private final Object2IntOpenHashMap<String> ids = new Object2IntOpenHashMap<>();

    Lexicon() {
        ids.defaultReturnValue(-1);
        MARKERS.forEach(this::add);
    }

    int add(String word) {
        int id = ids.putIfAbsent(word, words.size());
        if (id >= 0) {
            return id;
        }
        words.add(word);
        return words.size() - 1;
    }

    /** The word's number, or -1. */
    int find(String word) {
        return ids.getInt(word);
    }

    String word(int id) {
        return words.get(id);
    }

    int size() {
        return words.size();
    }

    /** Running text that spells a marker must not end or begin a sentence. */
    static int asText(int id) {
        return id < MARKERS.size() ? LanguageModel.UNKNOWN : id;
    }
}
