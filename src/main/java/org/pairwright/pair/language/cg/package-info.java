/** Constraint Grammar, on the parser and compiler of its engine. */
@NullMarked
package org.pairwright.pair.language.cg;

import org.jspecify.annotations.NullMarked;
