/** Modes: which programs translate in which order, from a pair's {@code modes.xml} or from installed mode files. */
@NullMarked
package org.pairwright.pair.modes;

import org.jspecify.annotations.NullMarked;
