package org.pairwright.engine.transfer;

import java.util.BitSet;
import java.util.List;
import org.pairwright.engine.trace.RuleRef;

/**
 * A rule, ready to run.
 *
 * @param pattern the word shapes allowed at each position; empty if the rule is too incomplete to match
 * @param categories the name at each position
 * @param mayReject whether it can hand its words on to another rule
 */
record TransferRule(
        RuleRef ref, List<BitSet> pattern, List<String> categories, List<Statement> action, boolean mayReject) {
    TransferRule withAction(List<Statement> other) {
        return new TransferRule(ref, pattern, categories, other, mayReject);
    }
}
