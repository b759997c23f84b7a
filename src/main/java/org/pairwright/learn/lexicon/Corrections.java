package org.pairwright.learn.lexicon;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.pairwright.engine.stage.StageRole;
import org.pairwright.learn.entries.coding.EntryProposal;
import org.pairwright.learn.entries.coding.Inflection;
import org.pairwright.learn.entries.coding.Lemmas;
import org.pairwright.learn.entries.coding.LoadedPair;
import org.pairwright.learn.entries.coding.Recoding;
import org.pairwright.learn.entries.coding.WordModels;
import org.pairwright.learn.mend.WordPlan;
import org.pairwright.learn.mend.WordRequest;
import org.pairwright.pair.PairEdit;
import org.pairwright.pair.edit.NewWord;
import org.pairwright.pair.edit.WordFiles;
import org.pairwright.pair.edit.WordForm;
import org.pairwright.source.InputException;
import org.pairwright.source.Once;
import org.pairwright.source.XmlElement;

/**
 * Corrects how a word inflects, or what it is translated as. An entry in an editable source is rewritten where it
 * stands. What is inherited stays, and is overruled by additions and rules. Threads may share it.
 */
public final class Corrections {
    private static final int MOST_CHOICES = 12;

    private final ModeLexicon lexicon;
    private final WordFiles files;
    private final Recoding recoding;
    private final Retranslation retranslation;
    private final Once<WordModels> models;

    /** It reads all three dictionaries, which takes a moment in a large pair. */
    public Corrections(ModeLexicon lexicon) {
        this.lexicon = lexicon;
        LoadedPair pair = new LoadedPair(lexicon.mode());
        files = new WordFiles(pair.files());
        recoding = new Recoding(pair, files::reverseBilingual);
        retranslation = new Retranslation(lexicon, recoding, files.reverseMode());
        models = new Once<>(() -> new WordModels(pair, Optional.empty()));
    }

    /** Those that the word could be given; none if it has no gender. */
    public List<String> genders(LexiconWord word) {
        boolean hasOne = lexicon.forms(word).stream()
                .anyMatch(form -> !Collections.disjoint(Lemmas.tagsOf(form), recoding.genderTags()));
        return hasOne ? recoding.genders(word.isTarget(), word.lemma(), word.category()) : List.of();
    }

    /** The gender that all its forms have; empty if there is none. */
    public String gender(LexiconWord word) {
        return genderOf(present(word));
    }

    /** Throws an {@link InputException} if the word cannot inflect so. */
    public InflectionPlan inflect(LexiconWord word, InflectionRequest request) {
        NewWord present = present(word);
        List<NewWord> ways = ways(word, present, request);
        NewWord respelt = request.respelt(ways.get(0), word.isTarget());
        // A paradigm that gives the very forms is better than a list of them.
        NewWord wanted = ways.stream()
                .filter(way -> hasSameForms(way, respelt))
                .findFirst()
                .orElse(respelt);
        EditSteps steps = new EditSteps(lexicon);
        NewWord written = hasSameForms(wanted, present) ? present : code(steps, word, present, wanted);
        return new InflectionPlan(
                ways.stream()
                        .map(way -> new WordPlan.Choice(
                                new Inflection(way, !hasSameForms(way, present), false, false),
                                hasSameForms(way, present) ? "As it is" : nameOf(word.dictionary(), way)))
                        .toList(),
                FormRow.of(ways.get(0).forms(), form -> ""),
                new WordChange(
                        word,
                        new LexiconWord(word.isTarget(), written.lemma(), word.category()),
                        steps.edit("Correct the forms of " + word.readable())));
    }

