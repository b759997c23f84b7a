/** Capitalisation rules. */
@NullMarked
package org.pairwright.pair.language.capitals;

import org.jspecify.annotations.NullMarked;
