package org.pairwright.learn.entries;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.pairwright.engine.stream.Escapes;
import org.pairwright.learn.entries.Bilingual.WordPair;
import org.pairwright.learn.review.Proposal;
import org.pairwright.pair.edit.Additions;
import org.pairwright.pair.edit.EntryFiles;
import org.pairwright.pair.edit.NewWord;
import org.pairwright.pair.edit.WordForm;
import org.pairwright.source.InputException;

/** Turns one proposal into what the dictionaries and rules need, so that the pair uses it in all its forms. */
final class Coder {
    private static final int FORMS_SHOWN = 6;

    /** A word's forms, and the word to add if its dictionary lacks them. */
    private record Inflected(String lemma, List<WordForm> forms, Optional<NewWord> added) {
        static Inflected adding(NewWord word) {
            return new Inflected(word.lemma(), word.forms(), Optional.of(word));
        }
    }

    private final Vocabulary vocabulary;
    private final EntryFiles files;
    private final Proposal proposal;
    private final String category;
    private final List<String> wanted;
    private final Vocabulary.Models models;
    private final Map<String, NewWord> alreadyAdded;
    private final List<String> notes = new ArrayList<>();

    private Coder(Vocabulary vocabulary, EntryFiles files, Proposal proposal, Map<String, NewWord> alreadyAdded) {
        this.vocabulary = vocabulary;
        this.files = files;
        this.proposal = proposal;
        this.alreadyAdded = alreadyAdded;
        category = proposal.category();
        wanted = proposal.tagList().subList(1, proposal.tagList().size());
        models = vocabulary.models(category);
    }

    /**
     * @param alreadyAdded by lemma, the words of this category that are about to enter the generator with other entries
     * @throws InputException if the pair has no word to go by
     */
    static Coding code(
            Vocabulary vocabulary,
            EntryFiles files,
            Proposal proposal,
            String mark,
            Map<String, NewWord> alreadyAdded) {
        return new Coder(vocabulary, files, proposal, alreadyAdded).code(mark);
    }

    private Coding code(String mark) {
        Inflected source = source();
        Inflected target = target(source);
        List<WordPair> present = vocabulary.bilingual().translationsOf(source.lemma(), category);
        BilingualEntries entries = new BilingualEntries(source.lemma(), target.lemma(), present, files.takesRules());
        entries.cover(Words.tagsOf(source.forms()), () -> models.links().between(source.forms(), target.forms()));
        source.added().ifPresent(word -> noteGuess("analyser", word));
        target.added().ifPresent(word -> noteGuess("generator", word));
        Additions additions =
                new Additions(mark, source.added(), entries.translations(), entries.choice(), target.added());
        noteEffects(additions, source, target);
        String today = present.stream().map(WordPair::target).distinct().collect(Collectors.joining(", "));
        return new Coding(additions, today.replace("#", ""), List.copyOf(notes));
    }

    private Inflected source() {
        List<WordForm> known = vocabulary.source().forms(proposal.source(), category);
        return known.isEmpty()
                ? Inflected.adding(guess(models.source(), proposal.source(), wanted))
                : new Inflected(proposal.source(), Words.narrowed(known, wanted), Optional.empty());
    }

    private Inflected target(Inflected source) {
        String lemma = proposal.target();
        List<WordForm> known = targetForms(lemma);
        if (known.isEmpty()) {
            return Words.hasCapital(lemma) && !models.target().isCapitalised()
                    ? withOwnCapitals(lemma)
                    : Inflected.adding(guess(models.target(), lemma, wantedOfTarget(source)));
        }
        // Tags that neither word has ask for a homograph, such as a noun of the other gender.
        boolean isSatisfied = wanted.stream().allMatch(tag -> Words.has(known, tag) || Words.has(source.forms(), tag));
        return (isSatisfied ? Optional.<NewWord>empty() : models.target().vote(lemma, wanted))
                .map(Inflected::adding)
                .orElseGet(() -> new Inflected(lemma, Words.narrowed(known, wanted), Optional.empty()));
    }

