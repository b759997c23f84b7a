/** Trains the parts that a strategy needs, sharing them between strategies, and tunes the weights. */
@NullMarked
package org.pairwright.learn.hybrid.training;

import org.jspecify.annotations.NullMarked;