    /** Puts another word in the place of a translation. The plan has no choices for the source word. */
    public WordPlan retranslate(WordTranslation old, WordRequest.Side other) {
        if (other.word().isEmpty()) {
            return new WordPlan(List.of(), List.of(), false, PairEdit.NONE);
        }
        Inflection source = Retranslation.known(present(old.source()));
        EntryProposal understood = models.get()
                .understand(old.source().lemma(), other.word(), old.source().category());
        List<Inflection> targets = models.get().ofTarget(understood, source, other.like());
        Inflection target = targets.get(0);
        EditSteps steps = new EditSteps(lexicon);
        boolean isBothWays = retranslation.replace(
                steps,
                old,
                source,
                target,
                models.get().code(understood, source, target).isAnalysable());
        if (target.isNew()) {
            steps.then(steps.sources().replaceWord(StageRole.GENERATION, List.of(), target.word(), isBothWays));
        }
        retranslation.keepDefault(steps, old, target.word().lemma());
        return new WordPlan(
                List.of(),
                targets.stream()
                        .map(each -> new WordPlan.Choice(
                                each, each.isNew() ? nameOf(StageRole.GENERATION, each.word()) : "Already there"))
                        .toList(),
                isBothWays,
                steps.edit("Translate " + old.source().spelling() + " as "
                        + target.word().lemma().replace("#", "") + ", not "
                        + old.target().spelling()));
    }

    private NewWord present(LexiconWord word) {
        List<WordForm> forms = lexicon.forms(word);
        if (forms.isEmpty() || lexicon.isSwitchedOff(word)) {
            throw new InputException(
                    "This mode has no forms of " + word.readable() + ".",
                    forms.isEmpty() ? "Add the word first." : "Switch it on first.");
        }
        return new NewWord(word.lemma(), word.lemma(), forms);
    }

    private List<NewWord> ways(LexiconWord word, NewWord present, InflectionRequest request) {
        List<NewWord> all = new ArrayList<>(List.of(present));
        all.addAll(recoding.alternatives(word.isTarget(), word.lemma(), word.category()));
        String gender = request.gender();
        if (!gender.isEmpty()) {
            if (!genders(word).contains(gender) && !gender.equals(genderOf(present))) {
                throw new InputException(
                        word.readable() + " cannot have the gender \"" + gender + "\".",
                        genders(word).isEmpty()
                                ? "It has no gender."
                                : "Choose among: " + String.join(", ", genders(word)) + ".");
            }
            if (!genderOf(present).isEmpty()) {
                all.add(new NewWord(
                        word.lemma(),
                        "",
                        present.forms().stream()
                                .map(form -> new WordForm(
                                        form.surface(),
                                        form.lexical()
                                                .replaceFirst(
                                                        Pattern.quote("<" + genderOf(present) + ">"),
                                                        "<" + gender + ">")))
                                .toList()));
            }
            all.removeIf(way -> !genderOf(way).equals(gender));
            // A wrong gender says nothing against the spellings.
            all.sort(Comparator.comparing(way -> !spellings(way).equals(spellings(present))));
        }
        if (!request.like().isEmpty() && !request.like().equals(word.lemma())) {
            all.add(0, recoding.like(word.isTarget(), word.lemma(), word.category(), request.like()));
        }
        Set<Set<WordForm>> seen = new HashSet<>();
        List<NewWord> ways = all.stream()
                .filter(way -> seen.add(Set.copyOf(way.forms())))
                .limit(MOST_CHOICES)
                .toList();
        if (ways.isEmpty()) {
            throw new InputException(
                    "No word of gender " + gender + " inflects as " + word.readable() + " could.",
                    "Name a word that it inflects like.");
        }
        return ways;
    }

