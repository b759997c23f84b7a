package org.pairwright.learn.entries.coding;

import static org.pairwright.learn.entries.grammar.Tags.NOUN;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.pairwright.source.InputException;

/** Reads a category as people write it: {@code n}, {@code n.f}, {@code <n><f>}, {@code nf} or {@code feminine noun}. */
final class Categories {
    /** Apertium's usual tags, the likeliest first, by the names that English and Latin grammar have given to many languages. */
    private static final Map<Pattern, List<String>> NAMES = Map.ofEntries(
            names("nouns?|nom(e|bre)?|su(b?st|bs?tanti[fuv][eo]?s?|stantivo)|[ns](?:[mf]|mf|pl)|s", "n"),
            names("names?|propn|npr", "np"),
            names("verb[eo]?s?|v[bti]?|vtr|vintr", "vblex", "v"),
            names("adj(ec?ti[fuv][eo]?s?|ektiv)?", "adj"),
            names("adv(erb(e|i|io)?s?)?", "adv"),
            names("prep(osi\\p{L}+)?|p(ost|rä)position", "pr"),
            names("pron(o(un|m|me|mbre|men)s?)?", "prn"),
            names("determiners?", "det"),
            names("num(eral|ber)s?", "num"),
            names("conj(un\\p{L}+)?", "cnjcoo", "cnjsub"),
            names("interj(e\\p{L}+)?", "ij"),
            names("abbreviations?", "abbr"));

    private static final Map<Pattern, List<String>> GENDERS = Map.ofEntries(
            names("mas[ck](ul[ií]n?[eo]?)?|[ns]?m", "m"),
            names("f[eé]m([ie]n[ií]n?[eo]?)?|[ns]?f", "f"),
            names("[ns]?mf", "mf"),
            names("neut(er|re|ro|rum)?|nt", "nt"));

    private static final Pattern PROPER =
            Pattern.compile("(?i)proper[ _-]?(noun|name)|nom(bre|e)? pr[oò]p(re|io?|rio)");
    /** What a file says where it has no category. */
    private static final Pattern NONE = Pattern.compile("(?i)\\P{L}*+(other|unknown|phrase|expression|n/a)?\\P{L}*+");

    private final Set<String> known;
    private final Set<String> tags;

    /** Takes the pair's categories, and all its tags. */
    Categories(Set<String> known, Set<String> tags) {
        this.known = known;
        this.tags = tags;
    }

    /** Gives the tags with the category first, or none if it is blank. Throws an {@link InputException} if it is no category. */
    List<String> read(String text) {
        if (NONE.matcher(text).matches() && !known.contains(text)) {
            return List.of();
        }
        List<String> words = words(text);
        String named = words.stream()
                .filter(word -> category(word).isPresent())
                .findFirst()
                .orElse("");
        // Only a noun has a gender of its own.
        String category = category(named.isEmpty() && isGender(text) ? NOUN : named)
                .orElseThrow(() -> new InputException(
                        "The pair has no category \"" + text + "\".",
                        "Give its English name, such as noun, or one of: " + String.join(", ", known) + "."));
        Stream<String> others = words.stream()
                .flatMap(word ->
                        find(GENDERS, word)
                                .or(() -> Optional.of(Lemmas.lower(word)).filter(tag -> !word.equals(named)))
                                .stream())
                .filter(tags::contains);
        return Stream.concat(Stream.of(category), others).distinct().toList();
    }

    /** Whether it is a category or a gender, and no remark that happens to name one. */
    boolean isNamedBy(String text) {
        List<String> words = words(text);
        return isGender(text)
                || (words.stream().anyMatch(word -> category(word).isPresent())
                        && words.stream().filter(word -> !isGrammar(word)).count() < 2);
    }

    /** Whether all its words are categories or tags. */
    boolean isAllGrammar(String text) {
        return isNamedBy(text) && words(text).stream().allMatch(this::isGrammar);
    }

    boolean isGender(String text) {
        List<String> words = words(text);
        return !words.isEmpty()
                && words.stream().allMatch(word -> find(GENDERS, word).isPresent());
    }

    private boolean isGrammar(String word) {
        return category(word).isPresent() || find(GENDERS, word).isPresent() || tags.contains(Lemmas.lower(word));
    }

    private List<String> words(String text) {
        return Stream.of(PROPER.matcher(text).replaceAll("name").split("[^\\p{L}\\p{N}_-]+", 0))
                .flatMap(word -> tags.contains(word) ? Stream.of(word) : Stream.of(word.split("[_-]", 0)))
                .filter(word -> !word.isEmpty())
                .toList();
    }

    private Optional<String> category(String word) {
        return Stream.concat(Stream.of(word, Lemmas.lower(word)), all(NAMES, word))
                .filter(known::contains)
                .findFirst();
    }

    private static Optional<String> find(Map<Pattern, List<String>> names, String word) {
        return all(names, word).findFirst();
    }

    private static Stream<String> all(Map<Pattern, List<String>> names, String word) {
        return names.entrySet().stream()
                .filter(name -> name.getKey().matcher(Lemmas.lower(word)).matches())
                .flatMap(name -> name.getValue().stream());
    }

    private static Map.Entry<Pattern, List<String>> names(String names, String... tags) {
        return Map.entry(Pattern.compile(names), List.of(tags));
    }
}
