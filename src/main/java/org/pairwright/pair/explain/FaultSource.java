package org.pairwright.pair.explain;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.pairwright.engine.pipeline.StageTrace;
import org.pairwright.engine.stage.Lexicon;
import org.pairwright.engine.stage.StageRole;
import org.pairwright.engine.stream.LetterCase;
import org.pairwright.engine.stream.Reading;
import org.pairwright.engine.trace.RuleRef;
import org.pairwright.pair.PairEdit;
import org.pairwright.pair.edit.EntryEdits;
import org.pairwright.pair.edit.EntryFinder;
import org.pairwright.source.XmlElement;

/** Names the rule or the bilingual entry that asked the generator for what it lacks. */
record FaultSource(DictionaryFacts dictionaries, TagHistory history, ExplanationBuilder wording) {
    /** By Apertium's convention: gender, number or person to be determined. */
    private static final List<String> UNSETTLED = List.of("GD", "ND", "PD");

    void forWord(String category) {
        blame(history.writerOf(category), "wrote the word", Optional.empty());
    }

    void forTag(TagDifference difference) {
        if (difference.asked().isEmpty()) {
            blame(
                    history.dropperOf(difference.existing()),
                    "left " + ExplanationBuilder.quoted(difference.existing()) + " out",
                    Optional.empty());
            return;
        }
        if (UNSETTLED.contains(difference.asked())) {
            wording.say(ExplanationBuilder.quoted(difference.asked()) + " leaves a choice for transfer to make.");
            forTransfer();
        }
        blame(
                history.writerOf(difference.asked()),
                "wrote " + ExplanationBuilder.quoted(difference.asked()),
                Optional.of(difference));
    }

    void forTransfer() {
        Optional<RuleRef> rule = history.firstTransferRule();
        wording.say(rule.map(found -> "The word went through " + found.readable() + ".")
                .orElse("No transfer rule applied to the word."));
        rule.ifPresent(this::offer);
    }

    private void blame(Optional<StageTrace> responsible, String what, Optional<TagDifference> difference) {
        responsible.ifPresent(stage -> {
            if (stage.role() == StageRole.BILINGUAL) {
                history.translation().ifPresent(translated -> blameEntry(translated, what, difference));
                history.parserThatPassedItBy().ifPresent(this::sayUntaken);
            } else {
                Optional<RuleRef> rule = difference
                        .flatMap(tags -> history.phraseRuleThatGave(tags.asked(), stage))
                        .or(() -> history.ruleIn(stage));
                wording.say(stage.title()
                        + rule.map(found -> " " + found.readable()).orElse(", with no rule,") + " " + what + ".");
                rule.ifPresent(this::offer);
            }
        });
    }

    private void sayUntaken(StageTrace parser) {
        wording.say("No rule of " + LetterCase.lower(parser.title()) + " took the word, so it kept the entry's tags.");
        history.lostRule(parser).ifPresent(use -> {
            wording.say("There, " + use.rule().readable() + " " + use.outcome() + ".");
            offer(use.rule());
        });
    }

    private void blameEntry(TagHistory.Translation translated, String what, Optional<TagDifference> difference) {
        Lexicon.Entry compiled =
                dictionaries
                        .entriesOf(
                                StageRole.BILINGUAL,
                                Reading.parse(translated.source()).lemma())
                        .stream()
                        .filter(entry -> begins(translated.source(), entry.input())
                                && begins(translated.target(), entry.output()))
                        .max(Comparator.comparingInt(entry -> entry.input().length()))
                        .orElseGet(() -> new Lexicon.Entry(translated.source(), translated.target()));
        String name = "bilingual entry " + ExplanationBuilder.readable(compiled.input()) + " → "
                + ExplanationBuilder.readable(compiled.output());
        boolean isCopied = difference
                .filter(tags -> !compiled.output().contains("<" + tags.asked() + ">"))
                .isPresent();
        wording.say(
                isCopied
                        ? "That tag is the source word's: the " + name + " let it through."
                        : "The " + name + " " + what + ".");
        Optional<XmlElement> written =
                dictionaries.entries().ofTranslation(translated.source(), translated.target()).stream()
                        .findFirst();
        difference
                .filter(swap -> !isCopied && !UNSETTLED.contains(swap.asked()))
                .ifPresent(swap -> correction(compiled, written, swap)
                        .ifPresent(change -> wording.offer(new Fix.Edit(change.titled(
                                swap.existing().isEmpty()
                                        ? "Take " + swap.asked() + " out of the entry"
                                        : "Make the entry write " + swap.existing())))));
        written.ifPresent(entry -> wording.offer(new Fix.Open("Show the bilingual entry", entry.at())));
        wording.offer(translated.other());
    }

    private Optional<PairEdit> correction(Lexicon.Entry compiled, Optional<XmlElement> written, TagDifference swap) {
        EntryFinder entries = dictionaries.entries();
        return written.isEmpty()
                ? dictionaries.overriding(compiled, swap.asked(), swap.existing())
                : written.filter(entry -> entries.isEditable(entry.at().file()))
                        .flatMap(entry -> EntryEdits.retag(entry, entries.targetSide(), swap.asked(), swap.existing()));
    }

    private void offer(RuleRef rule) {
        wording.offerRule("Show rule " + rule.number(), rule);
    }

    private static boolean begins(String form, String entry) {
        return form.regionMatches(true, 0, entry, 0, entry.length());
    }
}
