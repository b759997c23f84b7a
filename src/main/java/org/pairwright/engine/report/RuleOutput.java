package org.pairwright.engine.report;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.pairwright.engine.pipeline.StageTrace;
import org.pairwright.engine.stream.LexicalUnit;
import org.pairwright.engine.stream.Origin;
import org.pairwright.engine.trace.RuleUse;
import org.pairwright.engine.trace.TraceEvent;

/**
 * A rule that was applied, with the words of the stage's output that are its own.
 *
 * @param words their places, ascending; none for a rule that wrote nothing
 * @param place where its words begin, or would have
 */
public record RuleOutput(RuleUse use, List<Integer> words, int place) {
    public RuleOutput {
        words = List.copyOf(words);
    }

    /** A stage may tell what each rule wrote. Otherwise, only the words that a rule matched are known. */
    public static List<RuleOutput> in(StageTrace stage) {
        List<LexicalUnit> input = stage.inputWords();
        List<Origin> before = input.stream().map(LexicalUnit::origin).toList();
        List<Origin> after = stage.words().stream().map(LexicalUnit::origin).toList();
        boolean isInPlace = before.equals(after);
        List<TraceEvent> events = stage.events();
        List<RuleOutput> bands = new ArrayList<>();
        for (int i = 0; i < events.size(); i++) {
            if (!(events.get(i) instanceof TraceEvent.RuleApplied applied)) {
                continue;
            }
            RuleUse use = RuleUse.of(applied, input);
            if (i + 1 < events.size() && events.get(i + 1) instanceof TraceEvent.RuleWrote wrote) {
                bands.add(between(use, wrote.from(), wrote.to()));
            } else if (isInPlace && applied.to() <= after.size()) {
                bands.add(between(use, applied.from(), applied.to()));
            } else {
                bands.add(byOrigin(use, before, after));
            }
        }
        return bands;
    }

    private static RuleOutput between(RuleUse use, int from, int to) {
        return new RuleOutput(use, IntStream.range(from, to).boxed().toList(), from);
    }

    /** Words that were split from one share an origin. They are paired in turn, and any further ones go to the last. */
    private static RuleOutput byOrigin(RuleUse use, List<Origin> input, List<Origin> output) {
        Map<List<Integer>, List<Integer>> places = new HashMap<>();
        for (int i = 0; i < input.size(); i++) {
            places.computeIfAbsent(input.get(i).words(), origin -> new ArrayList<>())
                    .add(i);
        }
        List<Integer> matched = use.origin().words();
        List<Integer> own = new ArrayList<>();
        for (int i = 0; i < output.size(); i++) {
            List<Integer> sources = output.get(i).words();
            if (!sources.isEmpty() && matched.containsAll(sources)) {
                List<Integer> open = places.get(sources);
                int word = open == null ? use.from() : open.size() > 1 ? open.remove(0) : open.get(0);
                if (use.from() <= word && word < use.from() + use.matched().size()) {
                    own.add(i);
                }
            }
        }
        long earlier = output.stream()
                .takeWhile(origin ->
                        origin.isNone() || matched.isEmpty() || origin.words().get(0) < matched.get(0))
                .count();
        return new RuleOutput(use, own, own.isEmpty() ? (int) earlier : own.get(0));
    }
}
