package org.pairwright.pair.explain;

import java.util.List;
import org.pairwright.engine.stage.Lexicon;
import org.pairwright.engine.stage.StageRole;
import org.pairwright.engine.stream.Reading;

/** Explains an {@code @}. */
record UntranslatedWord(DictionaryFacts dictionaries, MarkedWord word, ExplanationBuilder wording) {
    void explain() {
        Reading reading = word.reading();
        wording.say("The word was analysed as " + reading.readable() + ", but " + dictionaries.name(StageRole.BILINGUAL)
                        + " has no translation for that.")
                .offer(new Fix.AddWord(
                        "Add a translation…",
                        reading.lemma(),
                        reading.tags().stream().findFirst().orElse(""),
                        ""));
        if (dictionaries.explainRestricted(
                StageRole.BILINGUAL, dictionaries.entries().ofTranslation(word.form(), ""), wording)) {
            return;
        }
        List<Lexicon.Entry> others = dictionaries.entriesOf(StageRole.BILINGUAL, reading.lemma());
        if (!others.isEmpty()) {
            wording.say("It has the lemma only as "
                    + ExplanationBuilder.listed(
                            others.stream().map(entry -> ExplanationBuilder.readable(entry.input())))
                    + ", and a word must begin with all the tags of its entry.");
            dictionaries
                    .entries()
                    .ofTranslation(others.get(0).input(), others.get(0).output())
                    .stream()
                    .findFirst()
                    .ifPresent(entry -> wording.offer(new Fix.Open("Show that entry", entry.at())));
        }
    }
}
