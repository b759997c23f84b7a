package org.pairwright.learn.hybrid.options;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.Predicate;
import org.pairwright.corpus.phrase.text.Orthography;

/** A line cut into words, each with its place, so that the pair's words can be found among the decoder's. */
public final class Sentence {
    private final String line;
    private final List<String> words;
    private final int[] starts;
    private final int[] ends;

    /** Takes the line's tokens in their usual case, which the line is given too. */
    Sentence(String written, Orthography orthography, List<String> words) {
        this.words = List.copyOf(words);
        starts = new int[words.size()];
        ends = new int[words.size()];
        StringBuilder recased = new StringBuilder(written);
        List<String> tokens = orthography.tokens(written);
        for (int i = 0; i < starts.length; i++) {
            String token = tokens.get(i);
            starts[i] = written.indexOf(token, i == 0 ? 0 : ends[i - 1]);
            ends[i] = starts[i] + token.length();
            if (!token.equals(words.get(i)) && token.equalsIgnoreCase(words.get(i))) {
                recased.replace(starts[i], ends[i], words.get(i));
            }
        }
        line = recased.toString();
    }

    /**
     * Cuts and true-cases a line.
     *
     * @param isCommonWord for a first word that keeps its capital, whether it should lose it all the same
     */
    public static Sentence of(String line, Orthography orthography, Predicate<String> isCommonWord) {
        List<String> words = new ArrayList<>(orthography.words(line));
        for (int i = 0; i < words.size(); i++) {
            String word = words.get(i);
            if (Character.isLetterOrDigit(word.charAt(0))) {
                if (Character.isUpperCase(word.charAt(0)) && isCommonWord.test(word)) {
                    words.set(i, word.toLowerCase(Locale.ROOT));
                }
                break;
            }
        }
        return new Sentence(line, orthography, words);
    }

    public String line() {
        return line;
    }

    public List<String> words() {
        return words;
    }

    public int length() {
        return words.size();
    }

    /** The words from one up to another, as the line has them. */
    public String text(int from, int to) {
        return line.substring(starts[from], ends[to - 1]);
    }

    /** The first word that ends after this character. */
    int wordFrom(int character) {
        int found = Arrays.binarySearch(ends, character);
        return found >= 0 ? found + 1 : -found - 1;
    }

    /** How many words begin before this character. */
    int wordsBefore(int character) {
        int found = Arrays.binarySearch(starts, character);
        return found >= 0 ? found : -found - 1;
    }

    /** Whether the characters are exactly some whole words. */
    boolean isWholeWords(int start, int end) {
        return start < end && Arrays.binarySearch(starts, start) >= 0 && Arrays.binarySearch(ends, end) >= 0;
    }
}
