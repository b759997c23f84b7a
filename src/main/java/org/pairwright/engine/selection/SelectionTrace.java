package org.pairwright.engine.selection;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.pairwright.engine.stage.ApertiumRelease;
import org.pairwright.engine.stream.LexicalUnit;
import org.pairwright.engine.stream.Origin;
import org.pairwright.engine.trace.RuleRef;
import org.pairwright.engine.trace.TestOutcome;
import org.pairwright.engine.trace.TraceEvent;
import org.pairwright.engine.trace.TraceSink;
import org.pairwright.engine.trace.TracedWord;
import org.pairwright.engine.whynot.PatternItem;
import org.pairwright.source.Diagnostic;
import org.pairwright.source.SourceLocation;

/** Reports each match that had a say on an ambiguous word, once all its words are decided. */
final class SelectionTrace {
    private final SelectionRules rules;
    private final ApertiumRelease release;
    private final TraceSink trace;
    /** For each, why it has had no effect so far; empty once it has had one. */
    private final Map<Match, String> undecided = new LinkedHashMap<>();

    /** The actions that took effect on the word that is being decided. */
    private final List<Integer> decisive = new ArrayList<>();
    /** For each word as native finds them, the number of the input's word that it ends in. */
    private final IntArrayList inputWords = new IntArrayList();

    /** Under best coverage, the matches that have not been chosen so far, and the chosen ones by their last words. */
    private final List<Match> rivals = new ArrayList<>();

    private final NavigableMap<Long, Match> covering = new TreeMap<>();

    /** The input so far, kept only for a sink that wants tests. */
    private final List<TracedWord> input = new ArrayList<>();

    private int inputCount;

    SelectionTrace(SelectionRules rules, ApertiumRelease release, TraceSink trace) {
        this.rules = rules;
        this.release = release;
        this.trace = trace;
    }

    void inputWord(String form, Origin origin) {
        inputCount++;
        if (trace.wantsTests()) {
            input.add(new TracedWord(form, origin));
        }
    }

    void wordRead() {
        inputWords.add(Math.max(0, inputCount - 1));
    }

    void voted(Match match) {
        undecided.putIfAbsent(match, "it asks for nothing");
    }

    void competes(Match match) {
        rivals.add(match);
    }

    void covers(Match match) {
        rivals.remove(match);
        covering.put(match.last(), match);
    }

    void tookEffect(int action) {
        decisive.add(action);
    }

    void settled(long position, TranslatedWord word, String form) {
        if (word.isAmbiguous()) {
            explain(position, word, form);
        }
        decisive.clear();
        undecided.forEach((match, whyLost) -> {
            if (match.last() == position) {
                report(match, whyLost);
            }
        });
        undecided.keySet().removeIf(match -> match.last() == position);
        rivals.stream().filter(match -> match.last() == position).forEach(match -> report(match, whyPassedOver(match)));
        rivals.removeIf(match -> match.last() == position);
    }

    void caretInBlank() {
        warn(
                null,
                "Lexical selection takes a ^ in the text for the start of a word, so no rule sees the next word whole.",
                "Leave the ^ out of the text, or give it an entry in the dictionaries.");
    }

    private void explain(long position, TranslatedWord word, String form) {
        List<WordDecision.Vote> votes = undecided.keySet().stream()
                .flatMap(match ->
                        actionAt(position, match).map(action -> new WordDecision.Vote(match.rule(), action)).stream())
                .toList();
        List<String> fields = LexicalUnit.fields(form);
        WordDecision decision = new WordDecision(rules, word, fields.subList(1, fields.size()), decisive, votes);
        for (int i = 0; i < word.translationCount(); i++) {
            decision.dropped(inputWords.getInt((int) position), i).ifPresent(trace::accept);
        }
        undecided.replaceAll((match, whyLost) -> actionAt(position, match)
                .map(action -> whyLost.isEmpty() || decisive.contains(action) ? "" : decision.whyLost(action))
                .orElse(whyLost));
    }

    private void report(Match match, String whyLost) {
        RuleRef rule = rules.rule(match.rule()).ref(match.rule(), describeActions(match));
        int from = inputWords.getInt((int) match.first());
        int to = inputWords.getInt((int) match.last()) + 1;
        List<TestOutcome> tests =
                to <= input.size() ? conditions(rules.rule(match.rule()), input.subList(from, to)) : List.of();
        trace.accept(
                whyLost.isEmpty()
                        ? new TraceEvent.RuleApplied(rule, from, to, tests)
                        : new TraceEvent.RuleLost(rule, from, to, whyLost, tests));
        if (match.wordActions().anyMatch(done -> rules.actions().pattern(done.action()) == Actions.NO_PATTERN)) {
            warn(
                    rule.at(),
                    "Rule " + rule.number() + " matched, but Apertium cannot carry out what it asks.",
                    "Give a word one <select> or <remove> at most, with none of []{}^$/\\@<> in its lemma.");
        }
    }

    /** The items of the rule's context around the words that it acts on, each with the words that filled it. */
    private List<TestOutcome> conditions(RuleInfo rule, List<TracedWord> matched) {
        List<PatternItem> items = ContextItem.allOf(
                rule,
                matched.stream().map(word -> rules.word(word.form(), release)).toList());
        List<Integer> bounds = PatternItem.bounds(items, matched.size());
        return IntStream.range(0, bounds.size() - 1)
                .filter(i -> !items.get(i).isFocus() && bounds.get(i) < bounds.get(i + 1))
                .mapToObj(i -> new TestOutcome(
                        TestOutcome.Role.CONDITION,
                        items.get(i).name(),
                        true,
                        matched.subList(bounds.get(i), bounds.get(i + 1)),
                        null))
                .toList();
    }

    /** A match that overlapped none of the best coverage would have been part of it. */
    private String whyPassedOver(Match match) {
        return covering.tailMap(match.first(), true).values().stream()
                .takeWhile(winner -> winner.first() <= match.last())
                .map(winner -> "rule " + rules.rule(winner.rule()).number())
                .distinct()
                .collect(Collectors.joining(" and ", "the best coverage gives its words to ", ""));
    }

    private String describeActions(Match match) {
        return match.wordActions()
                .sorted(Comparator.comparingLong(WordAction::position))
                .map(done -> rules.actions().describe(done.action()))
                .collect(Collectors.joining(", "));
    }

    private void warn(@Nullable SourceLocation at, String problem, String remedy) {
        trace.accept(new TraceEvent.Notice(Diagnostic.warning(at, problem, remedy)));
    }

    private static Optional<Integer> actionAt(long position, Match match) {
        return match.wordActions()
                .filter(done -> done.position() == position)
                .map(WordAction::action)
                .findFirst();
    }
}
