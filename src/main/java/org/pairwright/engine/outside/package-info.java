/**
 * Runs the programs that the engine does not implement, never through a shell: as stages of a pipeline
 * ({@link org.pairwright.engine.outside.OutsidePrograms}) or as commands that build a pair's files
 * ({@link org.pairwright.engine.outside.OutsideCommand}).
 */
@NullMarked
package org.pairwright.engine.outside;

import org.jspecify.annotations.NullMarked;
