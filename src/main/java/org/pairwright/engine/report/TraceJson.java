package org.pairwright.engine.report;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.pairwright.engine.pipeline.StageTrace;
import org.pairwright.engine.pipeline.Trace;
import org.pairwright.engine.stream.LexicalUnit;
import org.pairwright.engine.stream.Origin;
import org.pairwright.engine.stream.Reading;
import org.pairwright.engine.trace.RuleRef;
import org.pairwright.engine.trace.RuleUse;
import org.pairwright.engine.trace.TestOutcome;
import org.pairwright.engine.trace.TraceEvent;
import org.pairwright.engine.trace.TracedWord;
import org.pairwright.engine.trace.TreeNode;
import org.pairwright.source.Diagnostic;
import org.pairwright.source.SourceLocation;

/** A trace for programs. The manual's page on the command line describes it; keys may be added but never changed. */
public final class TraceJson {
    private static final int VERSION = 1;

    private TraceJson() {}

    public static String of(String mode, Trace trace, List<MarkExplanation> marks) {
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
        for (int i = 0; i < trace.stages().size(); i++) {
            stage(StageReport.of(trace, i), stages.addObject());
        }
        ArrayNode marked = json.putArray("marks");
        marks.forEach(mark -> remark(mark, marked.addObject()));
        return json.toPrettyString() + "\n";
    }

    private static void remark(MarkExplanation mark, ObjectNode json) {
        json.put("word", mark.word()).put("explanation", mark.text());
        from(mark.origin(), json);
        mark.fixes().forEach(json.putArray("fixes")::add);
    }

    private static void stage(StageReport report, ObjectNode json) {
        StageTrace stage = report.stage();
        json.put("name", report.title())
                .put("kind", stage.step().description().id())
                .put("program", report.program())
                .put("output", stage.streamText());
        ArrayNode words = json.putArray("words");
        words(stage.words(), words);
        report.dropped()
                .forEach((word, all) -> all.forEach(each -> dropped(
                        each,
                        ((ObjectNode) words.get(word))
                                .withArrayProperty("dropped")
                                .addObject())));
        each(report.applied(), json.putArray("rules"), TraceJson::use);
        each(report.lost(), json.putArray("lost"), TraceJson::use);
        stage.notices().stream().map(Diagnostic::format).forEach(json.putArray("notices")::add);
        each(
                Stream.concat(report.trees().stream(), report.chunkTrees().stream())
                        .toList(),
                json.putArray("trees"),
                TraceJson::tree);
        each(report.links(), json.putArray("links"), TraceJson::link);
    }

    private static void dropped(DroppedReading dropped, ObjectNode json) {
        reading(dropped.reading(), json.put("why", dropped.why()));
        each(dropped.rules(), json.putArray("rules"), TraceJson::rule);
    }

    private static void words(List<LexicalUnit> words, ArrayNode json) {
        for (LexicalUnit word : words) {
            ObjectNode one = json.addObject();
            if (word.source() != null) {
                reading(word.source(), one.putObject("source"));
            }
            ArrayNode readings = one.putArray("readings");
            word.readings().forEach(reading -> reading(reading, readings.addObject()));
            from(word.origin(), one);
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

    private static void use(RuleUse use, ObjectNode json) {
        rule(use.rule(), json);
        if (!use.applied()) {
            json.put("why", use.whyLost());
        }
        use.matched().stream().map(LexicalUnit::readable).forEach(json.putArray("matched")::add);
        from(use.origin(), json);
        each(use.tests(), json.putArray("tests"), TraceJson::test);
    }

    private static void test(TestOutcome test, ObjectNode json) {
        json.put("text", test.text())
                .put("held", test.held())
                .put("condition", test.role() == TestOutcome.Role.CONDITION);
        place(test.at(), json);
        each(test.words(), json.putArray("words"), TraceJson::word);
    }

    private static void tree(TraceEvent.Tree tree, ObjectNode json) {
        json.put("title", tree.title());
        if (tree.lost()) {
            json.put("why", tree.whyLost());
        }
        each(tree.roots(), json.putArray("roots"), TraceJson::node);
        each(tree.output(), json.putArray("output"), TraceJson::node);
    }

    private static void node(TreeNode node, ObjectNode json) {
        node.features().forEach(json.put("label", node.label()).putArray("features")::add);
        from(node.origin(), json);
        Optional.ofNullable(node.rule()).ifPresent(rule -> rule(rule, json.putObject("rule")));
        each(node.children(), json.putArray("children"), TraceJson::node);
    }

    private static void link(TraceEvent.Link link, ObjectNode json) {
        word(link.word(), json.put("relation", link.relation()));
        Optional.ofNullable(link.rule()).ifPresent(rule -> rule(rule, json.putObject("rule")));
        each(link.targets(), json.putArray("targets"), (target, one) -> {
            word(target.word(), one.put("chosen", target.chosen()));
            Optional.ofNullable(target.score()).ifPresent(score -> one.put("score", score));
            if (!target.note().isEmpty()) {
                one.put("why", target.note());
            }
        });
    }

    private static void word(TracedWord word, ObjectNode json) {
        from(word.origin(), json.put("word", word.name()));
    }

    private static void rule(RuleRef rule, ObjectNode json) {
        place(rule.at(), json.put("number", rule.number()).put("label", rule.label()));
    }

    private static void place(@Nullable SourceLocation at, ObjectNode json) {
        if (at != null) {
            json.put("file", at.file().toString()).put("line", at.line());
        }
    }

    private static void from(Origin origin, ObjectNode json) {
        origin.words().forEach(json.putArray("from")::add);
    }

    private static <T> void each(List<T> items, ArrayNode json, BiConsumer<T, ObjectNode> writer) {
        items.forEach(item -> writer.accept(item, json.addObject()));
    }
}
