package org.pairwright.learn.entries;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.pairwright.learn.entries.Bilingual.WordPair;
import org.pairwright.learn.review.Proposal;
import org.pairwright.pair.edit.NewWord;
import org.pairwright.pair.edit.WordForm;
import org.pairwright.source.InputException;

/** Finds or makes the two words of an entry. Threads may share it while nothing is added to it. */
final class EntryWords {
    /**
     * A word with the forms that the entry covers.
     *
     * @param isNew whether its dictionary lacks it
     * @param isOneForm whether it was given in an inflected form, and has that form alone
     */
    record Side(NewWord word, boolean isNew, boolean isOneForm) {
        static Side known(String lemma, List<WordForm> forms) {
            return new Side(new NewWord(lemma, lemma, forms), false, false);
        }

        Optional<NewWord> added() {
            return isNew ? Optional.of(word) : Optional.empty();
        }
    }

    private final Vocabulary vocabulary;
    private final Language sourceLanguage;
    private final Language targetLanguage;
    /** By lemma and category, what other entries bring to the generator. */
    private final Map<List<String>, List<WordForm>> added;

    EntryWords(Vocabulary vocabulary, Language sourceLanguage, Language targetLanguage) {
        this.vocabulary = vocabulary;
        this.sourceLanguage = sourceLanguage;
        this.targetLanguage = targetLanguage;
        added = new HashMap<>();
    }

    EntryWords copy() {
        EntryWords copy = new EntryWords(vocabulary, sourceLanguage, targetLanguage);
        copy.added.putAll(added);
        return copy;
    }

    /** Later entries will find this word in the generator. */
    void add(NewWord word) {
        added.merge(
                List.of(word.lemma(), Words.categoryOf(word.forms().get(0))),
                word.forms(),
                (earlier, later) ->
                        Stream.concat(earlier.stream(), later.stream()).toList());
    }

    Side source(Proposal proposal) {
        String lemma = proposal.source();
        String category = proposal.category();
        List<String> wanted = wanted(proposal);
        // The analyser finds a word in small letters when it has a capital, and the entry is then for that spelling.
        for (String spelling : List.of(lemma, lemma.contains(" ") ? lemma.replace("#", "") : Words.lower(lemma))) {
            List<WordForm> known = vocabulary.source().forms(spelling, category);
            if (!known.isEmpty()) {
                return Side.known(lemma.contains(" ") ? spelling : lemma, Words.narrowed(known, wanted));
            }
        }
        if (lemma.contains(" ") || sourceLanguage.grammar().isFixed(category)) {
            Multiword.Inflected phrase = phrase(sourceLanguage, lemma, proposal, false);
            String made = phrase.word().lemma();
            return new Side(
                    phrase.word(), vocabulary.source().forms(made, category).isEmpty(), phrase.isOneForm());
        }
        return new Side(guess(vocabulary.models(category).source(), lemma, category, wanted), true, false);
    }

    /** The target, if the source has a translation and is of a category that has no phrases. */
    Optional<Side> functionWord(Proposal proposal, List<WordPair> present) {
        String lemma = proposal.target();
        if (present.isEmpty() || targetLanguage.grammar().categories().contains(proposal.category())) {
            return Optional.empty();
        }
        return present.stream()
                .flatMap(pair -> pair.links().stream())
                .flatMap(link -> link.target().stream().limit(1))
                .map(category -> targetForms(lemma, category))
                .filter(forms ->
                        !FunctionWord.links(present, Words.tagsOf(forms)).isEmpty())
                .findFirst()
                .map(forms -> Side.known(lemma, forms))
                .or(() -> FunctionWord.inPlaceOf(present.get(0), lemma, targetLanguage)
                        .map(word -> underFreeLemma(word, Words.lower(lemma), false)));
    }

