/** The stage types whose programs run outside: their flags, their compilers, and what they tell of their work. */
@NullMarked
package org.pairwright.engine.programs;

import org.jspecify.annotations.NullMarked;
