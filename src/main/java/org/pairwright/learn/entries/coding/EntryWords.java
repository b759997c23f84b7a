package org.pairwright.learn.entries.coding;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.pairwright.engine.stage.StageRole;
import org.pairwright.learn.entries.coding.Bilingual.WordPair;
import org.pairwright.pair.edit.NewWord;
import org.pairwright.pair.edit.WordForm;
import org.pairwright.source.InputException;

/** Finds or makes the two words of an entry. Threads may share it while nothing is added to it. */
final class EntryWords {

    private final Vocabulary vocabulary;
    private final Language sourceLanguage;
    private final Language targetLanguage;

    /** By lemma and category, what other entries bring to the generator. */
    private final Map<List<String>, List<WordForm>> added = new HashMap<>();

    EntryWords(Vocabulary vocabulary, Language sourceLanguage, Language targetLanguage) {
        this.vocabulary = vocabulary;
        this.sourceLanguage = sourceLanguage;
        this.targetLanguage = targetLanguage;
    }

    EntryWords copy() {
        EntryWords copy = new EntryWords(vocabulary, sourceLanguage, targetLanguage);
        copy.added.putAll(added);
        return copy;
    }

    /** Later entries will find this word in the generator. */
    void add(NewWord word) {
        added.merge(
                List.of(word.lemma(), word.category()),
                word.forms(),
                (earlier, later) ->
                        Stream.concat(earlier.stream(), later.stream()).toList());
    }

    /** @param like a known word that it inflects like; if empty, the word itself or else the likeliest is taken */
    Inflection source(EntryProposal proposal, String like) {
        String lemma = proposal.source();
        String category = proposal.category();
        if (!like.isEmpty()) {
            return following(like, sourceLanguage, lemma, proposal);
        }
        // The analyser finds a word in small letters when it has a capital, and the entry is then for that spelling.
        for (String spelling : List.of(lemma, lemma.contains(" ") ? lemma.replace("#", "") : Lemmas.lower(lemma))) {
            List<WordForm> known = vocabulary.source().forms(spelling, category);
            if (!known.isEmpty()) {
                return Inflection.known(
                        lemma.contains(" ") ? spelling : lemma, Lemmas.narrowed(known, wanted(proposal)));
            }
        }
        Optional<NewWord> oneWay = vocabulary.oneWayWord(StageRole.ANALYSIS, lemma, category);
        if (oneWay.isPresent()) {
            return new Inflection(
                    oneWay.get(),
                    vocabulary.source().forms(oneWay.get().lemma(), category).isEmpty(),
                    false);
        }
        if (lemma.contains(" ") || sourceLanguage.grammar().isFixed(category)) {
            Multiword.Inflected phrase = phrase(sourceLanguage, lemma, proposal, "");
            return new Inflection(
                    phrase.word(),
                    vocabulary.source().forms(phrase.word().lemma(), category).isEmpty(),
                    phrase.isOneForm());
        }
        return new Inflection(
                guess(vocabulary.models(category).source(), lemma, category, wanted(proposal)), true, false);
    }

    /** @param like as for {@link #source} */
    Inflection target(EntryProposal proposal, Inflection source, String like) {
        List<WordPair> present =
                vocabulary.bilingual().translationsFound(source.word().lemma(), proposal.category());
        return like.isEmpty()
                ? functionWord(proposal, present)
                        .map(found -> new Inflection(found.word(), found.isNew(), false, true))
                        .orElseGet(() -> target(proposal, source, present))
                : following(like, targetLanguage, proposal.target(), proposal);
    }

    /** A word that the dictionary has with other forms becomes a homograph. */
    private Inflection following(String model, Language language, String lemma, EntryProposal proposal) {
        String category = proposal.category();
        Analogy analogy = language.analogy(category);
        boolean isTarget = language.equals(targetLanguage);
        if (lemma.contains(" ") || (isTarget && Lemmas.hasCapital(lemma) && !analogy.isCapitalised())) {
            Multiword.Inflected phrase = phrase(language, lemma, proposal, model);
            return isTarget
                    ? targetPhrase(phrase, analogy)
                    : new Inflection(phrase.word(), lacks(language, phrase.word()), phrase.isOneForm());
        }
        NewWord word = analogy.like(lemma, model);
        return new Inflection(word, lacks(language, word), isTarget && isFixed(word.forms(), category));
    }

    private static boolean lacks(Language language, NewWord word) {
        return !Set.copyOf(language.morphology().forms(word.lemma(), word.category()))
                .containsAll(word.forms());
    }

    /** The target, if the source has a translation and is of a category that has no phrases. */
    private Optional<Inflection> functionWord(EntryProposal proposal, List<WordPair> present) {
        String lemma = proposal.target();
        if (present.isEmpty() || targetLanguage.grammar().categories().contains(proposal.category())) {
            return Optional.empty();
        }
        return present.stream()
                .flatMap(pair -> pair.links().stream())
                .flatMap(link -> link.target().stream().limit(1))
                .map(category -> targetForms(lemma, category))
                .filter(forms ->
                        !FunctionWord.links(present, Lemmas.tagsOf(forms)).isEmpty())
                .findFirst()
                .map(forms -> Inflection.known(lemma, forms))
                .or(() -> FunctionWord.inPlaceOf(present.get(0), lemma, targetLanguage)
                        .map(word -> underFreeLemma(word, Lemmas.lower(lemma), false)));
    }

