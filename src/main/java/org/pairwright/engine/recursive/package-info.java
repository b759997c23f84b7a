/**
 * Recursive transfer, as {@code rtx-proc} does it. A source goes through {@code syntax} and {@code compile} to a {@code
 * program}, which is also what a compiled file holds, and {@code run} applies that.
 *
 * <pre>{@code
 * RecursiveProgram program = RtxCompilation.of(source, TextFile::read, RtxCompileOptions.of(release)).orThrow();
 * Stage stage = new RecursiveStage(Runner.of(program), RunnerOptions.of(release));
 * }</pre>
 */
@NullMarked
package org.pairwright.engine.recursive;

import org.jspecify.annotations.NullMarked;
