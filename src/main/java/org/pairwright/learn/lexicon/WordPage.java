package org.pairwright.learn.lexicon;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.pairwright.learn.entries.coding.Lemmas;
import org.pairwright.pair.Snapshot;
import org.pairwright.pair.edit.WordForm;
import org.pairwright.pair.language.LemmaMention;
import org.pairwright.pair.language.SourceIndex;
import org.pairwright.source.Once;
import org.pairwright.source.SourceLocation;

/**
 * All that a mode's files say of one word.
 *
 * @param joinedForms how many more forms it has with another word joined on
 * @param isInherited whether some of its forms come from a file that cannot be edited
 * @param entries in the analyser's or the generator's source
 * @param choosing for each translation, the selection rules that choose or refuse it
 * @param naming all other rules and definitions that name its lemma
 * @param remark what the linguist should know of its state; may be empty
 */
public record WordPage(
        LexiconWord word,
        List<FormRow> forms,
        int joinedForms,
        boolean isSwitchedOff,
        boolean isInherited,
        List<WordEntry> entries,
        List<WordTranslation> translations,
        Map<WordTranslation, List<LemmaMention>> choosing,
        List<LemmaMention> naming,
        String remark) {
    /** Where an entry is, and its paradigms, which may be none. */
    public record WordEntry(SourceLocation at, String paradigm) {}

    /** Makes pages of one state of a mode, whose files of rules it reads once. Threads may share it. */
    public static final class Reader {
        private final ModeLexicon lexicon;
        private final Once<List<SourceIndex>> ruleFiles;

        public Reader(ModeLexicon lexicon) {
            this.lexicon = lexicon;
            Snapshot mode = lexicon.mode();
            ruleFiles = new Once<>(() -> mode.sources().stream()
                    .filter(source -> source.language().hasRules())
                    .map(source -> source.language().index(source.path(), mode.text(source.path())))
                    .toList());
        }

        public WordPage page(LexiconWord word) {
            List<WordForm> forms = lexicon.forms(word);
            List<WordTranslation> translations = lexicon.translations(word);
            Map<WordTranslation, List<LemmaMention>> choosing =
                    translations.stream().collect(Collectors.toMap(each -> each, this::choosing));
            Set<SourceLocation> listed = choosing.values().stream()
                    .flatMap(List::stream)
                    .map(LemmaMention::at)
                    .collect(Collectors.toSet());
            boolean isOff = lexicon.isSwitchedOff(word);
            return new WordPage(
                    word,
                    rowsOf(lexicon, word),
                    (int) forms.stream()
                            .filter(form -> !Lemmas.standsAlone(form))
                            .count(),
                    isOff,
                    !lexicon.inheritedForms(word).isEmpty(),
                    lexicon.entries(word).stream()
                            .map(entry -> new WordEntry(
                                    entry.at(),
                                    entry.children("par").stream()
                                            .map(each -> each.attribute("n", ""))
                                            .collect(Collectors.joining(" + "))))
                            .toList(),
                    translations,
                    choosing,
                    mentions(word)
                            .filter(mention -> !listed.contains(mention.at()))
                            .toList(),
                    remark(word, forms, translations, isOff));
        }

        private List<LemmaMention> choosing(WordTranslation translation) {
            LexiconWord source = translation.source();
            Set<SourceLocation> rules = lexicon.rules.of(source.lemma(), source.category()).stream()
                    .filter(rule ->
                            rule.target().equalsIgnoreCase(translation.target().lemma()))
                    .map(rule -> rule.rule().at())
                    .collect(Collectors.toSet());
            return rules.isEmpty()
                    ? List.of()
                    : mentions(source)
                            .filter(mention -> rules.stream()
                                    .anyMatch(
                                            at -> at.file().equals(mention.at().file())
                                                    && at.line() == mention.at().line()))
                            .toList();
        }

        private Stream<LemmaMention> mentions(LexiconWord word) {
            return ruleFiles.get().stream()
                    .flatMap(file -> LemmaMention.allIn(file, word.lemma(), word.category(), word.isTarget()).stream());
        }

        private String remark(
                LexiconWord word, List<WordForm> forms, List<WordTranslation> translations, boolean isOff) {
            boolean isTranslated = translations.stream().anyMatch(WordTranslation::isOn);
            if (isOff) {
                return "It is switched off, so this mode does not read it.";
            } else if (forms.isEmpty()) {
                return word.isTarget()
                        ? "The target dictionary lacks it, so it comes out with a #."
                        : "The source dictionary lacks it, so no text leads to it.";
            } else if (isTranslated) {
                return "";
            }
            return word.isTarget()
                    ? "No word is translated as it."
                    : lexicon.isTrimmed()
                            ? "It has no translation, so it is trimmed from the analyser."
                            : "It has no translation.";
        }
    }

    public boolean canBeDeleted() {
        return !isInherited && !entries.isEmpty() && translations.stream().noneMatch(WordTranslation::isInherited);
    }

    /** A word alone begins a sentence, to which the pair may give a capital that the word does not have. */
    static List<FormRow> rowsOf(ModeLexicon lexicon, LexiconWord word) {
        boolean isRead = !word.isTarget() && !lexicon.isSwitchedOff(word);
        boolean isSmall = isRead
                && !Lemmas.hasCapital(word.lemma())
                && lexicon.translations(word).stream()
                        .noneMatch(each ->
                                each.isOn() && Lemmas.hasCapital(each.target().lemma()));
        return FormRow.of(lexicon.forms(word), form -> {
            String text = isRead ? lexicon.translated(form) : "";
            return isSmall && text.matches("\\p{Lu}\\p{Ll}.*")
                    ? Lemmas.lower(text.substring(0, 1)) + text.substring(1)
                    : text;
        });
    }
}
