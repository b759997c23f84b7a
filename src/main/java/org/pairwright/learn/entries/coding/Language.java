package org.pairwright.learn.entries.coding;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.pairwright.engine.stream.Memo;
import org.pairwright.engine.stream.Reading;
import org.pairwright.learn.entries.grammar.PhraseGrammar;
import org.pairwright.learn.entries.grammar.Role;
import org.pairwright.pair.edit.NewWord;
import org.pairwright.pair.edit.WordForm;

/** One side of a pair: its words as text has them, and the phrases that they make. Threads may share it. */
public final class Language {
    private static final Pattern TOKEN =
            Pattern.compile("[\\p{L}\\p{M}\\p{N}]++(?:[-'’·][\\p{L}\\p{M}\\p{N}]++)*+|\\S");
    /** In an entry, signs inside a word are a part of it, as in "km/h". */
    private static final Pattern WORD_OF_ENTRY =
            Pattern.compile("[\\p{L}\\p{M}\\p{N}]++(?:[-'’·+/&*@][\\p{L}\\p{M}\\p{N}]++)*+|\\S");

    private static final Pattern APOSTROPHE = Pattern.compile("['’]");

    /** Where a word or a sign lies in a text. */
    public record Piece(int start, int end) {}

    /** What the dictionaries show of the language as a whole. It takes a search, so it is found when first needed. */
    record Habits(boolean isHeadLast, Map<String, List<Reading>> contractions) {}

    private final Morphology morphology;
    private final PhraseGrammar grammar;
    private final Function<String, Analogy> analogies;
    private final Supplier<Habits> study;
    private final Memo<List<Reading>> readings = new Memo<>(this::analyse);
    private final Memo<Long> classes = new Memo<>(this::classify);
    private final Map<List<String>, List<WordForm>> modifiers = new ConcurrentHashMap<>();
    /** Read for every phrase on every thread, so without a lock. */
    private volatile @Nullable Habits habits;

    Language(
            Morphology morphology, PhraseGrammar grammar, Function<String, Analogy> analogies, Supplier<Habits> study) {
        this.morphology = morphology;
        this.grammar = grammar;
        this.analogies = analogies;
        this.study = study;
    }

    public PhraseGrammar grammar() {
        return grammar;
    }

    public boolean isHeadLast() {
        return habits().isHeadLast();
    }

    /** Cuts at an apostrophe only where the dictionary knows a part with it, since it may be a letter. */
    public List<Piece> cut(String text) {
        return cut(text, TOKEN);
    }

    List<Piece> cutEntry(String text) {
        return cut(text, WORD_OF_ENTRY);
    }

    private List<Piece> cut(String text, Pattern tokens) {
        List<Piece> pieces = new ArrayList<>();
        for (Matcher token = tokens.matcher(text); token.find(); ) {
            int joint = token.start() + jointIn(token.group());
            if (joint > token.start()) {
                pieces.add(new Piece(token.start(), joint));
            }
            pieces.add(new Piece(joint, token.end()));
        }
        return pieces;
    }

    /**
     * The readings of a word or multiword in any case, with lemmas as the dictionary has them. One that joins words has
     * a category such as {@code pr+det}.
     */
    public List<Reading> readings(String word) {
        return readings.get(word);
    }

    /** Whether the word is known as it is spelt here, or with fewer capitals. */
    public boolean knows(String word) {
        return !morphology.analyses(word).isEmpty();
    }

    /**
     * The dictionary form of a phrase, with its own capitals; empty if the grammar has no such phrase.
     *
     * @param lemmaOfHead gives the lemma of the head word
     */
    public Optional<DictionaryForm> dictionaryForm(String text, String category, Function<String, String> lemmaOfHead) {
        return Optional.of(new Multiword(this, text, category, List.of()))
                .filter(Multiword::isGrammatical)
                .flatMap(phrase -> phrase.dictionaryForm(lemmaOfHead));
    }

    /** The lemma of a known word in that category, preferably the word itself. */
    public Optional<String> lemmaOf(String word, String category) {
        List<String> lemmas = readings(word).stream()
                .filter(reading -> reading.category().equals(category))
                .map(Reading::lemma)
                .toList();
        return lemmas.stream().filter(word::equalsIgnoreCase).findFirst().or(lemmas.stream()::findFirst);
    }

