package org.pairwright.engine.transfer;

import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.pairwright.engine.trace.RuleRef;
import org.pairwright.engine.transfer.pattern.PatternAutomaton;
import org.pairwright.source.Diagnostic;

/**
 * A rule that no text can make fire.
 *
 * @param by the earlier rules that between them take all that it matches; empty if no word fits its pattern
 */
public record HiddenRule(RuleRef rule, List<RuleRef> by) {
    public HiddenRule {
        by = List.copyOf(by);
    }

    /** Tries the least specific words that fit the pattern: what takes those takes all others too. */
    static Optional<HiddenRule> check(Rule rule, TransferRules rules) {
        SortedSet<Integer> winners = new TreeSet<>();
        for (PatternAutomaton.State state : rules.patterns().statesAfter(rule.pattern())) {
            BitSet tried = new BitSet();
            int winner = state.rule(tried);
            while (winner != 0 && winner != rule.ref().index()) {
                winners.add(winner);
                tried.set(winner);
                winner = rules.rule(winner).mayReject() ? state.rule(tried) : 0;
            }
            if (winner != 0) {
                return Optional.empty();
            }
        }
        List<RuleRef> by = winners.headSet(rule.ref().index()).stream()
                .map(index -> rules.rule(index).ref())
                .toList();
        return Optional.of(new HiddenRule(rule.ref(), by));
    }

    public Diagnostic warning() {
        String never = "Rule " + rule.number() + " can never fire: ";
        if (by.isEmpty()) {
            return Diagnostic.warning(rule.at(), never + "no word fits its pattern.", "Mend its categories.");
        }
        String others = by.stream()
                .map(other -> "rule " + other.number() + " (" + other.label() + ")")
                .collect(Collectors.joining(" or "));
        return Diagnostic.warning(
                rule.at(),
                never + "all that it matches goes to " + others + ".",
                "Of two rules of the same length the first wins, so move this one up or remove it.");
    }
}
