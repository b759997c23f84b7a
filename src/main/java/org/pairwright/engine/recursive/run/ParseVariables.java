package org.pairwright.engine.recursive.run;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** The values of the {@code $%} and {@code $$} variables. Each parse has its own, so a change makes a copy. */
final class ParseVariables {
    static final ParseVariables NONE = new ParseVariables(new Value[0], ParseNode.NONE);

    /** A text, and the formatting of the word that it came from. */
    record Value(PooledText text, @Nullable String format) {}

    private final @Nullable Value[] texts;
    private final @Nullable ParseNode[] words;

    private ParseVariables(@Nullable Value[] texts, @Nullable ParseNode[] words) {
        this.texts = texts;
        this.words = words;
    }

    @Nullable
    Value text(int number) {
        return number < texts.length ? texts[number] : null;
    }

    int textCount() {
        return texts.length;
    }

    @Nullable
    ParseNode word(int number) {
        return number < words.length ? words[number] : null;
    }

    ParseVariables withText(int number, Value value) {
        @Nullable Value[] copy = Arrays.copyOf(texts, Math.max(texts.length, number + 1));
        copy[number] = value;
        return new ParseVariables(copy, words);
    }

    ParseVariables withWord(int number, @Nullable ParseNode word) {
        @Nullable ParseNode[] copy = Arrays.copyOf(words, Math.max(words.length, number + 1));
        copy[number] = word;
        return new ParseVariables(texts, copy);
    }

    /** Texts outlast a parse, and words do not. */
    ParseVariables withoutWords() {
        return words.length == 0 ? this : new ParseVariables(texts, ParseNode.NONE);
    }
}
