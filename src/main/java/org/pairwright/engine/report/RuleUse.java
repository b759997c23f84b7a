package org.pairwright.engine.report;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.pairwright.engine.pipeline.StageTrace;
import org.pairwright.engine.stream.LexicalUnit;
import org.pairwright.engine.stream.Origin;
import org.pairwright.engine.trace.RuleRef;
import org.pairwright.engine.trace.TraceEvent;
import org.pairwright.source.Diagnostic;
import org.pairwright.source.SourceLocation;

/** A rule that matched in a stage, with the words that it matched. */
record RuleUse(RuleRef rule, boolean applied, List<LexicalUnit> matched, Origin origin) {
    static List<RuleUse> in(StageTrace stage) {
        List<LexicalUnit> input = stage.inputWords();
        List<RuleUse> uses = new ArrayList<>();
        for (TraceEvent event : stage.events()) {
            if (event instanceof TraceEvent.RuleApplied use) {
                uses.add(of(use.rule(), true, input, use.from(), use.to()));
            } else if (event instanceof TraceEvent.RuleLost use) {
                uses.add(of(use.rule(), false, input, use.from(), use.to()));
            }
        }
        return uses;
    }

    static List<Diagnostic> notices(StageTrace stage) {
        return stage.events().stream()
                .flatMap(event ->
                        event instanceof TraceEvent.Notice notice ? Stream.of(notice.diagnostic()) : Stream.empty())
                .distinct()
                .toList();
    }

    private static RuleUse of(RuleRef rule, boolean applied, List<LexicalUnit> input, int from, int to) {
        List<LexicalUnit> matched = input.subList(Math.min(from, input.size()), Math.min(to, input.size()));
        return new RuleUse(
                rule,
                applied,
                matched,
                matched.stream().map(LexicalUnit::origin).reduce(Origin.NONE, Origin::with));
    }

    /** Gives, say, {@code rule 12 (DET NOM) applied to "the cat", rules.t1x:41}. */
    String readable() {
        String words = matched.stream()
                .map(word ->
                        Objects.requireNonNullElse(word.source(), word.first()).lemma())
                .collect(Collectors.joining(" "));
        SourceLocation at = rule.at();
        return "rule " + rule.number()
                + (rule.label().isEmpty() ? "" : " (" + rule.label() + ")")
                + (applied ? " applied to \"" + words + "\"" : " matched \"" + words + "\" and lost")
                + (at == null ? "" : ", " + at.file().getFileName() + ":" + at.line());
    }
}