    private Inflection target(EntryProposal proposal, Inflection source, List<WordPair> present) {
        String lemma = proposal.target();
        String category = proposal.category();
        List<String> wanted = wanted(proposal);
        Analogy analogy = vocabulary.models(category).target();
        List<WordForm> known = targetForms(lemma, category);
        boolean isPhrase = lemma.contains(" ");
        boolean isOwn = !isPhrase && !vocabulary.target().forms(lemma, category).isEmpty();
        Predicate<List<WordForm>> hasWanted = forms -> wanted.stream()
                .allMatch(tag ->
                        Lemmas.has(forms, tag) || Lemmas.has(source.word().forms(), tag));
        if (isOwn || spells(known, lemma.replace("#", ""))) {
            // Tags that neither word has ask for a homograph, such as a noun of the other gender.
            boolean isSatisfied = hasWanted.test(known);
            if (isSatisfied || !isPhrase) {
                return (isSatisfied ? Optional.<NewWord>empty() : analogy.vote(lemma, wanted))
                        .map(word -> new Inflection(word, true, false))
                        .orElseGet(() -> new Inflection(
                                new NewWord(lemma, lemma, Lemmas.narrowed(known, wanted)),
                                false,
                                isOneForm(known) || isFixed(known, category)));
            }
        }
        Optional<NewWord> oneWay = vocabulary
                .oneWayWord(StageRole.GENERATION, lemma, category)
                .filter(word -> hasWanted.test(word.forms())
                        && targetForms(word.lemma(), category).isEmpty());
        if (oneWay.isPresent()) {
            return new Inflection(oneWay.get(), true, isFixed(oneWay.get().forms(), category));
        }
        if (isPhrase
                || targetLanguage.grammar().isFixed(category)
                || (Lemmas.hasCapital(lemma) && !analogy.isCapitalised())
                || targetLanguage.lemmaOf(lemma, category).isPresent()) {
            return targetPhrase(phrase(targetLanguage, lemma, proposal, ""), analogy);
        }
        NewWord guess = guess(analogy, lemma, category, wantedOfTarget(proposal, source));
        // Where only the generator lacks the word, the bilingual entry tells its tags.
        List<WordPair> naming =
                present.stream().filter(pair -> pair.target().equals(lemma)).toList();
        return underFreeLemma(
                naming.isEmpty()
                        ? guess
                        : Stream.concat(Stream.of(guess), analogy.alternatives(lemma))
                                .filter(word -> !FunctionWord.links(naming, Lemmas.tagsOf(word.forms()))
                                        .isEmpty())
                                .findFirst()
                                .orElse(guess),
                lemma,
                false);
    }

    private Inflection targetPhrase(Multiword.Inflected phrase, Analogy analogy) {
        NewWord word = phrase.word();
        return underFreeLemma(
                word,
                analogy.isCapitalised() ? word.lemma() : Lemmas.lower(word.lemma()),
                phrase.isOneForm() || isFixed(word.forms(), word.category()));
    }

    /**
     * Transfer changes a lemma's case, so the capitals go in the surface forms alone. The generator prints all that it
     * has for one lemma, so where that is taken by other forms this word gets a lemma of its own.
     */
    private Inflection underFreeLemma(NewWord word, String plain, boolean isOneForm) {
        String category = word.category();
        for (int number = 0; ; number++) {
            NewWord named = Lemmas.renamed(word, number == 0 ? plain : plain + "_" + number);
            List<WordForm> taken = targetForms(named.lemma(), category);
            if (taken.isEmpty() || new HashSet<>(taken).containsAll(named.forms())) {
                return new Inflection(named, taken.isEmpty(), isOneForm);
            }
        }
    }

    /** As a plural that an earlier entry brought. */
    private boolean isOneForm(List<WordForm> forms) {
        return forms.size() == 1 && !targetLanguage.grammar().isDictionaryForm(Lemmas.tagsOf(forms.get(0)));
    }

    /** Any further tags of the source, such as that of a question word, must then not be copied. */
    private boolean isFixed(List<WordForm> forms, String category) {
        return targetLanguage.grammar().isFixed(category)
                && Lemmas.tagsOf(forms).stream().allMatch(tags -> tags.size() == 1);
    }

    private List<WordForm> targetForms(String lemma, String category) {
        List<WordForm> known = vocabulary.target().forms(lemma, category);
        List<WordForm> more = added.get(List.of(lemma, category));
        return more == null
                ? known
                : Stream.concat(known.stream(), more.stream()).toList();
    }

    /** A name's ending says nothing of its kind, such as place or person, so it takes that of its source. */
    private List<String> wantedOfTarget(EntryProposal proposal, Inflection source) {
        Vocabulary.Models models = vocabulary.models(proposal.category());
        List<String> tags = Lemmas.tagsOf(source.word().forms().get(0));
        boolean isName = models.source().isCapitalised() && models.target().isCapitalised();
        return wanted(proposal).isEmpty() && isName && tags.size() > 1 ? tags.subList(1, 2) : wanted(proposal);
    }

    private static boolean spells(List<WordForm> forms, String spelling) {
        return forms.stream().anyMatch(form -> Lemmas.spelling(form).equals(spelling));
    }

    private static List<String> wanted(EntryProposal proposal) {
        return proposal.tagList().subList(1, proposal.tagList().size());
    }

    private Multiword.Inflected phrase(Language language, String text, EntryProposal proposal, String like) {
        return new Multiword(language, text, proposal.category(), wanted(proposal))
                .inflected(language.equals(targetLanguage), like)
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
