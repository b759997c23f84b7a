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

    /** Gives, say, {@code rule 12 (DET NOM)}. */
    public String readable() {
        return "rule " + number + (label.isEmpty() ? "" : " (" + label.replaceAll("\\s+", " ") + ")");
    }

    /** The same with its place, as in {@code rule 12 (DET NOM), rules.t1x:41}. */
    public String withPlace() {
        return readable() + place();
    }

    String place() {
        return at == null ? "" : ", " + at.file().getFileName() + ":" + at.line();
    }
}
