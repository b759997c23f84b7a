package org.pairwright.learn.lexicon;

import java.util.List;
import org.pairwright.pair.PairEdit;
import org.pairwright.pair.Snapshot;
import org.pairwright.pair.edit.EntryFiles;
import org.pairwright.pair.edit.SourceEntries;
import org.pairwright.pair.edit.SwitchedOffReadings;
import org.pairwright.pair.edit.TranslationRules;
import org.pairwright.source.Once;
import org.pairwright.source.XmlElement;

/** Makes one edit of several, each of which is planned on the files as the one before left them. */
final class EditSteps {
    private Snapshot state;
    private Once<SourceEntries> sources;
    private PairEdit edit = PairEdit.NONE;

    EditSteps(ModeLexicon start) {
        state = start.mode();
        sources = start.sources;
    }

    EditSteps then(PairEdit next) {
        edit = edit.and(next);
        if (!next.isEmpty()) {
            Snapshot now = state.with(next);
            state = now;
            sources = new Once<>(() -> new SourceEntries(new EntryFiles(now)));
        }
        return this;
    }

    EditSteps note(String text) {
        return then(PairEdit.note(text));
    }

    Snapshot state() {
        return state;
    }

    SourceEntries sources() {
        return sources.get();
    }

    TranslationRules rules() {
        return new TranslationRules(state);
    }

    SwitchedOffReadings readings() {
        return new SwitchedOffReadings(state);
    }

    /** The translation's entries, where they are now. */
    List<XmlElement> entriesOf(WordTranslation translation) {
        return sources().bilingualEntries().stream()
                .filter(entry -> LexiconWord.source(entry.source()).equals(translation.source())
                        && LexiconWord.target(entry.target()).equals(translation.target()))
                .map(SourceEntries.BilingualEntry::element)
                .toList();
    }

    PairEdit edit(String title) {
        return (edit.isEmpty() ? PairEdit.note("The files say this already.") : edit).titled(title);
    }
}