    Side target(Proposal proposal, Side source) {
        String lemma = proposal.target();
        String category = proposal.category();
        List<String> wanted = wanted(proposal);
        Analogy analogy = vocabulary.models(category).target();
        List<WordForm> known = targetForms(lemma, category);
        boolean isPhrase = lemma.contains(" ");
        boolean isOwn = !isPhrase && !vocabulary.target().forms(lemma, category).isEmpty();
        if (isOwn || spells(known, lemma.replace("#", ""))) {
            // Tags that neither word has ask for a homograph, such as a noun of the other gender.
            boolean isSatisfied = wanted.stream()
                    .allMatch(tag ->
                            Words.has(known, tag) || Words.has(source.word().forms(), tag));
            if (isSatisfied || !isPhrase) {
                return (isSatisfied ? Optional.<NewWord>empty() : analogy.vote(lemma, wanted))
                        .map(word -> new Side(word, true, false))
                        .orElseGet(() -> new Side(
                                new NewWord(lemma, lemma, Words.narrowed(known, wanted)),
                                false,
                                isOneForm(known) || isFixed(known, category)));
            }
        }
        boolean isName = analogy.isCapitalised();
        if (isPhrase
                || targetLanguage.grammar().isFixed(category)
                || (Words.hasCapital(lemma) && !isName)
                || targetLanguage.lemmaOf(lemma, category).isPresent()) {
            Multiword.Inflected phrase = phrase(targetLanguage, lemma, proposal, true);
            String made = phrase.word().lemma();
            return underFreeLemma(
                    phrase.word(),
                    isName ? made : Words.lower(made),
                    phrase.isOneForm() || isFixed(phrase.word().forms(), category));
        }
        return underFreeLemma(guess(analogy, lemma, category, wantedOfTarget(proposal, source)), lemma, false);
    }

    /**
     * Transfer changes a lemma's case, so the capitals go in the surface forms alone. The generator prints all that it
     * has for one lemma, so where that is taken by other forms this word gets a lemma of its own.
     */
    private Side underFreeLemma(NewWord word, String plain, boolean isOneForm) {
        String category = Words.categoryOf(word.forms().get(0));
        for (int number = 0; ; number++) {
            NewWord named = Words.renamed(word, number == 0 ? plain : plain + "_" + number);
            List<WordForm> taken = targetForms(named.lemma(), category);
            if (taken.isEmpty() || new HashSet<>(taken).containsAll(named.forms())) {
                return new Side(named, taken.isEmpty(), isOneForm);
            }
        }
    }

    /** As a plural that an earlier entry brought. */
    private boolean isOneForm(List<WordForm> forms) {
        return forms.size() == 1 && !targetLanguage.grammar().isDictionaryForm(Words.tagsOf(forms.get(0)));
    }

    /** Any further tags of the source, such as that of a question word, must then not be copied. */
    private boolean isFixed(List<WordForm> forms, String category) {
        return targetLanguage.grammar().isFixed(category)
                && Words.tagsOf(forms).stream().allMatch(tags -> tags.size() == 1);
    }

    private List<WordForm> targetForms(String lemma, String category) {
        List<WordForm> known = vocabulary.target().forms(lemma, category);
        List<WordForm> more = added.get(List.of(lemma, category));
        return more == null
                ? known
                : Stream.concat(known.stream(), more.stream()).toList();
    }

    /** A name's ending says nothing of its kind, such as place or person, so it takes that of its source. */
    private List<String> wantedOfTarget(Proposal proposal, Side source) {
        Vocabulary.Models models = vocabulary.models(proposal.category());
        List<String> tags = Words.tagsOf(source.word().forms().get(0));
        boolean isName = models.source().isCapitalised() && models.target().isCapitalised();
        return wanted(proposal).isEmpty() && isName && tags.size() > 1 ? tags.subList(1, 2) : wanted(proposal);
    }

    private static boolean spells(List<WordForm> forms, String spelling) {
        return forms.stream().anyMatch(form -> Words.spelling(form).equals(spelling));
    }

    private static List<String> wanted(Proposal proposal) {
        return proposal.tagList().subList(1, proposal.tagList().size());
    }

    private static Multiword.Inflected phrase(Language language, String text, Proposal proposal, boolean marks) {
        return new Multiword(language, text, proposal.category(), wanted(proposal))
                .inflected(marks)
                .filter(phrase -> !phrase.word().forms().isEmpty())
                .orElseThrow(() -> noModel(text, proposal.category()));
    }

    private static NewWord guess(Analogy analogy, String lemma, String category, List<String> tags) {
        return analogy.guess(lemma, tags).orElseThrow(() -> noModel(lemma, category));
    }

    private static InputException noModel(String lemma, String category) {
        return new InputException(
                "The pair has no word of category " + category + " that \"" + lemma + "\" could inflect like.",
                "Check that it is the dictionary form, or add it in the editor.");
    }
}
