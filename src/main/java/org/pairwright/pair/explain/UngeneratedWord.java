package org.pairwright.pair.explain;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.pairwright.engine.pipeline.Trace;
import org.pairwright.engine.stage.Lexicon;
import org.pairwright.engine.stage.StageRole;
import org.pairwright.engine.stream.Escapes;
import org.pairwright.engine.stream.LetterCase;
import org.pairwright.engine.stream.Reading;

/** Explains a {@code #}. */
record UngeneratedWord(DictionaryFacts dictionaries, Trace trace, MarkedWord word, ExplanationBuilder wording) {
    private static final int NEAREST_SHOWN = 3;

    void explain() {
        Reading asked = word.reading();
        wording.say("The generator was asked for " + asked.readable() + ".");
        if (dictionaries.mode().pipeline().lexicon(StageRole.GENERATION).isEmpty()) {
            wording.say("It has no such form. Another program runs it, so its nearest forms cannot be listed.");
            return;
        }
        List<Lexicon.Entry> forms =
                dictionaries.entriesOf(StageRole.GENERATION, TraceWords.head(asked.lemma())).stream()
                        .filter(form -> queueOf(form.input()).equals(queueOf(word.form())))
                        .toList();
        if (forms.stream()
                .noneMatch(form -> categoryOf(Reading.parse(form.input())).equals(categoryOf(asked)))) {
            explainMissingWord(forms);
        } else {
            explainMissingForm(nearest(forms));
        }
    }

    private void explainMissingWord(List<Lexicon.Entry> ofOtherCategories) {
        Reading asked = word.reading();
        String lemma = ExplanationBuilder.quoted(asked.lemma().replace("#", ""));
        String dictionary = dictionaries.name(StageRole.GENERATION);
        wording.say(
                ofOtherCategories.isEmpty()
                        ? "But " + dictionary + " has no form of " + lemma + "."
                        : "But " + dictionary + " has " + lemma + " only as "
                                + ExplanationBuilder.listed(
                                        ofOtherCategories.stream().map(form -> categoryOf(Reading.parse(form.input()))))
                                + ".");
        TagHistory history = new TagHistory(trace, word);
        history.translation()
                .ifPresent(translated -> wording.offer(new Fix.AddWord(
                        "Add " + lemma + "…",
                        Reading.parse(translated.source()).lemma(),
                        categoryOf(asked),
                        Reading.parse(translated.target()).lemma())));
        dictionaries.explainRestricted(
                StageRole.GENERATION,
                dictionaries.entries().ofReading(StageRole.GENERATION, word.form()).stream()
                        .filter(entry -> queueOf(word.form()).isEmpty()
                                || entry.attribute("lm", "").contains(" "))
                        .toList(),
                wording);
        new FaultSource(dictionaries, history, wording).forWord(categoryOf(asked));
        wording.offer(addForm(asked.lemma().replace("#", "")));
    }

    private void explainMissingForm(List<Lexicon.Entry> nearest) {
        List<TagDifference> differences = TagDifference.between(
                word.reading(), Reading.parse(nearest.get(0).input()));
        FaultSource blame = new FaultSource(dictionaries, new TagHistory(trace, word), wording);
        if (differences.isEmpty()) {
            explainSameTags(nearest.get(0), blame);
        } else {
            wording.say("The nearest forms in " + dictionaries.name(StageRole.GENERATION) + " are "
                    + ExplanationBuilder.listed(nearest.stream()
                            .map(form -> ExplanationBuilder.readable(form.input()) + " "
                                    + ExplanationBuilder.quoted(spelling(form))))
                    + ".");
            wording.say("The form asked for has "
                    + differences.stream().map(TagDifference::readable).collect(Collectors.joining(", and ")) + ".");
            blame.forTag(differences.get(0));
            wording.offer(addForm(spelling(nearest.get(0))));
        }
        dictionaries.entries().ofReading(StageRole.GENERATION, nearest.get(0).input()).stream()
                .findFirst()
                .ifPresent(entry -> wording.offer(new Fix.Open("Show the target entry", entry.at())));
    }

    private void explainSameTags(Lexicon.Entry existing, FaultSource blame) {
        wording.say(
                "That form exists, but is written " + existing.input() + " and was asked for as " + word.form() + ".");
        if (!queueOf(word.form()).isEmpty()) {
            wording.say("A rule must write a multiword as its head (lemh), its tags, and then its queue (lemq).");
        }
        blame.forTransfer();
    }

    private Fix addForm(String spelling) {
        return new Fix.AddForm(
                "Add this form…", StageRole.GENERATION, spelling, word.reading().readable());
    }

    private List<Lexicon.Entry> nearest(List<Lexicon.Entry> forms) {
        Reading asked = word.reading();
        Map<Integer, List<Lexicon.Entry>> byDistance = forms.stream()
                .filter(form -> categoryOf(Reading.parse(form.input())).equals(categoryOf(asked)))
                .collect(Collectors.groupingBy(
                        form -> TagDifference.distance(asked, Reading.parse(form.input())),
                        TreeMap::new,
                        Collectors.toList()));
        return byDistance.values().stream()
                .flatMap(List::stream)
                .limit(NEAREST_SHOWN)
                .toList();
    }

    private static String spelling(Lexicon.Entry form) {
        return Escapes.unescape(form.output().replace("~", ""));
    }

    private static String categoryOf(Reading reading) {
        return reading.tags().isEmpty() ? "" : reading.tags().get(0);
    }

    private static String queueOf(String form) {
        int hash = form.indexOf('#', 1);
        return hash < 0 ? "" : LetterCase.lower(form.substring(hash).replaceAll("<[^>]*>", ""));
    }
}
