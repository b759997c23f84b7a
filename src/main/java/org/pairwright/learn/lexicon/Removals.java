package org.pairwright.learn.lexicon;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.pairwright.engine.stage.StageRole;
import org.pairwright.engine.stream.Reading;
import org.pairwright.learn.entries.coding.Lemmas;
import org.pairwright.pair.PairEdit;
import org.pairwright.pair.edit.SelectionRule.Shape;
import org.pairwright.source.InputException;
import org.pairwright.source.XmlElement;

/**
 * Deletes words and translations, or switches them off and on. Deleting takes entries out of their files, for every mode.
 * Switching off keeps them from this direction, and is all that can be done to what is inherited.
 */
public record Removals(ModeLexicon lexicon) {
    /** With its translations. Throws an {@link InputException} if any of it is inherited. */
    public PairEdit delete(LexiconWord word) {
        List<WordTranslation> translations = lexicon.translations(word);
        if (!lexicon.inheritedForms(word).isEmpty() || translations.stream().anyMatch(WordTranslation::isInherited)) {
            throw inherited(word.readable());
        }
        EditSteps steps = new EditSteps(lexicon);
        steps.then(steps.sources().delete(word.dictionary(), lexicon.entries(word)));
        translations.forEach(each -> delete(steps, each, word.isTarget()));
        return steps.edit("Delete " + word.readable());
    }

    public PairEdit delete(WordTranslation translation) {
        if (translation.isInherited()) {
            throw inherited(translation.readable());
        }
        EditSteps steps = new EditSteps(lexicon);
        delete(steps, translation, true);
        return steps.edit("Delete " + translation.readable());
    }

    /** A target word is switched off by way of the translations that lead to it. */
    public PairEdit switchOff(LexiconWord word) {
        EditSteps steps = new EditSteps(lexicon);
        if (word.isTarget()) {
            lexicon.translations(word).forEach(each -> switchOff(steps, each));
        } else {
            switchOffSource(steps, word);
        }
        return steps.edit("Switch off " + word.readable());
    }

    public PairEdit switchOff(WordTranslation translation) {
        EditSteps steps = new EditSteps(lexicon);
        switchOff(steps, translation);
        return steps.edit("Switch off " + translation.readable());
    }

    public PairEdit switchOn(LexiconWord word) {
        EditSteps steps = new EditSteps(lexicon);
        if (lexicon.isSwitchedOff(word)) {
            steps.then(steps.sources()
                    .switchOn(
                            word.dictionary(),
                            lexicon.compiledForms(word).isEmpty() ? lexicon.switchedOffEntries(word) : List.of()));
            steps.then(steps.readings().withoutWord(word.lemma(), word.category()));
        } else {
            List<WordTranslation> translations = lexicon.translations(word);
            if (translations.stream().noneMatch(WordTranslation::isOn)) {
                translations.forEach(each -> switchOn(steps, each));
            }
        }
        return steps.edit("Switch on " + word.readable());
    }

    public PairEdit switchOn(WordTranslation translation) {
        EditSteps steps = new EditSteps(lexicon);
        switchOn(steps, translation);
        return steps.edit("Switch on " + translation.readable());
    }

    private void delete(EditSteps steps, WordTranslation translation, boolean sourceStays) {
        LexiconWord source = translation.source();
        steps.then(steps.sources().delete(StageRole.BILINGUAL, steps.entriesOf(translation)));
        long rules = lexicon.rules.of(source.lemma(), source.category()).stream()
                .filter(rule -> rule.target().equals(translation.target().lemma()))
                .count();
        if (rules > 0) {
            steps.note("The selection rules that name " + translation.readable() + " stay, and will do nothing.");
        }
        if (sourceStays && isLast(translation)) {
            steps.note(leftWithout(source));
        }
    }

    private void switchOff(EditSteps steps, WordTranslation translation) {
        LexiconWord source = translation.source();
        if (!translation.isOn()) {
            return;
        }
        if (!translation.isInherited()) {
            steps.then(steps.sources()
                    .switchOff(
                            StageRole.BILINGUAL,
                            steps.entriesOf(translation).stream()
                                    .filter(entry -> steps.sources().isInUse(StageRole.BILINGUAL, entry))
                                    .toList()));
            if (isLast(translation)) {
                steps.note(leftWithout(source));
            }
        } else if (isLast(translation)) {
            steps.note("No rule can take the last translation from " + source.readable()
                    + ", so the word itself is switched off.");
            steps.then(steps.readings().withWord(source.lemma(), source.category()));
        } else {
            steps.then(steps.rules()
                    .switchOff(
                            shapeOf(lexicon.lookedUp(source).get(0)),
                            List.of(new Shape(translation.target().lemma(), homographTags(translation)))));
        }
    }

    private void switchOffSource(EditSteps steps, LexiconWord word) {
        List<XmlElement> entries = lexicon.entriesInUse(word);
        List<WordTranslation> translations = lexicon.translations(word);
        boolean isOwn = lexicon.inheritedForms(word).isEmpty()
                && lexicon.mode()
                        .pair()
                        .sharedFiles()
                        .among(entries.stream().map(entry -> entry.at().file()).toList())
                        .isEmpty();
        if (isOwn) {
            steps.then(steps.sources().switchOff(StageRole.ANALYSIS, entries));
        } else if (lexicon.isTrimmed() && translations.stream().noneMatch(WordTranslation::isInherited)) {
            translations.forEach(each -> switchOff(steps, each));
        } else {
            steps.then(steps.readings().withWord(word.lemma(), word.category()));
        }
    }

    private static void switchOn(EditSteps steps, WordTranslation translation) {
        if (translation.use() == WordTranslation.Use.SWITCHED_OFF) {
            steps.then(steps.sources()
                    .switchOn(
                            StageRole.BILINGUAL,
                            steps.entriesOf(translation).stream()
                                    .filter(entry -> steps.sources().isKeptToOtherWay(StageRole.BILINGUAL, entry))
                                    .toList()));
            steps.then(steps.rules()
                    .switchOn(
                            translation.source().lemma(),
                            translation.source().category(),
                            translation.target().lemma()));
        }
    }

    /** Null unless the word has another translation with the same lemma. */
    private @Nullable String homographTags(WordTranslation translation) {
        LexiconWord target = translation.target();
        boolean hasTwin = lexicon.translations(translation.source()).stream()
                .anyMatch(other ->
                        !other.target().equals(target) && other.target().lemma().equals(target.lemma()));
        boolean hasMoreTags = lexicon.compiledForms(target).stream()
                .anyMatch(form -> Lemmas.tagsOf(form).size() > 1);
        return hasTwin ? target.category() + (hasMoreTags ? ".*" : "") : null;
    }

    private boolean isLast(WordTranslation translation) {
        return translation.isOn()
                && lexicon.translations(translation.source()).stream()
                                .filter(WordTranslation::isOn)
                                .count()
                        == 1;
    }

    private String leftWithout(LexiconWord source) {
        return source.readable() + " is left with no translation"
                + (lexicon.isTrimmed() ? ", and so is trimmed from the analyser." : ", and will come out with an @.");
    }

    /** Any form of the word that has this one. */
    static Shape shapeOf(String form) {
        Reading reading = Reading.parse(form);
        return Shape.ofCategory(reading.lemma(), reading.tags());
    }

    private static InputException inherited(String what) {
        return new InputException(
                what + " has no entry of its own in a file that you can edit, so it cannot be deleted.",
                "Switch it off instead.");
    }
}
