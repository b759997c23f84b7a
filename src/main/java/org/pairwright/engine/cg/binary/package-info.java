/** Reads the grammars that {@code cg-comp} writes. */
@NullMarked
package org.pairwright.engine.cg.binary;

import org.jspecify.annotations.NullMarked;
