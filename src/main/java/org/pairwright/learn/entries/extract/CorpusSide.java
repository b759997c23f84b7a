package org.pairwright.learn.entries.extract;

import static org.pairwright.learn.entries.grammar.Tags.NAME;
import static org.pairwright.learn.entries.grammar.Tags.NOUN;

import it.unimi.dsi.fastutil.HashCommon;
import it.unimi.dsi.fastutil.ints.Int2IntOpenHashMap;
import it.unimi.dsi.fastutil.longs.Long2IntMap;
import it.unimi.dsi.fastutil.longs.Long2IntOpenHashMap;
import it.unimi.dsi.fastutil.longs.LongSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;
import org.pairwright.corpus.align.NumberedText;
import org.pairwright.engine.stream.Reading;
import org.pairwright.learn.entries.coding.DictionaryForm;
import org.pairwright.learn.entries.coding.Language;
import org.pairwright.learn.entries.coding.Lemmas;
import org.pairwright.learn.entries.grammar.PhraseGrammar;
import org.pairwright.source.Parallel;

/** One side of a corpus, cut into words, with what the dictionary or analogy says of each. Threads may share it. */
final class CorpusSide {
    /** A category that is less likely than this, against an unknown word's likeliest, needs the translation to speak for it. */
    private static final double LEAST_LIKELIHOOD = 0.2;

    /**
     * One spelling.
     *
     * @param tags those of each reading, or each likely category
     * @param guessed for an unknown word, how likely each category is against the likeliest, which comes first
     * @param isPlain whether it can be part of an entry: letters, and not in the capitals of a heading
     * @param isContent whether it is plain, and cannot be a function word
     * @param stem the same for most forms of a word
     */
    record Word(
            String text,
            List<List<String>> tags,
            Map<String, Double> guessed,
            boolean isKnown,
            boolean isPlain,
            boolean isContent,
            long classes,
            int stem) {

        double likelihood(String category) {
            return guessed.getOrDefault(category, 0.0);
        }
    }

    private final Language language;
    private final NumberedText text;
    private final Guesser guesser;
    private final List<Word> words;
    /** By spelling, how often it stands inside a sentence, where a capital is meant. */
    private final int[] inside;

    private final Int2IntOpenHashMap stemCounts = new Int2IntOpenHashMap();
    private final Map<String, Double> lemmaCounts = new HashMap<>();
    private final Map<List<String>, Optional<DictionaryForm>> forms = new ConcurrentHashMap<>();

    CorpusSide(Language language, List<String> sentences) {
        this.language = language;
        text = NumberedText.of(sentences.stream()
                .map(sentence -> language.cut(sentence).stream()
                        .map(piece -> sentence.substring(piece.start(), piece.end()))
                        .toList()));
        List<String> spellings = text.words().all();
        inside = new int[spellings.size()];
        for (int n = 0; n < text.size(); n++) {
            for (int i = 0; i < text.sentence(n).length; i++) {
                inside[text.sentence(n)[i]] += begins(text.sentence(n), i) ? 0 : 1;
            }
        }
        guesser = new Guesser(language, text);
        words = Parallel.map(spellings, this::describe);
        for (int number = 0; number < spellings.size(); number++) {
            stemCounts.addTo(word(number).stem(), inside[number]);
            List<String> lemmas = language.readings(spellings.get(number)).stream()
                    .map(Reading::lemma)
                    .distinct()
                    .toList();
            for (String lemma : lemmas) {
                lemmaCounts.merge(lemma, (double) inside[number] / lemmas.size(), Double::sum);
            }
        }
    }

    Language language() {
        return language;
    }

    NumberedText text() {
        return text;
    }

    Word word(int number) {
        return words.get(number);
    }

    /** How often the word's forms stand inside a sentence. */
    int countOf(int number) {
        return stemCounts.get(word(number).stem());
    }

    /** Whether each word of a dictionary form is in the dictionary or in the corpus. */
    boolean attests(String form) {
        String plain = form.replace("#", "");
        return language.cut(plain).stream()
                .map(piece -> plain.substring(piece.start(), piece.end()))
                .allMatch(word -> guesser.count(Lemmas.lower(word)) > 0
                        || !language.readings(word).isEmpty());
    }

    /** How often each of the phrases, as {@link #stemOf} gives them, occurs. */
    Long2IntMap count(LongSet phrases, int longest) {
        Long2IntOpenHashMap counts = new Long2IntOpenHashMap();
        for (int n = 0; n < text.size(); n++) {
            int[] sentence = text.sentence(n);
            for (int start = 0; start < sentence.length; start++) {
                for (int end = start + 1; end <= sentence.length && end - start <= longest; end++) {
                    long phrase = stemOf(sentence, start, end);
                    if (phrase != 0 && phrases.contains(phrase)) {
                        counts.addTo(phrase, 1);
                    }
                }
            }
        }
        return counts;
    }

    /** Whether a capital there may be that of a sentence. */
    boolean begins(int[] sentence, int place) {
        return place == 0 || ".!?:¿¡\"«“-–—".contains(text.words().word(sentence[place - 1]));
    }

