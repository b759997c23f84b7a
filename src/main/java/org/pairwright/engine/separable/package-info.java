/** Separable multiwords: {@code lsx-proc} rewrites runs of words by a dictionary that {@code lsx-comp} compiles. */
@NullMarked
package org.pairwright.engine.separable;

import org.jspecify.annotations.NullMarked;
