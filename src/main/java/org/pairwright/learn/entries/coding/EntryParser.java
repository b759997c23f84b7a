package org.pairwright.learn.entries.coding;

import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.pairwright.engine.stream.Reading;
import org.pairwright.source.Accents;
import org.pairwright.source.InputException;

/** Understands an entry as a person wrote it: the words may be inflected or capitalised, and the category left out. */
final class EntryParser {
    static final int LONGEST = 100;

    /** A longer unknown word in capitals is taken for an ordinary one. */
    private static final int LONGEST_ACRONYM = 4;

    /** The stream's own signs, where no word has them, and those that part alternatives. */
    private static final Pattern NOT_IN_WORD =
            Pattern.compile("[\\p{Cc}<>^\\\\#~\\[\\]{}|;\uFFFD-\uFFFF]|^[*@+/]|(?<!\\d),|,(?!\\d)|(?<= )/|/(?= |$)");

    private final Vocabulary vocabulary;
    private final Language sourceLanguage;
    private final Language targetLanguage;

    EntryParser(Vocabulary vocabulary, Language sourceLanguage, Language targetLanguage) {
        this.vocabulary = vocabulary;
        this.sourceLanguage = sourceLanguage;
        this.targetLanguage = targetLanguage;
    }

    /** Throws an {@link InputException}, with no place, if it is not an entry. */
    EntryProposal understand(String sourceText, String targetText, String categoryText, String origin) {
        String source = lemma(sourceText, "source");
        String target = lemma(targetText, "target");
        List<String> said = vocabulary.categories().read(categoryText);
        List<String> tags = said.isEmpty() ? List.of(onlyCategory(source, target)) : said;
        String category = tags.get(0);
        Optional<String> knownSource = vocabulary.source().lemmaOf(source, category);
        Optional<String> knownTarget = vocabulary.target().lemmaOf(target, category);
        if (source.contains(" ") || target.contains(" ")) {
            return phrases(source, target, tags, origin);
        }
        boolean isShouted =
                isShouted(source, knownSource) || (Lemmas.isAllCapitals(source) && isShouted(target, knownTarget));
        Vocabulary.Models models = vocabulary.models(category);
        String sourceLemma = knownSource.orElseGet(() -> cased(source, models.source(), isShouted));
        String targetLemma = knownTarget.orElseGet(() -> cased(target, models.target(), isShouted));
        // Capitals that the source lacks are meant, as in government = Gobierno.
        boolean keepsCapitals =
                !Lemmas.hasCapital(source) && Lemmas.hasCapital(target) && target.equalsIgnoreCase(targetLemma);
        return new EntryProposal(sourceLemma, keepsCapitals ? target : targetLemma, String.join(".", tags), origin);
    }

    /** A multiword keeps its capitals, unless the glossary gives every entry a first one, or nothing else. */
    private EntryProposal phrases(String source, String target, List<String> tags, String origin) {
        String category = tags.get(0);
        boolean isShouted = Lemmas.isAllCapitals(source) && Lemmas.isAllCapitals(target);
        boolean isPlain = isShouted
                || (isSentenceCase(source)
                        && isSentenceCase(target)
                        && !vocabulary.models(category).source().isCapitalised());
        String from = isPlain ? uncapitalised(source, sourceLanguage) : source;
        String to = isPlain ? uncapitalised(target, targetLanguage) : target;
        DictionaryForm left = dictionaryForm(from, category, sourceLanguage);
        DictionaryForm right = dictionaryForm(to, category, targetLanguage);
        // A plural that only one side has is meant, as in state aid = ayudas estatales.
        boolean isAsGiven = left.isInflected() != right.isInflected()
                && sourceLanguage.grammar().features().stream()
                        .anyMatch(feature -> sourceLanguage.grammar().keeps(category, feature));
        return new EntryProposal(
                isAsGiven && from.contains(" ") ? from : left.text(),
                isAsGiven ? to : right.text(),
                String.join(".", tags),
                origin);
    }

    private static DictionaryForm dictionaryForm(String text, String category, Language language) {
        DictionaryForm asGiven = new DictionaryForm(text, false);
        if (text.contains("#")) {
            return asGiven;
        }
        Function<String, String> lemmas =
                word -> language.lemmaOf(word, category).orElse(word);
        Optional<DictionaryForm> made = new Multiword(language, text, category, List.of()).dictionaryForm(lemmas);
        return language.lemmaOf(text, category)
                .filter(known -> text.contains(" "))
                .map(known -> new DictionaryForm(
                        known, made.filter(DictionaryForm::isInflected).isPresent()))
                .or(() -> made)
                .orElse(asGiven);
    }

