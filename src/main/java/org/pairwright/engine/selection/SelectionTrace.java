package org.pairwright.engine.selection;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.pairwright.engine.trace.RuleRef;
import org.pairwright.engine.trace.TraceEvent;
import org.pairwright.engine.trace.TraceSink;
import org.pairwright.source.Diagnostic;
import org.pairwright.source.SourceLocation;

/** Reports each match that had a say on an ambiguous word, once all its words are decided. */
final class SelectionTrace {
    private final SelectionRules rules;
    private final TraceSink trace;
    /** Whether each has taken effect. */
    private final Map<Match, Boolean> undecided = new LinkedHashMap<>();
    /** For each word as native finds them, the number of the input's word that it ends in. */
    private final IntArrayList inputWords = new IntArrayList();

    private int inputCount;

    SelectionTrace(SelectionRules rules, TraceSink trace) {
        this.rules = rules;
        this.trace = trace;
    }

    void inputWord() {
        inputCount++;
    }

    void wordRead() {
        inputWords.add(Math.max(0, inputCount - 1));
    }

    void voted(Match match) {
        undecided.putIfAbsent(match, false);
    }

    void tookEffect(long position, int action) {
        undecided.replaceAll((match, applied) ->
                applied || deeds(match).anyMatch(deed -> deed.position() == position && deed.action() == action));
    }

    void settled(long position) {
        undecided.forEach((match, applied) -> {
            if (match.last() == position) {
                report(match, applied);
            }
        });
        undecided.keySet().removeIf(match -> match.last() == position);
    }

    void caretInBlank() {
        warn(
                null,
                "Lexical selection takes a ^ in the text for the start of a word, so no rule sees the next word whole.",
                "Leave the ^ out of the text, or give it an entry in the dictionaries.");
    }

    private void report(Match match, boolean applied) {
        RuleRef rule = name(match);
        int from = inputWords.getInt((int) match.first());
        int to = inputWords.getInt((int) match.last()) + 1;
        trace.accept(applied ? new TraceEvent.RuleApplied(rule, from, to) : new TraceEvent.RuleLost(rule, from, to));
        if (deeds(match).anyMatch(deed -> rules.actions().pattern(deed.action()) == Actions.NO_PATTERN)) {
            warn(
                    rule.at(),
                    "Rule " + rule.number() + " matched, but Apertium cannot carry out what it asks.",
                    "Give a word one <select> or <remove> at most, with none of []{}^$/\\@<> in its lemma.");
        }
    }

    private RuleRef name(Match match) {
        Rule rule = rules.rule(match.rule());
        String label = rule.comment();
        if (label.isEmpty()) {
            label = rule.context() == null
                    ? describeDeeds(match)
                    : rule.context().describe();
        }
        return new RuleRef(match.rule(), label, rule.at());
    }

    private String describeDeeds(Match match) {
        return deeds(match)
                .sorted(Comparator.comparingLong(Deed::position))
                .map(deed -> rules.actions().describe(deed.action()))
                .collect(Collectors.joining(", "));
    }

    private void warn(@Nullable SourceLocation at, String problem, String remedy) {
        trace.accept(new TraceEvent.Notice(Diagnostic.warning(at, problem, remedy)));
    }

    private static Stream<Deed> deeds(Match match) {
        return Stream.iterate(match.deeds(), Objects::nonNull, Deed::earlier);
    }
}
