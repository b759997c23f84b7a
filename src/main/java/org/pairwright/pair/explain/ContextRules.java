package org.pairwright.pair.explain;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.pairwright.engine.pipeline.StageTrace;
import org.pairwright.engine.pipeline.Trace;
import org.pairwright.engine.stage.StageRole;
import org.pairwright.engine.stage.StageTrait;
import org.pairwright.engine.stream.LexicalUnit;
import org.pairwright.engine.stream.Origin;
import org.pairwright.engine.trace.RuleRef;
import org.pairwright.engine.trace.TraceEvent;

/** What the stages between the usual ones did to a word because of its neighbours: rewrote it, or linked it to another. */
record ContextRules(Trace trace, Origin origin) {
    /** Tells of those in the segments up to this one. */
    ExplanationBuilder explain(StageRole lastSegment, ExplanationBuilder wording) {
        for (StageTrace stage : trace.segments(StageRole.DISAMBIGUATION, lastSegment)) {
            if (stage.role() == StageRole.OTHER
                    && stage.has(StageTrait.NEEDS_CONTEXT)
                    && stage.has(StageTrait.HAS_RULES)) {
                explain(stage, wording);
            }
        }
        return wording;
    }

    private void explain(StageTrace stage, ExplanationBuilder wording) {
        List<TraceEvent.Link> links = stage.events(TraceEvent.Link.class)
                .filter(link -> link.word().origin().overlaps(origin))
                .toList();
        List<RuleRef> rules = new ArrayList<>(
                links.stream().flatMap(link -> Stream.ofNullable(link.rule())).toList());
        List<LexicalUnit> before = here(stage.inputWords());
        List<LexicalUnit> after = here(stage.words());
        if (readable(before).equals(readable(after))) {
            links.forEach(link -> wording.say(stage.title() + " found that " + link.readable() + "."));
        } else {
            rules.addAll(TraceWords.rulesOn(trace, stage, origin).toList());
            wording.say(stage.title()
                    + rules.stream()
                            .findFirst()
                            .map(rule -> " " + rule.readable())
                            .orElse("")
                    + (after.isEmpty()
                            ? " dropped " + readable(before)
                            : " rewrote " + readable(before) + " as " + readable(after))
                    + ".");
        }
        rules.forEach(rule -> wording.offerRule("Show " + stage.title() + " rule " + rule.number(), rule));
    }

    private List<LexicalUnit> here(List<LexicalUnit> words) {
        return words.stream().filter(word -> word.origin().overlaps(origin)).toList();
    }

    private static String readable(List<LexicalUnit> words) {
        return words.stream().map(LexicalUnit::readable).collect(Collectors.joining(" and "));
    }
}
