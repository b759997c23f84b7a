package org.pairwright.learn.lexicon;

import java.text.Normalizer;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.ToIntFunction;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.pairwright.engine.stage.Lexicon;
import org.pairwright.engine.stream.Reading;
import org.pairwright.learn.entries.coding.Lemmas;
import org.pairwright.source.Accents;

/** All the words of a mode's two languages, to search whatever their capitals and accents. Threads may share it. */
public final class WordSearch {
    /** Numerals written with paradigms can multiply beyond any use. */
    private static final int MOST_ENTRIES = 5_000_000;

    private static final int MOST_PHRASES_OF_A_WORD = 2_000;

    private static final Pattern ACCENTS = Pattern.compile("\\p{Mn}");

    /** A word, and the lemmas that it is translated as, or from. */
    public record FoundWord(LexiconWord word, Set<String> translations) {}

    private record Listed(String key, FoundWord found) {}

    private final ModeLexicon lexicon;
    private final List<Listed> all;

    /** It walks all three dictionaries, which takes a second or two in a large pair. */
    public WordSearch(ModeLexicon lexicon) {
        this.lexicon = lexicon;
        Map<LexiconWord, Set<String>> words = new HashMap<>();
        Function<LexiconWord, Set<String>> add = word -> words.computeIfAbsent(word, key -> new LinkedHashSet<>(2));
        Set<List<String>> switchedOff = lexicon.rules.all().stream()
                .filter(rule -> rule.switchesOff() && rule.action().attribute("tags") == null)
                .map(rule -> List.of(rule.source(), rule.target()))
                .collect(Collectors.toSet());
        words(lexicon.bilingual.entries(), Lexicon.Entry::input).forEach(entry -> {
            LexiconWord source = LexiconWord.source(Reading.parse(entry.input()));
            LexiconWord target = LexiconWord.target(Reading.parse(entry.output()));
            if (!switchedOff.contains(List.of(source.lemma(), target.lemma()))) {
                add.apply(source).add(target.spelling());
                add.apply(target).add(source.spelling());
            }
        });
        Stream.of(
                        headwords(lexicon.sourceWords).map(LexiconWord::source),
                        headwords(lexicon.generator).map(LexiconWord::target),
                        lexicon.sources.get().unusedSourceWords().map(LexiconWord::source))
                .flatMap(Function.identity())
                .forEach(word -> words.putIfAbsent(word, Set.of()));
        all = words.entrySet().stream()
                .filter(word -> !word.getKey().lemma().isEmpty()
                        && !word.getKey().category().isEmpty())
                .map(word -> new Listed(keyOf(word.getKey().spelling()), new FoundWord(word.getKey(), word.getValue())))
                .sorted(Comparator.comparing(
                                (Listed word) -> !Character.isLetter(word.key().charAt(0)))
                        .thenComparing(Listed::key)
                        .thenComparing(word -> word.found().word().isTarget())
                        .thenComparing(word -> word.found().word().readable()))
                .toList();
    }

    /**
     * First the words with that lemma, then those with that form, those that begin so, and those that hold the text.
     * It may end in a category, as {@code book.n} does. With no text, all come in alphabetical order.
     */
    public List<FoundWord> find(String text, Predicate<LexiconWord> isWanted) {
        String query = Accents.composed(text.strip());
        int dot = query.lastIndexOf('.');
        String category = query.substring(dot + 1);
        if (dot >= 0 && lexicon.bilingual.tags().contains(category)) {
            return find(
                    query.substring(0, dot),
                    isWanted.and(word -> word.category().equals(category)));
        }
        String key = keyOf(query.replace("#", ""));
        Set<LexiconWord> inflected = query.isEmpty()
                ? Set.of()
                : Stream.of(false, true)
                        .flatMap(isTarget -> lexicon.wordsSpelt(query, isTarget).stream())
                        .collect(Collectors.toSet());
        ToIntFunction<Listed> rank = word -> word.found().word().spelling().equals(query)
                ? 0
                : word.key().equals(key)
                        ? 1
                        : inflected.contains(word.found().word())
                                ? 2
                                : word.key().startsWith(key) ? 3 : word.key().contains(" " + key) ? 4 : 5;
        return all.stream()
                .filter(word -> (word.key().contains(key)
                                || inflected.contains(word.found().word()))
                        && isWanted.test(word.found().word()))
                .sorted(Comparator.comparingInt(query.isEmpty() ? word -> 0 : rank))
                .map(Listed::found)
                .toList();
    }

    private static Stream<Reading> headwords(Lexicon dictionary) {
        return words(dictionary.headwords(), Function.identity()).distinct().map(Reading::parse);
    }

    /** Leaves out the phrases that paradigms spell by the thousand, such as "siglos XIV y XV". */
    private static <T> Stream<T> words(Stream<T> entries, Function<T, String> form) {
        List<T> all = entries.limit(MOST_ENTRIES)
                .filter(entry -> isWord(form.apply(entry)))
                .toList();
        Function<T, String> firstWord = form.andThen(text -> text.substring(0, text.indexOf(' ') + 1));
        Map<String, Long> phrases = all.stream().collect(Collectors.groupingBy(firstWord, Collectors.counting()));
        phrases.remove("");
        return all.stream().filter(entry -> phrases.getOrDefault(firstWord.apply(entry), 0L) <= MOST_PHRASES_OF_A_WORD);
    }

    /** Numbers, dates and signs have no lemma to look for. */
    private static boolean isWord(String form) {
        return !form.isEmpty()
                && !Character.isDigit(form.charAt(0))
                && form.chars().takeWhile(letter -> letter != '<').anyMatch(Character::isLetter);
    }

    private static String keyOf(String text) {
        String key = ACCENTS.matcher(Normalizer.normalize(Lemmas.lower(text), Normalizer.Form.NFD))
                .replaceAll("");
        return key.isEmpty() ? text : key;
    }
}
