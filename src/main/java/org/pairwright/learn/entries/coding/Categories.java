package org.pairwright.learn.entries.coding;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.pairwright.source.InputException;

/** Reads a category as people write it: {@code n}, {@code n.f}, {@code <n><f>}, {@code Noun} or {@code feminine noun}. */
final class Categories {
    /** Apertium's usual tags for each name, the likeliest first. */
    private static final Map<String, List<String>> TAGS = Map.ofEntries(
            Map.entry("noun", List.of("n")),
            Map.entry("substantive", List.of("n")),
            Map.entry("name", List.of("np")),
            Map.entry("propn", List.of("np")),
            Map.entry("verb", List.of("vblex", "v")),
            Map.entry("v", List.of("vblex")),
            Map.entry("vb", List.of("vblex", "v")),
            Map.entry("adjective", List.of("adj")),
            Map.entry("adverb", List.of("adv")),
            Map.entry("preposition", List.of("pr")),
            Map.entry("prep", List.of("pr")),
            Map.entry("pronoun", List.of("prn")),
            Map.entry("determiner", List.of("det")),
            Map.entry("numeral", List.of("num")),
            Map.entry("number", List.of("num")),
            Map.entry("conjunction", List.of("cnjcoo", "cnjsub")),
            Map.entry("interjection", List.of("ij")),
            Map.entry("abbreviation", List.of("abbr")));

    private static final Map<String, String> GENDERS =
            Map.of("masculine", "m", "masc", "m", "feminine", "f", "fem", "f", "neuter", "nt");

    private Categories() {}

    /** Gives the tags with the category first, or throws an {@link InputException}. */
    static List<String> read(String text, Set<String> known) {
        List<String> words = Stream.of(
                        text.replaceAll("(?i)proper[ _-]?(noun|name)", "name").split("[^\\p{L}\\p{N}_-]+", 0))
                .filter(word -> !word.isEmpty())
                .toList();
        for (String word : words) {
            Optional<String> category = category(word, known);
            if (category.isPresent()) {
                Stream<String> others = words.stream()
                        .filter(other -> !other.equals(word))
                        .map(Lemmas::lower)
                        .map(other -> GENDERS.getOrDefault(other, other));
                return Stream.concat(category.stream(), others).distinct().toList();
            }
        }
        throw new InputException(
                "The pair has no category \"" + text + "\".",
                "Give its English name, such as noun, or one of: " + String.join(", ", known) + ".");
    }

    private static Optional<String> category(String word, Set<String> known) {
        String lower = Lemmas.lower(word);
        List<String> named = TAGS.getOrDefault(lower, TAGS.getOrDefault(lower.replaceFirst("s$", ""), List.of()));
        return Stream.concat(Stream.of(word, lower), named.stream())
                .filter(known::contains)
                .findFirst();
    }
}
