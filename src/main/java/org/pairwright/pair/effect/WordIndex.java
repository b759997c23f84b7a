package org.pairwright.pair.effect;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Locale;
import org.pairwright.corpus.align.Words;

/** Finds words and phrases in sentences by their runs of letters, in any case, which finds too much but never less. */
final class WordIndex {
    private final Words words = new Words();
    private final List<int[]> sentences = new ArrayList<>();
    private final List<IntList> places = new ArrayList<>();

    WordIndex(List<String> texts) {
        for (String text : texts) {
            int[] numbers = words.add(runsOf(text));
            for (int number : numbers) {
                if (number == places.size()) {
                    places.add(new IntArrayList(2));
                }
                places.get(number).add(sentences.size());
            }
            sentences.add(numbers);
        }
    }

    /** Adds the sentences that have the phrase, and tells whether there are any. */
    boolean find(String phrase, BitSet found) {
        int[] wanted = words.find(runsOf(phrase));
        if (wanted.length == 0) {
            found.set(0, sentences.size());
            return true;
        }
        IntList rarest = null;
        for (int word : wanted) {
            if (word == Words.UNKNOWN) {
                return false;
            }
            rarest = rarest == null || places.get(word).size() < rarest.size() ? places.get(word) : rarest;
        }
        boolean isFound = false;
        for (int i = 0; rarest != null && i < rarest.size(); i++) {
            if (wanted.length == 1 || has(sentences.get(rarest.getInt(i)), wanted)) {
                found.set(rarest.getInt(i));
                isFound = true;
            }
        }
        return isFound;
    }

    /** Analysis reads past soft hyphens. */
    static List<String> runsOf(String text) {
        String plain = text.replace("\u00AD", "").toLowerCase(Locale.ROOT);
        List<String> runs = new ArrayList<>();
        int start = 0;
        for (int i = 0; i <= plain.length(); i++) {
            if (i == plain.length() || !Character.isLetter(plain.charAt(i))) {
                if (i > start) {
                    runs.add(plain.substring(start, i));
                }
                start = i + 1;
            }
        }
        return runs;
    }

    private static boolean has(int[] sentence, int[] phrase) {
        for (int i = 0; i + phrase.length <= sentence.length; i++) {
            if (sentence[i] == phrase[0] && Arrays.equals(sentence, i, i + phrase.length, phrase, 0, phrase.length)) {
                return true;
            }
        }
        return false;
    }
}
