package org.pairwright.corpus.align;

import it.unimi.dsi.fastutil.objects.Object2IntOpenHashMap;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/** Numbers words from 0 in the order they come. Threads may share it once nobody adds to it. */
public final class Words {
    public static final int UNKNOWN = -1;

    private final Object2IntOpenHashMap<String> numbers = new Object2IntOpenHashMap<>();
    private final List<String> words = new ArrayList<>();

    public Words() {
        numbers.defaultReturnValue(UNKNOWN);
    }

    /** Numbers the words in order. */
    public static Words of(List<String> words) {
        Words numbered = new Words();
        numbered.add(words);
        return numbered;
    }

    /** The word's number, new if need be. */
    public int add(String word) {
        int number = numbers.getInt(word);
        if (number == UNKNOWN) {
            number = words.size();
            numbers.put(word, number);
            words.add(word);
        }
        return number;
    }

    public int[] add(List<String> sentence) {
        int[] numbered = new int[sentence.size()];
        for (int i = 0; i < numbered.length; i++) {
            numbered[i] = add(sentence.get(i));
        }
        return numbered;
    }

    /** The word's number, or {@link #UNKNOWN}. */
    public int find(String word) {
        return numbers.getInt(word);
    }

    public int[] find(List<String> sentence) {
        int[] numbered = new int[sentence.size()];
        for (int i = 0; i < numbered.length; i++) {
            numbered[i] = find(sentence.get(i));
        }
        return numbered;
    }

    public String word(int number) {
        return words.get(number);
    }

    public List<String> all() {
        return Collections.unmodifiableList(words);
    }

    public int size() {
        return words.size();
    }
}
