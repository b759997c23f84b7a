/** The phrases that the decoder may choose from for a sentence, and their features, under each strategy. */
@NullMarked
package org.pairwright.learn.hybrid.options;

import org.jspecify.annotations.NullMarked;
