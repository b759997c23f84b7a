package org.pairwright.engine.report;

import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.pairwright.engine.pipeline.StageTrace;
import org.pairwright.engine.pipeline.Trace;
import org.pairwright.engine.stream.LexicalUnit;
import org.pairwright.engine.stream.Origin;
import org.pairwright.engine.stream.Reading;
import org.pairwright.engine.trace.RuleRef;
import org.pairwright.engine.trace.TraceEvent;
import org.pairwright.source.SourceLocation;

/**
 * A rule that matched in a stage, with the words that it matched.
 *
 * @param from the first of them among the stage's input words
 * @param whyLost a clause that can follow "because"; empty if the rule was applied
 */
public record RuleUse(RuleRef rule, int from, String whyLost, List<LexicalUnit> matched, Origin origin) {
    public RuleUse {
        matched = List.copyOf(matched);
    }

    /** Leaves out what happened wholly in the lines before the sentence. */
    public static List<RuleUse> in(Trace trace, StageTrace stage) {
        List<LexicalUnit> input = stage.inputWords();
        return stage.events().stream()
                .flatMap(event ->
                        event instanceof TraceEvent.RuleMatched match ? Stream.of(of(match, input)) : Stream.empty())
                .filter(use -> !trace.isContext(use.origin))
                .toList();
    }

    public boolean applied() {
        return whyLost.isEmpty();
    }

    /** Whether its action ran, if only to reject the match. */
    public boolean ran() {
        return applied() || whyLost.equals(TraceEvent.RuleLost.REJECTED);
    }

    /** Gives, say, {@code matched "red", but lost because rule 2 matches more words}. */
    public String outcome() {
        return applied()
                ? "applied to " + quoted(matched)
                : "matched " + quoted(matched) + ", but lost because " + whyLost;
    }

    /** Gives, say, {@code rule 12 (DET NOM) applied to "the cat", rules.t1x:41}. */
    String readable() {
        return name(rule) + " " + outcome() + (rule.at() == null ? "" : ", " + place(rule.at()));
    }

    /** Gives, say, {@code rule 12 (DET NOM)}. */
    public static String name(RuleRef rule) {
        return "rule " + rule.number()
                + (rule.label().isEmpty() ? "" : " (" + rule.label().replaceAll("\\s+", " ") + ")");
    }

    static String place(SourceLocation at) {
        return at.file().getFileName() + ":" + at.line();
    }

    static String quoted(List<LexicalUnit> words) {
        return words.stream().map(word -> seenByRules(word).lemma()).collect(Collectors.joining(" ", "\"", "\""));
    }

    static Reading seenByRules(LexicalUnit word) {
        return Objects.requireNonNullElse(word.source(), word.first());
    }

    /** {@code input} is all the words of the stage's input. */
    public static RuleUse of(TraceEvent.RuleMatched match, List<LexicalUnit> input) {
        List<LexicalUnit> matched =
                input.subList(Math.min(match.from(), input.size()), Math.min(match.to(), input.size()));
        return new RuleUse(
                match.rule(),
                match.from(),
                match instanceof TraceEvent.RuleLost lost ? lost.why() : "",
                matched,
                matched.stream().map(LexicalUnit::origin).reduce(Origin.NONE, Origin::with));
    }
}
