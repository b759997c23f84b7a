/** Finite-state transducers in flat arrays, and lttoolbox's binary format for them. */
@NullMarked
package org.pairwright.engine.fst;

import org.jspecify.annotations.NullMarked;
