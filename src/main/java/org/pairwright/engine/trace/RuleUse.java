package org.pairwright.engine.trace;

import java.util.List;
import java.util.stream.Collectors;
import org.pairwright.engine.stream.LexicalUnit;
import org.pairwright.engine.stream.Origin;

/**
 * A rule that matched in a stage, with the words that it matched.
 *
 * @param from the first of them among the stage's input words
 * @param whyLost a clause that can follow "because"; empty if the rule was applied
 */
public record RuleUse(
        RuleRef rule, int from, String whyLost, List<LexicalUnit> matched, Origin origin, List<TestOutcome> tests) {
    public RuleUse {
        matched = List.copyOf(matched);
    }

    public boolean applied() {
        return whyLost.isEmpty();
    }

    public List<TestOutcome> conditions() {
        return tests.stream()
                .filter(test -> test.role() == TestOutcome.Role.CONDITION)
                .toList();
    }

    /** Whether its action ran, if only to reject the match. */
    public boolean ran() {
        return applied()
                || whyLost.equals(TraceEvent.RuleLost.REJECTED)
                || whyLost.equals(TraceEvent.RuleLost.CONDITION_FAILED);
    }

    /** Gives, say, {@code matched "red", but lost because rule 2 matches more words}. */
    public String outcome() {
        return applied()
                ? "applied to " + quoted(matched)
                : "matched " + quoted(matched) + ", but lost because " + whyLost;
    }

    /** Gives, say, {@code rule 12 (DET NOM) applied to "the cat", rules.t1x:41}. */
    public String readable() {
        return rule.readable() + " " + outcome() + rule.place();
    }

    public static String quoted(List<LexicalUnit> words) {
        return words.stream().map(word -> word.head().lemma()).collect(Collectors.joining(" ", "\"", "\""));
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
                matched.stream().map(LexicalUnit::origin).reduce(Origin.NONE, Origin::with),
                match.tests());
    }
}
