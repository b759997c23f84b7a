package org.pairwright.engine.selection;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.pairwright.engine.stream.MixedOutput;
import org.pairwright.engine.stream.Origin;

/** One run of selection: it takes translated words, and prints each as soon as no rule can still reach it. */
final class SelectionRun {
    private static final class Waiting {
        final String blank;
        final TranslatedWord word;
        final Origin origin;

        @Nullable
        ActionWeights weights;

        Waiting(String blank, TranslatedWord word, Origin origin) {
            this.blank = blank;
            this.word = word;
            this.origin = origin;
        }
    }

    private final SelectionRules rules;
    private final MixedOutput out;
    private final @Nullable SelectionTrace trace;
    private final SelectionMatcher matcher;
    private final @Nullable BestCoverage coverage;
    private final List<Waiting> waiting = new ArrayList<>();
    private long printed;

    SelectionRun(SelectionRules rules, SelectionOptions options, MixedOutput out, @Nullable SelectionTrace trace) {
        this.rules = rules;
        this.out = out;
        this.trace = trace;
        matcher = new SelectionMatcher(rules, options);
        coverage = options.bestCoverage() ? new BestCoverage(rules) : null;
    }

    void add(String blank, TranslatedWord word, Origin origin) {
        long position = printed + waiting.size();
        if (trace != null) {
            trace.wordRead();
        }
        List<Match> matches = matcher.advance(word, position);
        long unsettled = matcher.firstUnsettled(position + 1);
        if (coverage != null) {
            waiting.add(new Waiting(blank, word, origin));
            coverage.add(matches);
            if (trace != null) {
                matches.stream().filter(this::hasSay).forEach(trace::competes);
            }
            printUpTo(coverage.settle(unsettled, this::countCovering));
            return;
        }
        if (waiting.isEmpty() && matches.isEmpty() && unsettled > position) {
            print(blank, word, word.unchanged(), origin);
            printed++;
            return;
        }
        waiting.add(new Waiting(blank, word, origin));
        for (int i = 0; i < matches.size(); i++) {
            count(matches.get(i));
        }
        printUpTo(unsettled);
    }

    /** Prints all that waits and the last blank. What follows begins a stream. */
    void finish(String blank) {
        long end = printed + waiting.size();
        printUpTo(coverage == null ? end : coverage.settle(end, this::countCovering));
        out.blank(blank);
        matcher.restart();
    }

    private boolean hasSay(Match match) {
        return match.wordActions()
                .anyMatch(done ->
                        waiting.get((int) (done.position() - printed)).word.isAmbiguous());
    }

    private void countCovering(Match match) {
        if (trace != null) {
            trace.covers(match);
        }
        count(match);
    }

    private void count(Match match) {
        for (WordAction done = match.lastAction(); done != null; done = done.earlier()) {
            Waiting target = waiting.get((int) (done.position() - printed));
            if (target.word.isAmbiguous()) {
                if (target.weights == null) {
                    target.weights = new ActionWeights(rules.actions());
                }
                target.weights.vote(done.action(), rules.rule(match.rule()).weight());
                if (trace != null) {
                    trace.voted(match);
                }
            }
        }
    }

    private void printUpTo(long end) {
        int count = (int) (end - printed);
        for (int i = 0; i < count; i++) {
            Waiting next = waiting.get(i);
            String form =
                    next.weights == null ? next.word.unchanged() : next.weights.decide(next.word, this::tookEffect);
            print(next.blank, next.word, form, next.origin);
            if (trace != null) {
                trace.settled(printed, next.word, form);
            }
            printed++;
        }
        if (count == waiting.size()) {
            waiting.clear();
        } else if (count > 0) {
            waiting.subList(0, count).clear();
        }
    }

    private void print(String blank, TranslatedWord word, String form, Origin origin) {
        if (word.isDropped()) {
            return;
        }
        out.blank(blank);
        if (word.isRegular()) {
            out.word(form, origin);
        } else {
            out.print("^" + form + "$", origin);
        }
    }

    private void tookEffect(int action) {
        if (trace != null) {
            trace.tookEffect(action);
        }
    }
}
