package org.pairwright.engine.transfer;

import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.pairwright.engine.stream.Origin;
import org.pairwright.engine.trace.TestOutcome;
import org.pairwright.engine.trace.TraceEvent;
import org.pairwright.engine.trace.TraceSink;
import org.pairwright.engine.transfer.pattern.PatternAutomaton;

/** Chooses rules from left to right: the longest match wins, and of equally long ones the first in the file. */
final class TransferMatcher {
    private final TransferRules rules;
    private final TraceSink trace;
    private final boolean tracing;
    private final @Nullable BranchLog branchLog;
    private final TransferOutput output;
    private final RuleApplier applier;

    /** Words not yet dealt with. The blank before the first has been written. */
    private final WaitingWords waiting = new WaitingWords();
    /** How many words came before those. */
    private int position;

    private final BitSet rejected = new BitSet(0);
    private PatternAutomaton.State state;
    private int read;
    private int bestRule;
    private int bestLength;
    /** Where a rejection takes matching up again, among the waiting words. */
    private int restart;

    /** Whether a rejection has skipped past all the waiting words, and the blank after them. */
    private boolean skipsBlank;

    TransferMatcher(TransferRules rules, RuleResultCache results, Execution execution, TraceSink trace) {
        this.rules = rules;
        this.trace = trace;
        tracing = trace.isOn();
        branchLog = execution.branchLog();
        output = execution.output();
        applier = new RuleApplier(rules, results, execution, tracing);
        state = rules.patterns().start();
    }

    boolean isIdle() {
        return waiting.isEmpty() && !skipsBlank;
    }

    void add(InputWord entry, String blank, String boundBlank, Origin origin) {
        if (isIdle()) {
            writeBlank(blank);
        }
        skipsBlank = false;
        waiting.add(entry, blank, boundBlank, origin);
        advance(false);
    }

    void finish(String lastBlank) {
        advance(true);
        if (!skipsBlank) {
            writeBlank(lastBlank);
        }
        skipsBlank = false;
        rejected.clear();
        restart = 0;
    }

    private void advance(boolean atEnd) {
        while (!waiting.isEmpty()) {
            while (read < waiting.size() && (read == 0 || state.continues())) {
                state = state.after(waiting.entry(read++).wordClass());
                int rule = state.rule(rejected);
                if (rule != 0) {
                    bestRule = rule;
                    bestLength = read;
                }
            }
            if (state.continues() && !atEnd) {
                return;
            }
            settle();
            state = rules.patterns().start();
            read = 0;
            bestRule = 0;
        }
    }

    private void settle() {
        if (bestRule == 0) {
            applier.passOn(waiting.entry(0), waiting.boundBlank(0), waiting.origin(0));
            moveOn(1, 0);
            return;
        }
        TransferRule rule = rules.rule(bestRule);
        trace.ruleRan(bestRule);
        Statement.Outcome outcome = applier.apply(rule, waiting, bestLength, read);
        if (tracing) {
            report(rule, outcome);
        }
        // Apertium never ends if a second shift leads past the words that it has read.
        int again = restart < waiting.size() ? restart : 0;
        if (outcome == Statement.Outcome.DONE) {
            moveOn(bestLength, 0);
        } else if (outcome == Statement.Outcome.REJECTED) {
            rejected.set(bestRule);
            drop(Math.min(restart, waiting.size()));
            skipsBlank = waiting.isEmpty();
            restart = 0;
        } else {
            // Apertium forgets to move its mark on a shift, so a rejection straight after it skips to this match's end.
            int shift = again + outcome.shift;
            skipsBlank = shift > waiting.size() && read == waiting.size() && (bestLength == read || state.continues());
            moveOn(Math.min(shift, waiting.size()), Math.max(0, bestLength - shift));
        }
    }

    private void moveOn(int words, int nextRestart) {
        drop(words);
        restart = nextRestart;
        rejected.clear();
        if (!waiting.isEmpty()) {
            writeBlank(waiting.blank(0));
        }
    }

    private void drop(int words) {
        position += words;
        waiting.drop(words);
    }

    private void writeBlank(String blank) {
        output.blank(applier.withDisplacedBlank(blank));
    }

    /** After a rejection the same words are matched again, so the others are reported only when a rule applies. */
    private void report(TransferRule rule, Statement.Outcome outcome) {
        List<TestOutcome> tests = branchLog == null ? List.of() : branchLog.take();
        if (outcome != Statement.Outcome.DONE) {
            trace.accept(new TraceEvent.RuleLost(
                    rule.ref(), position, position + bestLength, TraceEvent.RuleLost.REJECTED, tests));
            return;
        }
        PatternAutomaton.State prefix = rules.patterns().start();
        for (int length = 1; length <= bestLength; length++) {
            prefix = prefix.after(waiting.entry(length - 1).wordClass());
            for (int other : prefix.matchingRules()) {
                if (other != bestRule && !rejected.get(other)) {
                    String why = "rule " + rule.ref().number()
                            + (length < bestLength ? " matches more words" : " is as long and comes first");
                    trace.accept(new TraceEvent.RuleLost(rules.rule(other).ref(), position, position + length, why));
                }
            }
        }
        trace.accept(new TraceEvent.RuleApplied(rule.ref(), position, position + bestLength, tests));
    }
}
