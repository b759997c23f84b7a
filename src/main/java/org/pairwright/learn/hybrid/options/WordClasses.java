package org.pairwright.learn.hybrid.options;

import java.util.List;
import java.util.Locale;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.pairwright.engine.stream.Memo;
import org.pairwright.engine.stream.Reading;
import org.pairwright.learn.hybrid.rules.TargetWords;

/**
 * Names each target word by the tags that the pair's generator has for it. A language model over these classes knows
 * agreement and word order even for dictionary words that the corpus never shows.
 */
public final class WordClasses {
    private static final int ENDING_LETTERS = 2;

    private final Predicate<String> isOwnClass;
    private final TargetWords words;
    private final Memo<String> classes = new Memo<>(this::classify);

    /** The commonest words are each a class of their own. */
    public WordClasses(TargetWords words, Predicate<String> isOwnClass) {
        this.words = words;
        this.isOwnClass = isOwnClass;
    }

    public String of(String word) {
        return classes.get(word);
    }

    private String classify(String word) {
        if (isOwnClass.test(word)) {
            return word;
        }
        List<Reading> readings = words.readings(word);
        if (!readings.isEmpty() && Character.isLetter(word.charAt(0))) {
            return readings.stream()
                    .map(reading -> String.join(".", reading.tags()))
                    .distinct()
                    .sorted()
                    .collect(Collectors.joining("|", "<", ">"));
        }
        if (Character.isDigit(word.charAt(0))) {
            return "<number>";
        }
        return Character.isUpperCase(word.charAt(0))
                ? "<name>"
                : "-"
                        + word.substring(Math.max(0, word.length() - ENDING_LETTERS))
                                .toLowerCase(Locale.ROOT);
    }
}
