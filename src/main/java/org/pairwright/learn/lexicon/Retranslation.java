package org.pairwright.learn.lexicon;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.pairwright.engine.stage.Lexicon;
import org.pairwright.engine.stage.StageRole;
import org.pairwright.engine.stream.Reading;
import org.pairwright.learn.entries.coding.Inflection;
import org.pairwright.learn.entries.coding.Lemmas;
import org.pairwright.learn.entries.coding.Recoding;
import org.pairwright.pair.edit.Additions;
import org.pairwright.pair.edit.NewWord;
import org.pairwright.pair.edit.RuleFile;
import org.pairwright.pair.edit.SelectionRule;
import org.pairwright.pair.edit.SelectionRule.Shape;
import org.pairwright.pair.edit.SourceEntries;
import org.pairwright.pair.edit.WordForm;

/** Puts new bilingual entries in the place of a translation's, and keeps the selection rules in step with them. */
record Retranslation(ModeLexicon lexicon, Recoding recoding, Optional<String> reverseMode) {
    static Inflection known(NewWord word) {
        return new Inflection(word, false, false, false);
    }

    /**
     * For another target word. The other direction keeps what it had, and gains the new word if it lacked it.
     *
     * @return whether it does gain it
     */
    boolean replace(EditSteps steps, WordTranslation old, Inflection source, Inflection target, boolean isAnalysable) {
        if (target.word().lemma().equals(old.target().lemma())) {
            code(steps, old, source, target);
            return servesOtherWay(old);
        }
        List<Additions.Translation> forth =
                recoding.entries(source, target, old.target().lemma());
        boolean keepsOtherWay = reverseMode.isPresent() && servesOtherWay(old);
        boolean isBothWays = keepsOtherWay && isAnalysable && !recoding.isTranslatedBack(target.word());
        if (keepsOtherWay) {
            steps.note(reverseMode.orElseThrow() + " goes on translating "
                    + old.target().spelling() + " as it does now.");
        }
        code(
                steps,
                old,
                source.word(),
                target.word(),
                forth,
                reverseMode.isEmpty() ? forth : isBothWays ? recoding.entriesBack(source, target, forth) : List.of(),
                keepsOtherWay);
        return isBothWays || reverseMode.isEmpty();
    }

    /** For the same two words, once one of them has other tags. */
    void relink(EditSteps steps, WordTranslation old, boolean isTarget, NewWord changed) {
        LexiconWord other = isTarget ? old.source() : old.target();
        List<WordForm> forms = lexicon.forms(other);
        if (!old.isOn() && old.entries().isEmpty()) {
            return;
        }
        if (forms.isEmpty()) {
            steps.note("The entry " + old.readable() + " keeps its tags, since this mode has no forms of "
                    + other.spelling() + ".");
            return;
        }
        Inflection unchanged =
                known(new NewWord(other.lemma(), other.lemma(), isTarget ? forms : narrowed(forms, old.tags())));
        code(steps, old, isTarget ? unchanged : known(changed), isTarget ? known(changed) : unchanged);
        if (isTarget && !changed.lemma().equals(old.target().lemma())) {
            keepDefault(steps, old, changed.lemma());
        }
    }

    /** Which translation comes first follows from how the dictionary compiles, so a rule may be needed to keep it. */
    void keepDefault(EditSteps steps, WordTranslation old, String replacement) {
        LexiconWord source = old.source();
        List<WordTranslation> offered = lexicon.translations(source).stream()
                .filter(WordTranslation::isOn)
                .toList();
        if (offered.size() > 1 && old.isOn()) {
            String wanted = offered.get(0).equals(old)
                    ? replacement
                    : offered.get(0).target().lemma();
            if (new ModeLexicon(steps.state())
                    .chosenFor(source)
                    .filter(now -> !now.lemma().equalsIgnoreCase(wanted))
                    .isPresent()) {
                steps.then(RuleFile.orNew(steps.state())
                        .add(
                                List.of(SelectionRule.byDefault(
                                        source.lemma(),
                                        Removals.shapeOf(
                                                lexicon.lookedUp(source).get(0)),
                                        wanted)),
                                false));
                steps.note("A default rule makes " + wanted + " the usual translation of " + source.spelling() + ".");
            }
        }
    }

