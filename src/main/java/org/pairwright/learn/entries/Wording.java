package org.pairwright.learn.entries;

import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.pairwright.engine.stream.Reading;
import org.pairwright.learn.review.Proposal;
import org.pairwright.source.InputException;

/** Understands an entry as a person wrote it: the words may be inflected or capitalised, and the category left out. */
final class Wording {
    private static final int LONGEST = 100;

    /** A longer unknown word in capitals is taken for an ordinary one. */
    private static final int LONGEST_ACRONYM = 4;

    private static final Pattern STREAM_SIGNS = Pattern.compile("[\\p{Cc}<>^$/\\\\@*#+~\\[\\]{}|;,\uFFFD-\uFFFF]");

    private final Vocabulary vocabulary;

    Wording(Vocabulary vocabulary) {
        this.vocabulary = vocabulary;
    }

    /** Throws an {@link InputException}, with no place, if it is not an entry. */
    Proposal understand(String sourceText, String targetText, String categoryText, String origin) {
        String source = word(sourceText, "source");
        String target = word(targetText, "target");
        List<String> tags = categoryText.isBlank()
                ? List.of(onlyCategory(source, target))
                : Categories.read(categoryText, vocabulary.bilingual().categories());
        String category = tags.get(0);
        Optional<String> knownSource = vocabulary.source().lemmaOf(source, category);
        Optional<String> knownTarget = vocabulary.target().lemmaOf(target, category);
        boolean isShouted =
                isShouted(source, knownSource) || (Words.isAllCapitals(source) && isShouted(target, knownTarget));
        Vocabulary.Models models = vocabulary.models(category);
        String sourceLemma = knownSource.orElseGet(() -> cased(source, models.source(), isShouted));
        String targetLemma = knownTarget.orElseGet(() -> cased(target, models.target(), isShouted));
        // Capitals that the source lacks are meant, as in government = Gobierno.
        boolean keepsCapitals =
                !Words.hasCapital(source) && Words.hasCapital(target) && target.equalsIgnoreCase(targetLemma);
        return Proposal.entry(sourceLemma, keepsCapitals ? target : targetLemma, String.join(".", tags), origin);
    }

    private static boolean isShouted(String word, Optional<String> lemma) {
        return Words.isAllCapitals(word)
                && lemma.map(known -> !Words.isAllCapitals(known)).orElse(word.length() > LONGEST_ACRONYM);
    }

    /** An unknown word takes the case of its category, unless it has capitals inside. */
    static String cased(String word, Analogy models, boolean isShouted) {
        String lower = Words.lower(word);
        if (!isShouted && !word.equals(lower) && !word.equals(Words.capitalised(lower))) {
            return word;
        }
        return models.isCapitalised() ? Words.capitalised(lower) : lower;
    }

    private String onlyCategory(String source, String target) {
        Set<String> sources = categoriesOf(vocabulary.source(), source);
        Set<String> targets = categoriesOf(vocabulary.target(), target);
        Set<String> possible = new TreeSet<>(sources.isEmpty() ? targets : sources);
        if (!Collections.disjoint(possible, targets)) {
            possible.retainAll(targets);
        }
        if (possible.size() != 1) {
            throw new InputException(
                    "\"" + source + "\" has no category.",
                    possible.isEmpty()
                            ? "Give one, such as n or noun."
                            : "Give one of: " + String.join(", ", possible) + ".");
        }
        return possible.iterator().next();
    }

    private static Set<String> categoriesOf(Morphology language, String word) {
        List<Reading> all = language.readings(word);
        List<Reading> uninflected = all.stream()
                .filter(reading -> reading.lemma().equalsIgnoreCase(word))
                .toList();
        return (uninflected.isEmpty() ? all : uninflected)
                .stream().map(reading -> reading.tags().get(0)).collect(Collectors.toSet());
    }

    /** A word that may be a multiword with {@code #} before the part that does not inflect. */
    static String lemma(String text, String side) {
        String lemma = text.strip().replaceAll("\\s+", " ");
        word(lemma.replaceFirst("(?<=\\S)#(?=[ -])", ""), side);
        return lemma;
    }

    private static String word(String text, String side) {
        String word = text.strip().replaceAll("\\s+", " ");
        if (word.isEmpty()) {
            throw new InputException(
                    "The " + side + " word is missing.", "Give a source word, its translation and a category.");
        }
        if (word.length() > LONGEST
                || word.codePoints().noneMatch(Character::isLetter)
                || STREAM_SIGNS.matcher(word).find()) {
            throw new InputException(
                    "The " + side + " \"" + word.substring(0, Math.min(LONGEST, word.length())) + "\" is not a word.",
                    "Give one word, without tags or alternatives.");
        }
        return word;
    }
}
