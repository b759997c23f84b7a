package org.pairwright.engine.trace;

import org.jspecify.annotations.Nullable;
import org.pairwright.source.SourceLocation;

/**
 * Names a rule to the linguist.
 *
 * @param number what it is called by everywhere; see {@link RuleNumbers}
 * @param label its comment or, failing that, its pattern in readable form; may be empty
 * @param at null for a rule that exists only compiled
 * @param index its place, from 1, among the rules that its stage runs, which is never shown
 */
public record RuleRef(int number, String label, @Nullable SourceLocation at, int index) {
    public RuleRef(int number, String label, @Nullable SourceLocation at) {
        this(number, label, at, number);
    }
}
