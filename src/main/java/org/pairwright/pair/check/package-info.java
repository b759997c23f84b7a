/**
 * Finds what is wrong in a pair's sources, and how to mend it, by asking each file's language. {@link
 * org.pairwright.pair.check.Checker} takes one file, {@code ModeChecker} a mode while it is edited, and {@code
 * PairChecker} a whole pair.
 */
@NullMarked
package org.pairwright.pair.check;

import org.jspecify.annotations.NullMarked;
