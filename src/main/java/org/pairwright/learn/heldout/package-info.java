/** Keeps test and dev sentences out of all that a learner trains on. {@link org.pairwright.learn.heldout.HeldOut} is the way in. */
@NullMarked
package org.pairwright.learn.heldout;

import org.jspecify.annotations.NullMarked;
