package org.pairwright.corpus.align;

import java.util.Arrays;
import java.util.List;
import java.util.StringTokenizer;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Tokenised sentences with a number for each word. */
public final class NumberedText {
    private static final String SPACES = IntStream.rangeClosed(0, '\u3000')
            .filter(c -> Character.isWhitespace(c) || Character.isSpaceChar(c))
            .mapToObj(Character::toString)
            .collect(Collectors.joining());

    private final Words words;
    private final int[][] sentences;

    private NumberedText(Words words, int[][] sentences) {
        this.words = words;
        this.sentences = sentences;
    }

    /** Reads each sentence once, so the list may be a view that tokenises on demand. */
    public static NumberedText of(List<? extends List<String>> sentences) {
        Words words = new Words();
        int[][] numbered = new int[sentences.size()][];
        int n = 0;
        for (List<String> sentence : sentences) {
            numbered[n++] = words.add(sentence);
        }
        return new NumberedText(words, numbered);
    }

    /** From lines with white space of any kind between their tokens. */
    public static NumberedText ofSpaced(List<String> lines) {
        Words words = new Words();
        int[][] numbered = new int[lines.size()][];
        int n = 0;
        for (String line : lines) {
            StringTokenizer tokens = new StringTokenizer(line, SPACES);
            numbered[n] = new int[tokens.countTokens()];
            Arrays.setAll(numbered[n++], i -> words.add(tokens.nextToken()));
        }
        return new NumberedText(words, numbered);
    }

    /** The same text with each word respelt; words that come out alike share a number. */
    public NumberedText respelt(UnaryOperator<String> spelling) {
        Words respelt = new Words();
        int[] numbers = respelt.add(words.all().stream().map(spelling).toList());
        int[][] renumbered = new int[sentences.length][];
        for (int n = 0; n < renumbered.length; n++) {
            renumbered[n] = new int[sentences[n].length];
            for (int i = 0; i < renumbered[n].length; i++) {
                renumbered[n][i] = numbers[sentences[n][i]];
            }
        }
        return new NumberedText(respelt, renumbered);
    }

    public Words words() {
        return words;
    }

    /** The number of sentences. */
    public int size() {
        return sentences.length;
    }

    /** Not a copy: do not change it. */
    public int[] sentence(int index) {
        return sentences[index];
    }
}
