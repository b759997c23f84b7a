package org.pairwright.engine.anaphora;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.StringJoiner;
import org.pairwright.engine.trace.RuleRef;
import org.pairwright.engine.trace.TraceEvent;
import org.pairwright.engine.trace.TraceSink;
import org.pairwright.engine.trace.TracedWord;
import org.pairwright.source.Quantity;

/** Links each anaphor to its candidates, with the score of each and how it came about. */
final class AnaphoraTrace {
    /** Only the best are told, of the candidates among so many words before the anaphor. */
    private static final int MOST_CANDIDATES = 8;

    private static final int MOST_WORDS_BACK = 1000;

    private record Scored(int index, int score, String note) {}

    private final AnaphoraRules rules;
    private final TraceSink sink;
    private final List<TracedWord> words = new ArrayList<>();
    /** A markable counts once at its words, however many anaphors weigh them. */
    private final Set<TraceEvent> told = new HashSet<>();

    AnaphoraTrace(AnaphoraRules rules, TraceSink sink) {
        this.rules = rules;
        this.sink = sink;
    }

    void inputWord(TracedWord word) {
        words.add(word);
    }

    /** The anaphor is the last word so far. The antecedent is a place in the input, or -1. */
    void resolved(int parameter, List<ContextSentence> context, int antecedent) {
        int anaphor = words.size() - 1;
        if (anaphor < 0) {
            return;
        }
        List<Scored> candidates = new ArrayList<>();
        for (int i = 0; i < context.size(); i++) {
            ContextSentence sentence = context.get(i);
            boolean isFirst = true;
            for (int place = 0; place < sentence.words.size(); place++) {
                int index = sentence.indices.getInt(place);
                if (sentence.words.get(place).antecedentOf.get(parameter)) {
                    if (index >= 0 && (index == antecedent || anaphor - index <= MOST_WORDS_BACK)) {
                        candidates.add(scored(sentence, place, context.size() - 1 - i, isFirst, parameter));
                    }
                    isFirst = false;
                }
            }
        }
        RuleRef rule = rules.parameters().get(parameter).ref();
        sink.accept(new TraceEvent.RuleApplied(rule, anaphor, anaphor + 1));
        sink.accept(new TraceEvent.Link(
                words.get(anaphor),
                "refers to",
                candidates.stream()
                        .sorted(Comparator.comparingInt(Scored::score)
                                .thenComparingInt(Scored::index)
                                .reversed())
                        .limit(MOST_CANDIDATES)
                        .map(each -> new TraceEvent.Link.Target(
                                words.get(each.index), each.index == antecedent, (double) each.score, each.note))
                        .toList(),
                rule));
    }

    private Scored scored(ContextSentence sentence, int place, int distance, boolean isFirst, int parameter) {
        int score = AnaphoraRun.NEAREST - distance;
        StringJoiner note = new StringJoiner(", ");
        note.add(signed(score)
                + (distance == 0 ? " same sentence" : " for " + Quantity.of(distance, "sentence") + " back"));
        if (isFirst) {
            score++;
            note.add("+1 first in its sentence");
        }
        for (AnaphoraRules.Markable markable : rules.markables()) {
            int points = markable.scoreFor(rules.parameters().get(parameter));
            ContextSentence.Span span = points == 0 ? null : sentence.spanOver(place, markable);
            if (span != null) {
                score += points;
                note.add(signed(points) + " by " + markable.ref().readable());
                TraceEvent use = new TraceEvent.RuleApplied(
                        markable.ref(),
                        Math.max(0, sentence.indices.getInt(span.from())),
                        sentence.indices.getInt(span.to() - 1) + 1);
                if (told.add(use)) {
                    sink.accept(use);
                }
            }
        }
        if (score < AnaphoraRun.LOWEST) {
            note.add("and none under " + AnaphoraRun.LOWEST + " is taken");
        }
        return new Scored(sentence.indices.getInt(place), score, note.toString());
    }

    private static String signed(int points) {
        return (points > 0 ? "+" : "") + points;
    }
}
