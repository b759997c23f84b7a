/** Which sources give each file of a mode, and by which steps. Nothing here compiles or runs anything. */
@NullMarked
package org.pairwright.pair.recipe;

import org.jspecify.annotations.NullMarked;
