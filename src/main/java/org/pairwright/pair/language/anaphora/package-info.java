/** Anaphora rules. */
@NullMarked
package org.pairwright.pair.language.anaphora;

import org.jspecify.annotations.NullMarked;
