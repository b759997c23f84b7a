/** Turns recipes into running stages, and remakes only those whose sources changed. */
@NullMarked
package org.pairwright.pair.load;

import org.jspecify.annotations.NullMarked;
