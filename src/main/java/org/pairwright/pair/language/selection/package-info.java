/** Lexical selection rules. */
@NullMarked
package org.pairwright.pair.language.selection;

import org.jspecify.annotations.NullMarked;
