package org.pairwright.engine.separable;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.pairwright.engine.stream.Origin;
import org.pairwright.engine.trace.RuleRef;
import org.pairwright.engine.trace.TraceEvent;
import org.pairwright.engine.trace.TraceSink;
import org.pairwright.engine.trace.TracedWord;
import org.pairwright.source.Diagnostic;
import org.pairwright.source.SourceLocation;

/** Tells which entry rewrote which words, which others lost to it, and which words it joined. */
final class SeparableTrace {
    private final SeparableStage stage;
    private final TraceSink sink;
    private final List<Origin> inputs = new ArrayList<>();

    SeparableTrace(SeparableStage stage, TraceSink sink) {
        this.stage = stage;
        this.sink = sink;
    }

    void inputWord(Origin origin) {
        inputs.add(origin);
    }

    void beforeWriting(SeparableStage.Match match, int length) {
        winner(match, length).ifPresent(fit -> sink.ruleRan(fit.entry().ref().index()));
    }

    void replaced(SeparableStage.Match match, List<QueuedWord> matched, List<QueuedWord> written) {
        SeparableEntry.Fit winner = winner(match, matched.size()).orElse(null);
        RuleRef rule = winner == null ? null : winner.entry().ref();
        if (winner != null) {
            int from = matched.get(0).index();
            sink.accept(new TraceEvent.RuleApplied(winner.entry().ref(), from, end(matched)));
            for (SeparableEntry.Fit fit : match.fits().get()) {
                if (!fit.equals(winner)) {
                    sink.accept(new TraceEvent.RuleLost(
                            fit.entry().ref(), from, end(matched.subList(0, fit.length())), whyLost(fit, winner)));
                }
            }
        }
        for (List<Integer> sources : new LinkedHashSet<>(match.sources().get())) {
            List<TracedWord> joined = sources.stream()
                    .map(i ->
                            new TracedWord(matched.get(i).form(), matched.get(i).origin()))
                    .toList();
            if (joined.size() > 1) {
                sink.accept(new TraceEvent.Link(
                        joined.get(0),
                        "is joined with",
                        joined.stream()
                                .skip(1)
                                .map(TraceEvent.Link.Target::chosen)
                                .toList(),
                        rule));
            }
        }
        noteFormatting(matched, written, rule == null ? null : rule.at());
    }

    /** A word that was written earlier, with {@code -r}, stands for all the words that it came from. */
    private int end(List<QueuedWord> matched) {
        QueuedWord last = matched.get(matched.size() - 1);
        int end = last.index() + 1;
        for (int i = end; stage.options.repeats() && i < inputs.size(); i++) {
            end = inputs.get(i).overlaps(last.origin()) ? i + 1 : end;
        }
        return end;
    }

    private static Optional<SeparableEntry.Fit> winner(SeparableStage.Match match, int length) {
        return match.fits().get().stream()
                .filter(fit -> fit.length() == length
                        && fit.outputs().stream()
                                .anyMatch(output -> output.text().equals(match.replacement().text)))
                .min(Comparator.comparingDouble(fit -> fit.outputs().get(0).weight()));
    }

    private static String whyLost(SeparableEntry.Fit loser, SeparableEntry.Fit winner) {
        String other = winner.entry().ref().readable();
        if (loser.length() < winner.length()) {
            return other + " matches more words";
        }
        int order = Double.compare(
                winner.outputs().get(0).weight(), loser.outputs().get(0).weight());
        return other
                + (order < 0
                        ? " weighs less"
                        : order == 0
                                ? " matches as many words and weighs the same, and Apertium met it first"
                                : " matches as many words, and Apertium merges the weights of entries that begin alike");
    }

    private void noteFormatting(List<QueuedWord> matched, List<QueuedWord> written, @Nullable SourceLocation at) {
        for (QueuedWord word : stage.options.keepsFormatting() ? List.<QueuedWord>of() : written) {
            if (matched.stream()
                    .anyMatch(was ->
                            was.form().equals(word.form()) && !was.bound().equals(word.bound()))) {
                sink.accept(new TraceEvent.Notice(Diagnostic.warning(
                        at,
                        "A separable entry only copies \"" + new TracedWord(word.form(), word.origin()).name()
                                + "\", but Apertium 3.8 gives it the formatting of all the words that the entry matched.",
                        "Apertium 3.9 leaves such a word as it was.")));
            }
        }
    }
}
