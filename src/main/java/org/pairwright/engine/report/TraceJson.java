package org.pairwright.engine.report;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import org.pairwright.engine.pipeline.StageTrace;
import org.pairwright.engine.pipeline.Trace;
import org.pairwright.engine.stream.LexicalUnit;
import org.pairwright.engine.stream.Reading;
import org.pairwright.source.SourceLocation;

/** A trace for programs. The manual's page on the command line describes it; keys may be added but never changed. */
public final class TraceJson {
    private static final int VERSION = 1;

    private TraceJson() {}

    public static String of(String mode, Trace trace, List<Remark> marks) {
        ObjectNode json = JsonNodeFactory.instance
                .objectNode()
                .put("version", VERSION)
                .put("mode", mode)
                .put("source", trace.source())
                .put("result", trace.result());
        if (trace.context() != null) {
            json.putObject("before")
                    .put("lines", trace.context().lines())
                    .put("words", trace.context().words())
                    .put("resultAlone", trace.context().resultAlone());
        }
        if (!trace.edited().isEmpty()) {
            trace.edited().forEach(json.putArray("edited")::add);
        }
        ArrayNode stages = json.putArray("stages");
        trace.stages().forEach(stage -> stage(trace, stage, stages.addObject()));
        ArrayNode marked = json.putArray("marks");
        marks.forEach(mark -> remark(mark, marked.addObject()));
        return json.toPrettyString() + "\n";
    }

    private static void remark(Remark mark, ObjectNode json) {
        json.put("word", mark.word()).put("explanation", mark.text());
        mark.origin().words().forEach(json.putArray("from")::add);
        mark.fixes().forEach(json.putArray("fixes")::add);
    }

    private static void stage(Trace trace, StageTrace stage, ObjectNode json) {
        json.put("name", stage.title())
                .put("kind", stage.description().id())
                .put("program", stage.call().readable())
                .put("output", stage.streamText());
        ArrayNode words = json.putArray("words");
        words(stage.words(), words);
        Discarded.in(stage)
                .forEach((word, all) -> all.forEach(each -> reading(
                        each.reading(),
                        ((ObjectNode) words.get(word))
                                .withArrayProperty("dropped")
                                .addObject()
                                .put("why", each.why()))));
        ArrayNode applied = json.putArray("rules");
        ArrayNode lost = json.putArray("lost");
        RuleUse.in(trace, stage).forEach(use -> rule(use, (use.applied() ? applied : lost).addObject()));
        ArrayNode notices = json.putArray("notices");
        stage.notices().forEach(notice -> notices.add(notice.format()));
    }

    private static void words(List<LexicalUnit> words, ArrayNode json) {
        for (LexicalUnit word : words) {
            ObjectNode one = json.addObject();
            if (word.source() != null) {
                reading(word.source(), one.putObject("source"));
            }
            ArrayNode readings = one.putArray("readings");
            word.readings().forEach(reading -> reading(reading, readings.addObject()));
            word.origin().words().forEach(one.putArray("from")::add);
            if (word.isChunk()) {
                words(word.inside(), one.putArray("words"));
            }
        }
    }

    private static void reading(Reading reading, ObjectNode json) {
        morpheme(reading.morphemes().get(0), json);
        if (reading.mark() != Reading.Mark.NONE) {
            json.put("mark", reading.mark().sign());
        }
        reading.morphemes().stream()
                .skip(1)
                .forEach(joined ->
                        morpheme(joined, json.withArrayProperty("joined").addObject()));
    }

    private static void morpheme(Reading.Morpheme morpheme, ObjectNode json) {
        json.put("lemma", morpheme.lemma());
        morpheme.tags().forEach(json.putArray("tags")::add);
    }

    private static void rule(RuleUse use, ObjectNode json) {
        json.put("number", use.rule().number()).put("label", use.rule().label());
        SourceLocation at = use.rule().at();
        if (at != null) {
            json.put("file", at.file().toString()).put("line", at.line());
        }
        if (!use.applied()) {
            json.put("why", use.whyLost());
        }
        ArrayNode matched = json.putArray("matched");
        use.matched().forEach(word -> matched.add(word.readable()));
        use.origin().words().forEach(json.putArray("from")::add);
    }
}