    /** Gives the word as it is written. */
    private NewWord code(EditSteps steps, LexiconWord word, NewWord present, NewWord wanted) {
        List<WordForm> inherited = lexicon.inheritedForms(word);
        NewWord written = word.isTarget() && clashes(inherited, wanted) ? homograph(word, wanted) : wanted;
        List<WordForm> added = written.forms().stream()
                .filter(Predicate.not(Set.copyOf(inherited)::contains))
                .toList();
        List<XmlElement> own = lexicon.entriesInUse(word);
        if (own.size() > 1 && steps.sources().isWhole(word.dictionary())) {
            steps.note("All " + own.size() + " entries of " + word.readable() + " are replaced.");
        }
        steps.then(
                added.isEmpty()
                        ? steps.sources().delete(word.dictionary(), own)
                        : steps.sources()
                                .replaceWord(
                                        word.dictionary(),
                                        own,
                                        added.size() == written.forms().size()
                                                ? written
                                                : new NewWord(written.lemma(), "", added),
                                        false));
        List<WordForm> wrong = inherited.stream()
                .filter(Lemmas::standsAlone)
                .filter(Predicate.not(Set.copyOf(wanted.forms())::contains))
                .toList();
        if (!word.isTarget()) {
            requireApart(wrong, wanted);
            steps.then(steps.readings().withForms(word.lemma(), word.category(), wrong));
        } else if (!written.lemma().equals(word.lemma())) {
            steps.note("The compiled forms cannot be changed. The right ones get the lemma " + written.lemma()
                    + ", which the translations then lead to. Transfer rules that name " + word.spelling()
                    + " do not know it.");
        } else if (!wrong.isEmpty()) {
            steps.note("The compiled forms stay in the target dictionary, but no translation will lead to them.");
        }
        if (!written.lemma().equals(word.lemma())
                || !Lemmas.tagsOf(written.forms()).equals(Lemmas.tagsOf(present.forms()))) {
            lexicon.translations(word).forEach(each -> retranslation.relink(steps, each, word.isTarget(), written));
        }
        return written;
    }

    /** Given two spellings of one form, a generator prints both. */
    private static boolean clashes(List<WordForm> inherited, NewWord wanted) {
        Set<WordForm> forms = Set.copyOf(wanted.forms());
        Set<String> lexical = forms.stream().map(WordForm::lexical).collect(Collectors.toSet());
        return inherited.stream().anyMatch(form -> lexical.contains(form.lexical()) && !forms.contains(form));
    }

    private NewWord homograph(LexiconWord word, NewWord wanted) {
        return Stream.iterate(1, number -> number + 1)
                .map(number -> word.lemma().replaceFirst("(?=#)|$", "_" + number))
                .filter(lemma -> lexicon.compiledForms(new LexiconWord(true, lemma, word.category()))
                        .isEmpty())
                .map(lemma -> Lemmas.renamed(wanted, lemma))
                .findFirst()
                .orElseThrow();
    }

    /** A grammar finds a reading by the tags that it has, and so would take one with more tags too. */
    private static void requireApart(List<WordForm> wrong, NewWord wanted) {
        for (WordForm gone : wrong) {
            if (wanted.forms().stream()
                    .anyMatch(form -> form.surface().equals(gone.surface())
                            && Lemmas.tagsOf(form).containsAll(Lemmas.tagsOf(gone)))) {
                throw new InputException(
                        "The compiled form " + Lemmas.spelling(gone) + " (" + FormRow.tagsOf(gone)
                                + ") cannot be switched off without the new one, which only has more tags.",
                        "Choose another paradigm.");
            }
        }
    }

    private String nameOf(StageRole dictionary, NewWord word) {
        return word.model().isEmpty()
                ? "The same forms"
                : files.paradigmFor(dictionary, word).orElse("Like " + word.model());
    }

    private String genderOf(NewWord word) {
        return Retranslation.known(word).fixedTags().stream()
                .filter(recoding.genderTags()::contains)
                .findFirst()
                .orElse("");
    }

    private static Set<String> spellings(NewWord word) {
        return Set.copyOf(Retranslation.known(word).spellings());
    }

    private static boolean hasSameForms(NewWord one, NewWord other) {
        return Set.copyOf(one.forms()).equals(Set.copyOf(other.forms()));
    }
}
