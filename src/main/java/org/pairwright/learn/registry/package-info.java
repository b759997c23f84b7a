/** Names the kinds of candidate, and opens a review of them all. */
@NullMarked
package org.pairwright.learn.registry;

import org.jspecify.annotations.NullMarked;
