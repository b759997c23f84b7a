/**
 * Constraint Grammar, as CG-3's {@code cg-comp} and {@code cg-proc} do it on Apertium's stream. A grammar is read by
 * {@code source} or {@code binary} into the {@code model}, and {@code run} runs it.
 *
 * <pre>{@code
 * Grammar grammar = CompiledGrammar.read(Path.of("spa-cat.rlx.bin"));
 * Stage stage = new GrammarStage(grammar, RunnerOptions.of(Release.V3_8, List.of("-w")).orElseThrow());
 * }</pre>
 */
@NullMarked
package org.pairwright.engine.cg;

import org.jspecify.annotations.NullMarked;
