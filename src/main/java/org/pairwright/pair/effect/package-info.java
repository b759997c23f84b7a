/** The corpus attached to a mode, what an edit changes in its translation, and how often each rule fires in it. */
@NullMarked
package org.pairwright.pair.effect;

import org.jspecify.annotations.NullMarked;
