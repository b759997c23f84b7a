package org.pairwright.pair.explain;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.pairwright.engine.stage.Lexicon;
import org.pairwright.engine.stage.StageRole;
import org.pairwright.engine.stream.Escapes;
import org.pairwright.engine.stream.LetterCase;
import org.pairwright.pair.PairEdit;
import org.pairwright.pair.Snapshot;
import org.pairwright.pair.edit.Additions;
import org.pairwright.pair.edit.EntryEdits;
import org.pairwright.pair.edit.EntryFiles;
import org.pairwright.pair.edit.EntryFinder;
import org.pairwright.pair.edit.WordFiles;
import org.pairwright.source.XmlElement;

/** What the explanations of all three marks say about a mode's dictionaries. */
record DictionaryFacts(Snapshot mode, EntryFinder entries) {
    /** Room for a verb with all its enclitics. */
    private static final int MOST_FORMS = 50_000;

    /** Gives, say, {@code the bilingual dictionary (apertium-es-pt.es-pt.dix)}. */
    String name(StageRole stage) {
        String role = switch (stage) {
            case ANALYSIS -> "source";
            case BILINGUAL -> "bilingual";
            default -> "target";
        };
        return "the " + role + " dictionary"
                + entries.wholeSource(stage)
                        .map(file -> " (" + file.getFileName() + ")")
                        .orElse("");
    }

    /** All that the stage's dictionary has for the lemma, which may owe its capitals to its place in the sentence. */
    List<Lexicon.Entry> entriesOf(StageRole stage, String lemma) {
        String lower = LetterCase.lower(lemma);
        return mode.pipeline().lexicon(stage).stream()
                .flatMap(lexicon -> Stream.of(lemma, lower)
                        .distinct()
                        .flatMap(spelling -> lexicon.entriesOf(Escapes.escape(spelling), MOST_FORMS).stream()))
                .toList();
    }

    /**
     * Corrects a bilingual entry that exists only compiled. An entry with more tags hides those with fewer, so every form
     * of the word gets its translations again with all its tags. Empty if the entry leaves no tag to add.
     */
    Optional<PairEdit> overriding(Lexicon.Entry wrong, String from, String to) {
        Lexicon bilingual = mode.pipeline().requireLexicon(StageRole.BILINGUAL);
        List<String> forms = mode.pipeline().lexicon(StageRole.ANALYSIS).stream()
                .flatMap(analyser -> analyser.inverse().entriesOf(wrong.input(), MOST_FORMS).stream())
                .map(Lexicon.Entry::input)
                .filter(form -> form.endsWith(">") && !form.contains("+"))
                .distinct()
                .toList();
        String right = wrong.output().replace("<" + from + ">", to.isEmpty() ? "" : "<" + to + ">");
        List<Additions.Translation> restated = forms.stream()
                .flatMap(form -> bilingual.translations(form).stream()
                        .map(target -> new Additions.Translation(
                                form,
                                target.startsWith(wrong.output())
                                        ? right
                                                + target.substring(
                                                        wrong.output().length())
                                        : target)))
                .toList();
        boolean canHide = !forms.isEmpty()
                && forms.stream().allMatch(form -> bilingual.entriesOf(form, 1).isEmpty());
        return canHide
                        && entries.file(StageRole.BILINGUAL)
                                .filter(entries::isEditable)
                                .isPresent()
                ? Optional.of(new WordFiles(new EntryFiles(mode)).translations(restated))
                : Optional.empty();
    }

    /** Tells of an entry that would serve but is switched off here, if there is one, and offers to lift that. */
    boolean explainRestricted(StageRole stage, List<XmlElement> found, ExplanationBuilder wording) {
        Optional<XmlElement> restricted = found.stream()
                .filter(entry -> !entries.restrictions(stage, entry).isEmpty())
                .findFirst();
        restricted.ifPresent(entry -> {
            List<String> attributes = entries.restrictions(stage, entry);
            String restrictions = EntryEdits.written(entry, attributes);
            wording.say("Line " + entry.at().line() + " has an entry for it, but " + restrictions
                    + " keeps that out of " + mode.name() + ".");
            if (entries.isEditable(entry.at().file())) {
                wording.offer(new Fix.Edit(EntryEdits.lift(entry, attributes).titled("Remove " + restrictions)));
            }
            wording.offer(new Fix.Open("Show the entry", entry.at()));
        });
        return restricted.isPresent();
    }
}
