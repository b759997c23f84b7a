package org.pairwright.engine.trace;

import org.jspecify.annotations.Nullable;
import org.pairwright.source.SourceLocation;

/**
 * Names a rule to the linguist.
 *
 * @param number its place in its file, from 1
 * @param label its comment or, failing that, its pattern in readable form; may be empty
 * @param at null for a rule that exists only compiled
 */
public record RuleRef(int number, String label, @Nullable SourceLocation at) {}
