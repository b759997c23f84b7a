/** The list of what is wrong in the open mode's files, and their quick fixes. */
@NullMarked
package org.pairwright.app.gui.problems;

import org.jspecify.annotations.NullMarked;
