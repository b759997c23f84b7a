package org.pairwright.app.gui.pipeline;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.pairwright.engine.pipeline.StageTrace;
import org.pairwright.engine.report.RuleUse;
import org.pairwright.engine.stream.LexicalUnit;
import org.pairwright.engine.stream.Origin;
import org.pairwright.engine.trace.RuleRef;
import org.pairwright.engine.trace.TraceEvent;

/**
 * Neighbouring words of a stage's output, with the rules that made them; most words stand alone, with none.
 *
 * @param first the place of its first word in that output
 */
record WordGroup(int first, List<LexicalUnit> words, List<RuleUse> rules) {
    WordGroup {
        words = List.copyOf(words);
        rules = List.copyOf(rules);
    }

    /** The output words from {@code from} up to {@code to}; none, for a rule that wrote nothing. */
    private record Span(int from, int to, RuleUse rule) {}

    /** The source words behind its words, and behind those that its rules matched. */
    Origin origin() {
        return Stream.concat(
                        words.stream().map(LexicalUnit::origin), rules.stream().map(RuleUse::origin))
                .reduce(Origin.NONE, Origin::with);
    }

    /** Rules count the words that came in, so the words that they wrote are found by their origins. */
    static List<WordGroup> of(StageTrace stage) {
        List<LexicalUnit> words = stage.words();
        List<Span> spans = spans(stage, words);
        List<WordGroup> groups = new ArrayList<>();
        int next = 0;
        for (int at = 0; at < words.size() || next < spans.size(); ) {
            int end = next < spans.size() && spans.get(next).from() <= at ? at : at + 1;
            Map<RuleRef, RuleUse> rules = new LinkedHashMap<>();
            while (next < spans.size() && spans.get(next).from() < Math.max(end, at + 1)) {
                rules.putIfAbsent(spans.get(next).rule().rule(), spans.get(next).rule());
                end = Math.max(end, spans.get(next++).to());
                if (end == at) {
                    break;
                }
            }
            groups.add(new WordGroup(at, words.subList(at, end), List.copyOf(rules.values())));
            at = end;
        }
        return groups;
    }

    private static List<Span> spans(StageTrace stage, List<LexicalUnit> output) {
        List<LexicalUnit> input = stage.inputWords();
        List<Origin> before = input.stream().map(LexicalUnit::origin).toList();
        List<Origin> after = output.stream().map(LexicalUnit::origin).toList();
        // Words split from one share an origin, so where nothing has moved their places say more.
        boolean inPlace = before.equals(after);
        List<Span> spans = new ArrayList<>();
        int taken = 0;
        for (TraceEvent event : stage.events()) {
            if (event instanceof TraceEvent.RuleApplied applied) {
                RuleUse use = RuleUse.of(applied, input);
                Span span = inPlace && applied.to() <= after.size()
                        ? new Span(applied.from(), applied.to(), use)
                        : byOrigin(use, after, taken);
                spans.add(span);
                taken = span.to();
            }
        }
        spans.sort(Comparator.comparingInt(Span::from).thenComparingInt(Span::to));
        return spans;
    }

    /** A word that the rule before has taken is left to that rule, unless this one wrote nothing else. */
    private static Span byOrigin(RuleUse rule, List<Origin> output, int taken) {
        Origin matched = rule.origin();
        int[] written = IntStream.range(0, output.size())
                .filter(i -> !output.get(i).isNone()
                        && matched.words().containsAll(output.get(i).words()))
                .toArray();
        if (written.length > 0) {
            int end = written[written.length - 1] + 1;
            return new Span(taken < end ? Math.max(taken, written[0]) : written[0], end, rule);
        }
        int place = (int) output.stream()
                .takeWhile(origin -> origin.isNone()
                        || matched.isNone()
                        || origin.words().get(0) < matched.words().get(0))
                .count();
        return new Span(place, place, rule);
    }
}
