package org.pairwright.learn.hybrid.rules;

import org.jspecify.annotations.Nullable;
import org.pairwright.engine.trace.RuleRef;

/**
 * The translation of some source words on their own.
 *
 * @param from the first source word
 * @param to the one after the last
 * @param rule the rule that matches them; null for a single word that none matches
 */
public record RuleMatch(int from, int to, @Nullable RuleRef rule, Rendering target) {}
