package org.pairwright.pair.explain;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.pairwright.engine.pipeline.StageTrace;
import org.pairwright.engine.pipeline.Trace;
import org.pairwright.engine.report.StageReport;
import org.pairwright.engine.stage.Lexicon;
import org.pairwright.engine.stage.StageRole;
import org.pairwright.engine.stage.StageTrait;
import org.pairwright.engine.stream.Escapes;
import org.pairwright.engine.stream.LexicalUnit;
import org.pairwright.engine.stream.Origin;
import org.pairwright.engine.stream.Reading;
import org.pairwright.engine.stream.Token;
import org.pairwright.pair.Snapshot;
import org.pairwright.pair.edit.EntryFinder;

/** The ways in which a word can be wrong with no mark to show it. */
record UnmarkedCauses(Snapshot mode, EntryFinder entries, Trace trace, Origin origin) {
    List<Explanation> all() {
        return TraceWords.outputWords(trace.stage(StageRole.ANALYSIS), origin)
                .filter(word -> LexicalUnit.parse(word.text(), origin).first().mark() == Reading.Mark.NONE)
                .flatMap(word -> Stream.of(
                                translations(),
                                droppedReadings(),
                                multiword(word),
                                contextRules(),
                                placing(),
                                missingReading(word))
                        .flatMap(wordings -> wordings)
                        .map(wording -> wording.about(surfaceOf(word), origin, mode)))
                .toList();
    }

    private Stream<ExplanationBuilder> translations() {
        List<LexicalUnit> words =
                trace.stage(StageRole.BILINGUAL).map(StageTrace::words).orElse(List.of());
        return IntStream.range(0, words.size())
                .filter(i -> words.get(i).origin().overlaps(origin)
                        && words.get(i).first().mark() == Reading.Mark.NONE)
                .mapToObj(i -> new ExplanationBuilder()
                        .say((words.get(i).isAmbiguous() ? "Its translations are " : "Its only translation is ")
                                + ExplanationBuilder.listed(words.get(i).readings().stream()
                                        .map(each -> each.lemma().replace("#", "")))
                                + ".")
                        .offer(Fix.Choose.of(trace, i)));
    }

    private Stream<ExplanationBuilder> droppedReadings() {
        return trace.stages().stream()
                .filter(stage -> stage.role() == StageRole.DISAMBIGUATION)
                .map(this::droppedBy)
                .filter(ExplanationBuilder::hasFixes);
    }

    private ExplanationBuilder droppedBy(StageTrace stage) {
        ExplanationBuilder wording = new ExplanationBuilder().say(stage.title() + " dropped other readings of it.");
        List<LexicalUnit> words = stage.words();
        StageReport.of(trace, trace.stages().indexOf(stage))
                .dropped()
                .forEach((place, dropped) -> dropped.stream()
                        .filter(each -> words.get(place).origin().overlaps(origin))
                        .forEach(each -> wording.offer(new Fix.Try(
                                "Try as " + each.reading().readable(),
                                trace.stages().indexOf(stage),
                                stage.streamTextWith(place, each.form())))));
        return wording;
    }

    private Stream<ExplanationBuilder> multiword(Token analysed) {
        List<String> fields = TraceWords.fields(analysed);
        List<String> parts = List.of(fields.get(0).split(" +", 0));
        return mode.pipeline().lexicon(StageRole.ANALYSIS).filter(analyser -> parts.size() > 1).stream()
                .map(analyser -> {
                    String apart = parts.stream()
                            .map(part -> analysedAlone(analyser, part))
                            .collect(Collectors.joining(" "));
                    ExplanationBuilder wording = new ExplanationBuilder()
                            .say("The multiword " + ExplanationBuilder.readable(fields.get(1)) + " swallowed "
                                    + parts.size() + " words, since the longest entry always wins.")
                            .offer(wordByWord(analysed, apart));
                    entries.ofSurface(fields.get(0)).stream()
                            .findFirst()
                            .ifPresent(entry -> wording.offer(new Fix.Open("Show the multiword", entry.at())));
                    return wording;
                });
    }

    private Stream<ExplanationBuilder> contextRules() {
        return Stream.of(new ContextRules(trace, origin).explain(StageRole.POSTGENERATION, new ExplanationBuilder()))
                .filter(ExplanationBuilder::hasText);
    }

    private Stream<ExplanationBuilder> placing() {
        ExplanationBuilder wording = new ExplanationBuilder()
                .say("Its place and its agreement come from transfer, where "
                        + (trace.stages().stream().anyMatch(stage -> stage.has(StageTrait.BUILDS_TREES))
                                ? "each phrase above it is written by its rule."
                                : "the longest rule that matches wins."));
        trace.stages().stream()
                .filter(stage -> stage.role() == StageRole.TRANSFER)
                .forEach(stage -> TraceWords.rulesOn(trace, stage, origin)
                        .forEach(rule -> wording.offerRule("Show " + stage.title() + " rule " + rule.number(), rule)));
        return wording.hasFixes() ? Stream.of(wording) : Stream.empty();
    }

    private Stream<ExplanationBuilder> missingReading(Token analysed) {
        String surface = surfaceOf(analysed);
        ExplanationBuilder wording = new ExplanationBuilder()
                .say("The source dictionary reads it as "
                        + ExplanationBuilder.listed(
                                TraceWords.fields(analysed).stream().skip(1).map(ExplanationBuilder::readable))
                        + ".");
        return Stream.of(wording.offer(new Fix.AddForm("Add a missing reading…", StageRole.ANALYSIS, surface, ""))
                .offer(new Fix.AddWord("Add as another word…", surface, "", "")));
    }

    private Fix wordByWord(Token replaced, String replacement) {
        StageTrace stage = trace.stage(StageRole.ANALYSIS).orElseThrow();
        String stream = stage.output().stream()
                .map(token -> token.equals(replaced) ? replacement : token.streamText())
                .collect(Collectors.joining());
        return new Fix.Try("Try word by word", trace.stages().indexOf(stage), stream);
    }

    private static String analysedAlone(Lexicon analyser, String word) {
        List<String> readings = analyser.analyses(word);
        return "^" + word + "/" + (readings.isEmpty() ? "*" + word : String.join("/", readings)) + "$";
    }

    private static String surfaceOf(Token analysed) {
        return Escapes.unescape(TraceWords.fields(analysed).get(0));
    }
}