    Optional<List<Role>> parse(List<String> words, String category) {
        return words.size() == 1 && !grammar.isFixed(category)
                ? Optional.of(List.of(Role.HEAD))
                : grammar.parse(words.stream().mapToLong(classes::get).toArray(), category, isHeadLast());
    }

    Analogy analogy(String category) {
        return analogies.apply(category);
    }

    Morphology morphology() {
        return morphology;
    }

    /** A known word, or one that inflects like those that end as it does. */
    Optional<NewWord> word(String lemma, String category, List<String> wanted) {
        List<WordForm> known = morphology.forms(lemma, category);
        return known.isEmpty()
                ? analogies.apply(category).guess(EntryParser.cased(lemma, analogies.apply(category), false), wanted)
                : Optional.of(new NewWord(
                        lemma, lemma, Lemmas.narrowed(known, wanted), wanted.isEmpty() ? List.of(lemma) : List.of()));
    }

    /** The same, unless a known word is named for it to inflect like. */
    Optional<NewWord> word(String lemma, String category, List<String> wanted, String like) {
        return like.isEmpty() || like.equals(lemma)
                ? word(lemma, category, wanted)
                : Optional.of(analogies.apply(category).like(lemma, like));
    }

    /** A known word for each way in which a word or a phrase might inflect, the likeliest first. */
    Stream<String> models(String text, String category) {
        return analogies
                .apply(category)
                .alternatives(new Multiword(this, text, category, List.of()).headLemma())
                .map(NewWord::model);
    }

    /** Those of each form in the category's commonest paradigm. */
    Set<List<String>> usualTags(String category) {
        return analogies.apply(category).usualTags();
    }

    /** The forms that a word can take to agree with another. An unknown one is taken for an adjective. */
    List<WordForm> formsAsModifier(String word, String category) {
        return modifiers.computeIfAbsent(
                List.of(word, category),
                key -> lemmaOf(word, category)
                        .map(lemma -> morphology.forms(lemma, category))
                        .or(() -> analogies
                                .apply(category)
                                .wordBehind(Lemmas.lower(word))
                                .map(NewWord::forms))
                        .orElse(List.of()));
    }

    private int jointIn(String token) {
        if (token.length() < 3 || (token.indexOf('\'') < 0 && token.indexOf('’') < 0)) {
            return 0;
        }
        Matcher apostrophe = APOSTROPHE.matcher(token);
        if (!apostrophe.find() || !readings(token).isEmpty()) {
            return 0;
        }
        if (!readings(token.substring(0, apostrophe.end())).isEmpty()) {
            return apostrophe.end();
        }
        return readings(token.substring(apostrophe.start())).isEmpty() ? 0 : apostrophe.start();
    }

    private List<Reading> analyse(String word) {
        String lower = Lemmas.lower(word);
        List<Reading> plain = morphology.analyses(lower);
        // A capital that the dictionary does not have is copied to the lemma.
        Stream<Reading> capitalised = word.equals(lower)
                ? Stream.empty()
                : morphology.analyses(word).stream()
                        .filter(reading -> plain.stream().noneMatch(other -> isSameButForCase(reading, other)));
        return Stream.concat(
                        Stream.concat(plain.stream(), capitalised).map(Language::asOneWord),
                        habits().contractions().getOrDefault(lower.replace('’', '\''), List.of()).stream())
                .distinct()
                .toList();
    }

    private static boolean isSameButForCase(Reading one, Reading other) {
        return one.lemma().equalsIgnoreCase(other.lemma()) && one.tags().equals(other.tags());
    }

    private static Reading asOneWord(Reading reading) {
        List<Reading.Morpheme> parts = reading.morphemes();
        return parts.size() == 1
                ? reading
                : Lemmas.reading(
                        reading.lemma(),
                        List.of(reading.category() + "+"
                                + parts.get(1).tags().stream().findFirst().orElse("")));
    }

    private long classify(String word) {
        List<List<String>> tags = readings(word).stream().map(Reading::tags).toList();
        return grammar.classesInPhrase(
                tags.isEmpty()
                        ? grammar.categories().stream()
                                .filter(grammar::inflects)
                                .map(List::of)
                                .toList()
                        : tags);
    }

    private Habits habits() {
        Habits known = habits;
        return known != null ? known : studied();
    }

    private synchronized Habits studied() {
        Habits known = habits;
        if (known == null) {
            known = study.get();
            habits = known;
        }
        return known;
    }
}
