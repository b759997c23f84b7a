/** Reads a pair's {@code Makefile.am} or {@code Makefile}, and never runs it. */
@NullMarked
package org.pairwright.pair.make;

import org.jspecify.annotations.NullMarked;
