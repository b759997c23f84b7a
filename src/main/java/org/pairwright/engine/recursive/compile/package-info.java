/**
 * Compiles {@code .rtx} and XML rules to the bytecode that {@code rtx-comp} gives, so that one runner serves both and
 * the two compilers can be compared instruction by instruction.
 */
@NullMarked
package org.pairwright.engine.recursive.compile;

import org.jspecify.annotations.NullMarked;
