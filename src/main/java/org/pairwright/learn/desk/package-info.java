/** Puts the learners and the review together, for the window and the command line. */
@NullMarked
package org.pairwright.learn.desk;

import org.jspecify.annotations.NullMarked;
