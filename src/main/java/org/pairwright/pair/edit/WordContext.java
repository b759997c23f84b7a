package org.pairwright.pair.edit;

import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.pairwright.engine.report.TagGlossary;
import org.pairwright.source.InputException;

/**
 * The kinds of word between which an entry holds, as patterns of tags such as {@code n.*}. Where a list is empty, anything
 * may stand on that side.
 */
public record WordContext(List<String> before, List<String> after) {
    public static final WordContext ANYWHERE = new WordContext(List.of(), List.of());

    private static final String TAGS = "([^\\s,]+(?:, *[^\\s,]+)*)";
    private static final Pattern WORDING = Pattern.compile("(?:after " + TAGS + ")?(?: and )?(?:before " + TAGS + ")?");

    public WordContext {
        before = List.copyOf(before);
        after = List.copyOf(after);
    }

    /** Reads what {@link #readable} gives, or throws an {@link InputException}. */
    public static WordContext parse(String text) {
        Matcher words = WORDING.matcher(text.strip());
        if (!words.matches()) {
            throw new InputException(
                    "\"" + text + "\" is not a context.", "Write it like this: after n.*, cm and before vblex.*");
        }
        return new WordContext(patterns(words.group(1)), patterns(words.group(2)));
    }

    public boolean isAnywhere() {
        return equals(ANYWHERE);
    }

    /** Gives, say, {@code after n.*, cm and before vblex.*}. */
    public String readable() {
        return worded(pattern -> pattern);
    }

    /** Gives, say, {@code after noun, comma and before lexical verb}. */
    public String inWords() {
        return worded(pattern -> TagGlossary.USUAL
                .meaning(pattern.replace(".*", ""))
                .map(meaning -> meaning.toLowerCase(Locale.ROOT))
                .orElse(pattern));
    }

    private String worded(UnaryOperator<String> name) {
        return (before.isEmpty() ? "" : "after " + before.stream().map(name).collect(Collectors.joining(", ")))
                + (before.isEmpty() || after.isEmpty() ? "" : " and ")
                + (after.isEmpty() ? "" : "before " + after.stream().map(name).collect(Collectors.joining(", ")));
    }

    List<SelectionRule.Word> around(SelectionRule.Word word) {
        return Stream.of(anyOf(before), Stream.of(word), anyOf(after))
                .flatMap(Function.identity())
                .toList();
    }

    private static Stream<SelectionRule.Word> anyOf(List<String> patterns) {
        return patterns.isEmpty()
                ? Stream.empty()
                : Stream.of(SelectionRule.Word.anyOf(patterns.stream()
                        .map(tags -> new SelectionRule.Shape(null, tags))
                        .toList()));
    }

    private static List<String> patterns(@Nullable String list) {
        return list == null ? List.of() : List.of(list.split(", *", 0));
    }
}