    /**
     * Transfer changes a lemma's case, so the capitals go in the surface forms alone. The generator prints all that it
     * has for one lemma, so where the plain word exists this one gets a lemma of its own.
     */
    private Inflected withOwnCapitals(String spelling) {
        String plain = Words.lower(spelling);
        String lemma = plain;
        for (int number = 1; !targetForms(lemma).isEmpty(); number++) {
            if (targetForms(lemma).stream()
                    .anyMatch(form -> Words.spelling(form).equals(spelling))) {
                return new Inflected(lemma, targetForms(lemma), Optional.empty());
            }
            lemma = plain + "_" + number;
        }
        NewWord model = lemma.equals(plain)
                ? guess(models.target(), plain, wanted)
                : new NewWord(plain, plain, Words.narrowed(targetForms(plain), wanted));
        String from = Escapes.escape(plain);
        String key = Escapes.escape(lemma);
        List<WordForm> forms = model.forms().stream()
                .map(form -> {
                    int same = Math.min(Words.commonPrefix(form.surface(), from), spelling.length());
                    return new WordForm(
                            Escapes.escape(spelling).substring(0, same)
                                    + form.surface().substring(same),
                            key + form.lexical().substring(from.length()));
                })
                .toList();
        return Inflected.adding(new NewWord(lemma, model.model(), forms));
    }

    private List<WordForm> targetForms(String lemma) {
        NewWord added = alreadyAdded.get(lemma);
        List<WordForm> known = vocabulary.target().forms(lemma, category);
        return added == null
                ? known
                : Stream.concat(known.stream(), added.forms().stream()).toList();
    }

    /** A name's ending says nothing of its kind, such as place or person, so it takes that of its source. */
    private List<String> wantedOfTarget(Inflected source) {
        List<String> tags = Words.tagsOf(source.forms()).iterator().next();
        boolean isName = models.source().isCapitalised() && models.target().isCapitalised();
        return wanted.isEmpty() && isName && tags.size() > 1 ? tags.subList(1, 2) : wanted;
    }

    private NewWord guess(Analogy analogy, String lemma, List<String> tags) {
        NewWord word = analogy.guess(lemma, tags)
                .orElseThrow(() -> new InputException(
                        "The pair has no word of category " + category + " that \"" + lemma + "\" could inflect like.",
                        "Check that it is the dictionary form, or add it in the editor."));
        if (lemma.contains(" ")
                && word.forms().stream().map(WordForm::surface).distinct().count() > 1) {
            throw new InputException(
                    "\"" + lemma + "\" is an unknown multiword that inflects.",
                    "Add it to the dictionary in the editor.");
        }
        return word;
    }

    private void noteGuess(String dictionary, NewWord word) {
        List<String> spellings = word.forms().stream()
                .filter(form -> !form.lexical().contains("+"))
                .map(Words::spelling)
                .distinct()
                .toList();
        notes.add("New to the " + dictionary + ", inflected like \"" + word.model() + "\": "
                + spellings.stream().limit(FORMS_SHOWN).collect(Collectors.joining(", "))
                + (spellings.size() > FORMS_SHOWN ? "…" : "."));
    }

    private void noteEffects(Additions additions, Inflected source, Inflected target) {
        if (additions.isEmpty()) {
            notes.add("The pair already translates it so.");
        }
        int rules = files.rulesFor(source.lemma());
        if (additions.choice().isPresent() && rules > 0) {
            notes.add("Its rule outweighs the " + (rules == 1 ? "selection rule" : rules + " selection rules")
                    + " that the pair has for \"" + source.lemma() + "\".");
        }
        wanted.stream()
                .filter(tag -> !Words.has(source.forms(), tag) && !Words.has(target.forms(), tag))
                .forEach(tag -> notes.add("The tag \"" + tag + "\" fits neither word, and is left out."));
    }
}
