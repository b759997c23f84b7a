package org.pairwright.engine.selection;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import org.pairwright.engine.stream.LetterCase;
import org.pairwright.engine.whynot.WordPattern;
import org.pairwright.source.XmlElement;

/**
 * The attributes of a {@code match}, {@code select} or {@code remove}.
 *
 * @param letters the value of the one attribute that constrains the lemma
 */
record WordSpec(Kind kind, String letters, List<String> tags) {
    /** How the lemma is constrained. */
    enum Kind {
        ANY,
        LEMMA,
        SUFFIX,
        CONTAINS,
        CASE
    }

    static WordSpec read(XmlElement element, MacroScope scope) {
        List<String> tags = tagsOf(scope.attribute(element, "tags", "*"));
        String lemma = scope.attribute(element, "lemma", "*");
        WordSpec spec = new WordSpec(lemma.equals("*") ? Kind.ANY : Kind.LEMMA, lemma, tags);
        return spec.or(Kind.SUFFIX, "suffix", element, scope)
                .or(Kind.CONTAINS, "contains", element, scope)
                .or(Kind.CASE, "case", element, scope);
    }

    static List<String> tagsOf(String dotted) {
        List<String> tags = new ArrayList<>(Arrays.asList(dotted.split("\\.", 0)));
        tags.removeIf(String::isEmpty);
        return tags;
    }

    /** With {@code starMayBeEmpty}, the tag {@code *} stands for any number of tags instead of one or more. */
    int pattern(WordPatterns patterns, boolean starMayBeEmpty) {
        int pattern = lemmaPattern(patterns);
        for (String tag : tags) {
            pattern = switch (tag) {
                case "*" ->
                    starMayBeEmpty
                            ? patterns.thenAnyNumberOf(pattern, SelectionSymbols.ANY_TAG)
                            : patterns.thenOneOrMore(pattern, SelectionSymbols.ANY_TAG);
                case "+" -> patterns.thenOneOrMore(pattern, SelectionSymbols.ANY_TAG);
                case "?" -> patterns.then(pattern, SelectionSymbols.ANY_TAG);
                default -> patterns.then(pattern, patterns.tag("<" + tag + ">"));
            };
        }
        return patterns.use(pattern);
    }

    /** Its share of an action's key, with each letter spelt as given. */
    String key(IntFunction<String> spelling) {
        StringBuilder key = new StringBuilder();
        switch (kind) {
            case ANY -> key.append("<ANY_CHAR>");
            case CASE ->
                letters.chars().forEach(c -> key.append(LetterCase.isCapital(c) ? "<ANY_UPPER>" : "<ANY_LOWER>"));
            case LEMMA, SUFFIX, CONTAINS -> {
                key.append(kind == Kind.LEMMA ? "" : "<ANY_CHAR>");
                letters.chars().forEach(letter -> key.append(spelling.apply(letter)));
                key.append(kind == Kind.CONTAINS ? "<ANY_CHAR>" : "");
            }
        }
        for (String tag : tags) {
            boolean glob = tag.equals("*") || tag.equals("+") || tag.equals("?");
            key.append('<').append(glob ? "ANY_TAG" : tag).append('>');
        }
        return key.toString();
    }

    /** Gives, say, {@code bat<n><*>} or {@code *ing}. */
    String describe() {
        String lemma = describeLemma();
        return tags.isEmpty() || tags.equals(List.of("*")) ? lemma : lemma + "<" + String.join("><", tags) + ">";
    }

    WordPattern wordPattern(boolean starMayBeEmpty) {
        String star = starMayBeEmpty ? WordPattern.ANY : WordPattern.SOME;
        return new WordPattern(
                kind == Kind.CASE ? "*" : describeLemma(),
                tags.stream()
                        .map(tag -> tag.equals("*") ? star : tag.equals("+") ? WordPattern.SOME : tag)
                        .toList());
    }

    private String describeLemma() {
        return switch (kind) {
            case ANY, LEMMA -> letters;
            case SUFFIX -> "*" + letters;
            case CONTAINS -> "*" + letters + "*";
            case CASE -> "[" + letters + "]";
        };
    }

    private WordSpec or(Kind other, String attribute, XmlElement element, MacroScope scope) {
        String value = scope.attribute(element, attribute, "");
        if (value.isEmpty()) {
            return this;
        }
        if (kind != Kind.ANY) {
            scope.findings()
                    .error(
                            element,
                            "<" + element.name() + "> has more than one of lemma, suffix, contains and case.",
                            "Keep one of them.");
        }
        return new WordSpec(other, value, tags);
    }

    private int lemmaPattern(WordPatterns patterns) {
        if (kind == Kind.ANY) {
            return patterns.thenOneOrMore(WordPatterns.EMPTY, SelectionSymbols.ANY_LETTER);
        }
        int pattern = WordPatterns.EMPTY;
        if (kind == Kind.SUFFIX || kind == Kind.CONTAINS) {
            pattern = patterns.thenAnyNumberOf(pattern, SelectionSymbols.ANY_LETTER);
        }
        // By UTF-16 unit, as native does, although it reads words by code point.
        for (int i = 0; i < letters.length(); i++) {
            char letter = letters.charAt(i);
            pattern = kind == Kind.CASE
                    ? patterns.thenOneOrMore(
                            pattern,
                            LetterCase.isCapital(letter) ? SelectionSymbols.ANY_UPPER : SelectionSymbols.ANY_LOWER)
                    : patterns.then(pattern, letter);
        }
        return kind == Kind.CONTAINS ? patterns.thenAnyNumberOf(pattern, SelectionSymbols.ANY_LETTER) : pattern;
    }
}
