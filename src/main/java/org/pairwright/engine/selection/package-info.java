/**
 * Lexical selection: chooses among a word's translations by its context, as {@code lrx-comp} and {@code lrx-proc} do.
 *
 * <p>Source and compiled rules both become one automaton that steps a word at a time. Its arcs name word patterns, and
 * the patterns that a form fits are found once and remembered, so the cost of a word hardly depends on how many rules
 * there are.
 *
 * <pre>{@code
 * SelectionRules rules = SelectionRules.compile(Xml.read(Path.of("rules.lrx")));
 * Stage selection = new SelectionStage(rules, new SelectionOptions(false));
 * }</pre>
 */
@NullMarked
package org.pairwright.engine.selection;

import org.jspecify.annotations.NullMarked;
