/**
 * Finds what is wrong in a pair's sources, and how to mend it. {@link org.pairwright.pair.check.Checker} takes one
 * file, {@code ModeChecker} a mode while it is edited, and {@code PairChecker} a whole pair. The engine's compilers report wrong
 * names and positions; this package adds structure, and all that does not keep a file from compiling.
 */
@NullMarked
package org.pairwright.pair.check;

import org.jspecify.annotations.NullMarked;