    /** The same for most forms of a phrase; 0 if its words cannot make an entry. */
    long stemOf(int[] sentence, int start, int end) {
        long hash = 0;
        for (int i = start; i < end; i++) {
            if (!word(sentence[i]).isPlain()) {
                return 0;
            }
            hash = HashCommon.mix(hash + word(sentence[i]).stem());
        }
        return hash | 1;
    }

    /** @param keepsCapital whether a capital that begins the sentence stays, even if the word seldom has one */
    String spelling(int[] sentence, int start, int end, boolean keepsCapital) {
        String first = word(sentence[start]).text();
        StringBuilder phrase = new StringBuilder(!keepsCapital && begins(sentence, start) ? asInside(first) : first);
        for (int i = start + 1; i < end; i++) {
            String next = word(sentence[i]).text();
            boolean isJoined = isApostrophe(next.charAt(0)) || isApostrophe(phrase.charAt(phrase.length() - 1));
            phrase.append(isJoined ? "" : " ").append(next);
        }
        return phrase.toString();
    }

    long[] classes(int[] sentence, int start, int end) {
        return IntStream.range(start, end)
                .mapToLong(i -> word(sentence[i]).classes())
                .toArray();
    }

    Optional<DictionaryForm> dictionaryForm(String phrase, String category) {
        return forms.computeIfAbsent(
                List.of(phrase, category),
                key -> language.dictionaryForm(phrase, category, head -> lemmaOf(head, category)));
    }

    /** Of several, the one whose forms the corpus has most. */
    String lemmaOf(String word, String category) {
        return language.readings(word).stream()
                .filter(reading -> reading.category().equals(category))
                .map(Reading::lemma)
                .max(Comparator.comparing(lemma -> lemmaCounts.getOrDefault(lemma, 0.0)))
                .orElseGet(() -> category.equals(NAME) || Lemmas.isAllCapitals(word)
                        ? word
                        : guesser.lemma(Lemmas.lower(word), category).orElse(Lemmas.lower(word)));
    }

    private String asInside(String word) {
        String lower = Lemmas.lower(word);
        int small = timesInside(lower);
        int capital = timesInside(word);
        boolean isSmall = small == capital ? language.knows(lower) || !language.knows(word) : small > capital;
        return isSmall && word.equals(Lemmas.capitalised(lower)) ? lower : word;
    }

    private int timesInside(String spelling) {
        int number = text.words().find(spelling);
        return number < 0 ? 0 : inside[number];
    }

    private Word describe(String spelling) {
        PhraseGrammar grammar = language.grammar();
        List<Reading> readings = language.readings(spelling);
        String lower = Lemmas.lower(spelling);
        boolean isPlain = spelling.codePoints().anyMatch(Character::isLetter)
                && spelling.codePoints().noneMatch(Character::isDigit)
                && !(Lemmas.isAllCapitals(spelling) && timesInside(lower) > timesInside(spelling));
        Map<String, Double> guessed = readings.isEmpty() && isPlain ? guessed(spelling) : Map.of();
        List<List<String>> tags = readings.isEmpty()
                ? guessed.keySet().stream()
                        .filter(category -> guessed.getOrDefault(category, 0.0) >= LEAST_LIKELIHOOD)
                        .map(List::of)
                        .toList()
                : readings.stream().map(Reading::tags).toList();
        String stem = readings.stream()
                .map(Reading::lemma)
                .min(Comparator.comparingInt(String::length))
                .orElseGet(() ->
                        tags.isEmpty() ? lower : lemmaOf(spelling, tags.get(0).get(0)));
        return new Word(
                spelling,
                tags,
                guessed,
                !readings.isEmpty(),
                isPlain,
                isPlain
                        && tags.stream()
                                .noneMatch(each -> grammar.isClosed(each.get(0).split("\\+", 2)[0])),
                grammar.classesInPhrase(tags),
                Lemmas.lower(stem).hashCode());
    }

    private Map<String, Double> guessed(String spelling) {
        if (Lemmas.isAllCapitals(spelling)) {
            return Map.of(NOUN, 1.0);
        }
        Map<String, Double> sums = new LinkedHashMap<>();
        guesser.guesses(Lemmas.lower(spelling))
                .forEach(guess -> sums.merge(guess.category(), guess.likelihood(), Double::sum));
        Map<String, Double> guessed = new LinkedHashMap<>();
        if (Lemmas.hasCapital(asInside(spelling))) {
            sums.keySet().removeIf(language.grammar()::takesQueue);
            guessed.put(NAME, spelling.contains("-") ? LEAST_LIKELIHOOD : 1);
        }
        double best = sums.values().stream().reduce(0.0, Math::max);
        sums.entrySet().stream()
                .sorted(Map.Entry.comparingByValue(Comparator.reverseOrder()))
                .forEach(each -> guessed.put(each.getKey(), each.getValue() / best));
        return guessed;
    }

    private static boolean isApostrophe(char letter) {
        return letter == '\'' || letter == '’';
    }
}
