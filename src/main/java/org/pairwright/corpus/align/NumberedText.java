package org.pairwright.corpus.align;

import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.pairwright.corpus.score.Tokeniser;

/** Tokenised sentences with a number for each word. */
public final class NumberedText {
    private final Words words;
    private final int[][] sentences;

    private NumberedText(Words words, int[][] sentences) {
        this.words = words;
        this.sentences = sentences;
    }

    public static NumberedText of(List<? extends List<String>> sentences) {
        return of(sentences.stream());
    }

    /** From lines with white space of any kind between their tokens. */
    public static NumberedText ofSpaced(List<String> lines) {
        return of(lines.stream().map(Tokeniser::words));
    }

    /** Takes a sentence at a time, so the stream may tokenise on demand. It must not be parallel. */
    public static NumberedText of(Stream<? extends List<String>> sentences) {
        Words words = new Words();
        return new NumberedText(words, sentences.map(words::add).toArray(int[][]::new));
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
