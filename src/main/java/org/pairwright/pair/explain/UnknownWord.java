package org.pairwright.pair.explain;

import java.text.Normalizer;
import java.util.List;
import java.util.Locale;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.pairwright.engine.pipeline.Trace;
import org.pairwright.engine.stage.Lexicon;
import org.pairwright.engine.stage.StageRole;
import org.pairwright.engine.stream.Escapes;
import org.pairwright.engine.stream.Reading;
import org.pairwright.engine.stream.Token;
import org.pairwright.pair.edit.EntryEdits;

/** Explains a {@code *}. */
record UnknownWord(DictionaryFacts dictionaries, Trace trace, MarkedWord word, ExplanationBuilder wording) {
    void explain() {
        OptionalInt mark = combiningMarkBeside();
        List<String> untrimmed = dictionaries
                .mode()
                .untrimmedAnalyser()
                .map(analyser -> analyser.analyses(word.form()))
                .orElse(List.of());
        if (mark.isPresent()) {
            explainCut(mark.getAsInt());
        } else if (untrimmed.isEmpty()) {
            explainMissing();
        } else {
            explainTrimmed(untrimmed);
        }
    }

    private void explainMissing() {
        String surface = Escapes.unescape(word.form());
        wording.say("Analysis failed: " + dictionaries.name(StageRole.ANALYSIS) + " has no "
                        + ExplanationBuilder.quoted(surface) + ".")
                .offer(new Fix.AddWord("Add the word…", surface, "", ""));
        dictionaries.explainRestricted(
                StageRole.ANALYSIS, dictionaries.entries().ofSurface(word.form()), wording);
        List<Lexicon.Entry> translations = dictionaries.entriesOf(StageRole.BILINGUAL, surface);
        if (!translations.isEmpty()) {
            wording.say("The bilingual dictionary does have it, as "
                    + ExplanationBuilder.listed(
                            translations.stream().map(entry -> ExplanationBuilder.readable(entry.output())))
                    + ".");
        }
        wording.offer(new Fix.AddForm("Add as a form of a known word…", StageRole.ANALYSIS, surface, ""));
    }

    private void explainTrimmed(List<String> readings) {
        Reading first = Reading.parse(readings.get(0));
        wording.say("It is in " + dictionaries.name(StageRole.ANALYSIS) + ", as "
                        + ExplanationBuilder.listed(readings.stream().map(ExplanationBuilder::readable))
                        + ". But this pair trims its analyser to the words that it can translate, and "
                        + dictionaries.name(StageRole.BILINGUAL) + " lacks this one.")
                .offer(new Fix.AddWord(
                        "Add a translation…",
                        first.lemma(),
                        first.tags().stream().findFirst().orElse(""),
                        ""));
        dictionaries.explainRestricted(
                StageRole.BILINGUAL, dictionaries.entries().ofTranslation(readings.get(0), ""), wording);
    }

    private void explainCut(int mark) {
        String code = String.format(Locale.ROOT, "U+%04X", mark);
        wording.say("This is only a piece of a word. Analysis cut the word at the combining mark " + code
                + ", which is not in the alphabet of " + dictionaries.name(StageRole.ANALYSIS) + ".");
        String composed = Normalizer.normalize(trace.source(), Normalizer.Form.NFC);
        if (composed.indexOf(mark) < 0) {
            wording.say("The text writes a letter and its accent apart, where dictionaries usually have one character.")
                    .offer(new Fix.Retype("Use composed letters", composed));
        }
        dictionaries
                .entries()
                .file(StageRole.ANALYSIS)
                .filter(dictionaries.entries()::isEditable)
                .ifPresent(file -> wording.offer(
                        new Fix.Edit(EntryEdits.addLetter(file, mark).titled("Add " + code + " to the alphabet"))));
    }

    /** A mark that analysis left outside the word, just after or just before it. */
    private OptionalInt combiningMarkBeside() {
        List<Token> tokens = trace.stage(StageRole.ANALYSIS).orElseThrow().output();
        int place = IntStream.range(0, tokens.size())
                .filter(i -> tokens.get(i).isWord() && tokens.get(i).origin().equals(word.origin()))
                .findFirst()
                .orElseThrow();
        String before = place == 0 ? "" : blank(tokens.get(place - 1));
        String after = place + 1 == tokens.size() ? "" : blank(tokens.get(place + 1));
        return IntStream.concat(
                        after.codePoints().limit(1),
                        before.isEmpty() ? IntStream.empty() : IntStream.of(before.codePointBefore(before.length())))
                .filter(letter -> Character.toString(letter).matches("\\p{M}"))
                .findFirst();
    }

    private static String blank(Token token) {
        return token.isWord() ? "" : token.text();
    }
}