    /** The entries go on serving the directions that they serve. */
    private void code(EditSteps steps, WordTranslation old, Inflection source, Inflection target) {
        boolean servesThisWay = old.isOn()
                || old.use() == WordTranslation.Use.UNUSED
                || old.entries().stream().anyMatch(entry -> entry.attribute("r") == null);
        List<Additions.Translation> forth =
                recoding.entries(source, target, old.target().lemma());
        List<Additions.Translation> back = !servesOtherWay(old)
                ? List.of()
                : reverseMode.isEmpty() ? forth : recoding.entriesBack(source, target, forth);
        code(steps, old, source.word(), target.word(), servesThisWay ? forth : List.of(), back, false);
    }

    private void code(
            EditSteps steps,
            WordTranslation old,
            NewWord source,
            NewWord target,
            List<Additions.Translation> forth,
            List<Additions.Translation> back,
            boolean keepsOtherWay) {
        List<Lexicon.Entry> inherited = lexicon.inheritedEntries(old.source(), old.target(), old.entries());
        Predicate<Additions.Translation> isNew =
                each -> !inherited.contains(new Lexicon.Entry(each.source(), each.target()));
        steps.then(steps.sources()
                .replaceTranslations(
                        steps.entriesOf(old),
                        forth.stream().filter(isNew).toList(),
                        back.stream().filter(isNew).toList(),
                        keepsOtherWay));
        String lemma = old.source().lemma();
        String category = old.source().category();
        steps.then(steps.rules().retarget(lemma, category, old.target().lemma(), target.lemma()));
        steps.then(steps.rules().switchOn(lemma, category, target.lemma()));
        steps.then(steps.rules()
                .switchOff(
                        Removals.shapeOf(Lemmas.lexical(
                                lemma, Lemmas.tagsOf(source.forms().get(0)))),
                        overruled(source, inherited, forth)));
    }

    /** What the inherited entries would still give beside the new ones, by as few tags as tell it from that. */
    private static List<Shape> overruled(
            NewWord source, List<Lexicon.Entry> inherited, List<Additions.Translation> added) {
        List<Lexicon.Entry> fresh = added.stream()
                .map(each -> new Lexicon.Entry(each.source(), each.target()))
                .toList();
        List<Lexicon.Entry> all =
                Stream.concat(inherited.stream(), fresh.stream()).toList();
        List<Reading> right = new ArrayList<>();
        List<Reading> wrong = new ArrayList<>();
        for (List<String> tags : Lemmas.tagsOf(source.forms())) {
            List<Lexicon.Entry> covering = all.stream()
                    .filter(entry -> Collections.indexOfSubList(tags, tagsOf(entry)) == 0)
                    .toList();
            int longest = covering.stream()
                    .mapToInt(entry -> tagsOf(entry).size())
                    .max()
                    .orElse(0);
            for (Lexicon.Entry entry : covering) {
                Reading output = Reading.parse(entry.output());
                if (tagsOf(entry).size() == longest) {
                    (fresh.contains(entry) ? right : wrong)
                            .add(Lemmas.reading(
                                    output.lemma(),
                                    Stream.concat(
                                                    output.tags().stream(),
                                                    tags.stream().skip(longest))
                                            .toList()));
                }
            }
        }
        return wrong.stream()
                .filter(each -> !right.contains(each))
                .map(each -> Shape.telling(each, right))
                .distinct()
                .toList();
    }

    private static List<String> tagsOf(Lexicon.Entry entry) {
        return Reading.parse(entry.input()).tags();
    }

    /** A target word may have homographs of another gender, which the translation does not mean. */
    private static List<WordForm> narrowed(List<WordForm> forms, String tags) {
        List<WordForm> meant = forms.stream()
                .filter(form -> (FormRow.tagsOf(form) + ".").startsWith(tags + "."))
                .toList();
        return meant.size() > 1 ? meant : forms;
    }

    private boolean servesOtherWay(WordTranslation translation) {
        SourceEntries sources = lexicon.sources.get();
        return translation.entries().isEmpty()
                ? reverseMode.isEmpty()
                : translation.entries().stream()
                        .anyMatch(entry ->
                                entry.attribute("r") == null || sources.isKeptToOtherWay(StageRole.BILINGUAL, entry));
    }
}
