package org.pairwright.engine.transfer;

import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.pairwright.engine.trace.RuleRef;
import org.pairwright.engine.transfer.pattern.EarlierPatterns;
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
    static Optional<HiddenRule> check(TransferRule rule, EarlierPatterns.Contest contest, TransferRules rules) {
        SortedSet<Integer> winners = new TreeSet<>();
        for (PatternAutomaton.State state : contest.states()) {
            BitSet tried = new BitSet();
            int place = state.rule(tried);
            while (place != 0 && place != contest.rules().size()) {
                int winner = contest.rules().get(place - 1);
                winners.add(winner);
                tried.set(place);
                place = rules.rule(winner).mayReject() ? state.rule(tried) : 0;
            }
            if (place != 0) {
                return Optional.empty();
            }
        }
        return Optional.of(new HiddenRule(
                rule.ref(),
                winners.stream().map(index -> rules.rule(index).ref()).toList()));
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