    private static boolean isSentenceCase(String text) {
        return text.equals(Lemmas.capitalised(Lemmas.lower(text)));
    }

    /** A first word that is known only with its capital keeps it. */
    private static String uncapitalised(String text, Language language) {
        String first = Lemmas.lower(text.replaceFirst("[ #].*", ""));
        boolean isName = !language.knows(first) && language.knows(Lemmas.capitalised(first));
        return isName ? Lemmas.capitalised(Lemmas.lower(text)) : Lemmas.lower(text);
    }

    private static boolean isShouted(String word, Optional<String> lemma) {
        return Lemmas.isAllCapitals(word)
                && lemma.map(known -> !Lemmas.isAllCapitals(known))
                        .orElse(word.length() > LONGEST_ACRONYM && !word.matches(".*[\\d+/&].*"));
    }

    /** An unknown word takes the case of its category, unless it has capitals inside. */
    static String cased(String word, Analogy models, boolean isShouted) {
        String lower = Lemmas.lower(word);
        if (!isShouted
                && !word.equals(lower)
                && (Lemmas.isAllCapitals(word) || !word.equals(Lemmas.capitalised(lower)))) {
            return word;
        }
        return models.isCapitalised() ? Lemmas.capitalised(lower) : lower;
    }

    /** Those that the dictionaries allow; none if they know neither word. */
    Set<String> possibleCategories(String source, String target) {
        Set<String> sources = categoriesOf(sourceLanguage, source);
        Set<String> targets = categoriesOf(targetLanguage, target);
        Set<String> possible = new TreeSet<>(sources.isEmpty() ? targets : sources);
        if (!Collections.disjoint(possible, targets)) {
            possible.retainAll(targets);
        }
        if (source.contains(" ") || target.contains(" ")) {
            // The grammar's order says which reading of a phrase is the likeliest.
            sourceLanguage.grammar().categories().stream()
                    .filter(possible::contains)
                    .findFirst()
                    .ifPresent(first -> possible.retainAll(Set.of(first)));
        }
        return possible;
    }

    private String onlyCategory(String source, String target) {
        Set<String> possible = possibleCategories(source, target);
        if (possible.size() != 1) {
            throw new InputException(
                    "\"" + source + "\" has no category.",
                    possible.isEmpty()
                            ? "Give one, such as n or noun."
                            : "Give one of: " + String.join(", ", possible) + ".");
        }
        return possible.iterator().next();
    }

    /** The likeliest for a source phrase, by the grammar's order. */
    Optional<String> categoryOfPhrase(String text) {
        return sourceLanguage.grammar().categories().stream()
                .filter(categoriesOf(sourceLanguage, text)::contains)
                .findFirst();
    }

    static Set<String> categoriesOf(Language language, String word) {
        List<Reading> all = language.morphology().readings(word.replace("#", ""));
        if (all.isEmpty() && word.contains(" ")) {
            return language.grammar().categories().stream()
                    .filter(category -> new Multiword(language, word, category, List.of()).isGrammatical())
                    .collect(Collectors.toSet());
        }
        List<Reading> uninflected = all.stream()
                .filter(reading -> reading.lemma().equalsIgnoreCase(word))
                .toList();
        return (uninflected.isEmpty() ? all : uninflected)
                .stream().map(Reading::category).collect(Collectors.toSet());
    }

    /** A word that may be a multiword with {@code #} before the part that does not inflect. */
    private static String lemma(String text, String side) {
        String lemma = Accents.composed(text).strip().replaceAll("\\s+", " ");
        String word = lemma.replaceFirst("(?<=\\S)#(?=[ -])", "");
        if (word.isEmpty()) {
            throw new InputException(
                    "The " + side + " word is missing.", "Give a source word, its translation and a category.");
        }
        String named = "The " + side + " \"" + word.substring(0, Math.min(LONGEST, word.length())) + "\" is not a word";
        if (word.length() > LONGEST) {
            throw new InputException(named + ": it has more than " + LONGEST + " characters.", "");
        }
        if (word.codePoints().noneMatch(Character::isLetter)) {
            throw new InputException(named + ": it has no letter.", "");
        }
        Matcher sign = NOT_IN_WORD.matcher(word);
        if (sign.find()) {
            throw new InputException(
                    named + ": an entry cannot have \"" + sign.group() + "\" there.", "Give one word or phrase.");
        }
        return lemma;
    }
}
