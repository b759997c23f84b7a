package org.pairwright.learn.hybrid.rules;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.pairwright.engine.pipeline.StageTrace;
import org.pairwright.engine.pipeline.Trace;
import org.pairwright.engine.stream.Origin;
import org.pairwright.engine.stream.Token;
import org.pairwright.engine.trace.RuleRef;
import org.pairwright.engine.trace.TraceEvent;
import org.pairwright.engine.transfer.TransferStage;

/**
 * Finds every span of a sentence that a first- or second-level rule matches, and translates each on its own. The words
 * are tagged and selected once, in their sentence, so only transfer and generation run again.
 */
final class RuleSpans {
    private static final int LONGEST_SPAN = 12;

    private record Span(int from, int to) {}

    private final Layout layout;
    private final int start;
    private final Stretch rest;

    RuleSpans(Layout layout) {
        this.layout = layout;
        start = layout.firstLevel() < 0 ? layout.translated() : layout.firstLevel();
        rest = layout.between(start, layout.steps().size());
    }

    /** Takes the number of source words, which leaves out the full stop that the deformatter adds. */
    List<RuleMatch> of(Trace trace, int words) {
        Map<Span, Optional<RuleRef>> spans = new LinkedHashMap<>();
        addMatches(trace, layout.firstLevel(), spans);
        addMatches(trace, layout.secondLevel(), spans);
        for (int word = 0; word < words; word++) {
            spans.putIfAbsent(new Span(word, word + 1), Optional.empty());
        }
        spans.keySet().removeIf(span -> span.to() > words || span.to() - span.from() > LONGEST_SPAN);
        List<Token> input = trace.stages().get(start).input();
        List<List<Token>> outputs =
                rest.run(spans.keySet().stream().map(span -> slice(input, span)).toList());
        List<RuleMatch> matches = new ArrayList<>();
        spans.forEach((span, rule) -> matches.add(
                new RuleMatch(span.from(), span.to(), rule.orElse(null), Rendering.of(outputs.get(matches.size())))));
        return matches;
    }

    private void addMatches(Trace trace, int level, Map<Span, Optional<RuleRef>> spans) {
        if (level < 0) {
            return;
        }
        StageTrace traced = trace.stages().get(level);
        List<Token> words = traced.input().stream().filter(Token::isWord).toList();
        // A parser has no list of matches, but tells of the phrases that it built.
        List<TraceEvent.RuleApplied> matches = layout.steps().get(level).stage() instanceof TransferStage stage
                ? stage.matches(words.stream().map(Token::text).toList())
                : traced.events(TraceEvent.RuleApplied.class)
                        .filter(use -> use.to() <= words.size())
                        .toList();
        for (TraceEvent.RuleApplied match : matches) {
            int first = Integer.MAX_VALUE;
            int last = -1;
            for (Token word : words.subList(match.from(), match.to())) {
                for (int source : word.origin().words()) {
                    first = Math.min(first, source);
                    last = Math.max(last, source);
                }
            }
            if (last >= 0) {
                spans.putIfAbsent(new Span(first, last + 1), Optional.of(match.rule()));
            }
        }
    }

    /** The span's words with the blanks between them; nothing if earlier stages have mixed them with others. */
    private static List<Token> slice(List<Token> input, Span span) {
        int first = -1;
        int last = -1;
        for (int i = 0; i < input.size(); i++) {
            Origin origin = input.get(i).origin();
            if (input.get(i).isWord()
                    && !origin.isNone()
                    && lowest(origin) < span.to()
                    && highest(origin) >= span.from()) {
                first = first < 0 ? i : first;
                last = i;
            }
        }
        List<Token> slice = input.subList(Math.max(0, first), last + 1);
        for (Token token : slice) {
            Origin origin = token.origin();
            if (!origin.isNone() && (lowest(origin) < span.from() || highest(origin) >= span.to())) {
                return List.of();
            }
        }
        return Stretch.withBlank(slice);
    }

    private static int lowest(Origin origin) {
        return origin.words().get(0);
    }

    private static int highest(Origin origin) {
        return origin.words().get(origin.words().size() - 1);
    }
}
