/** The list of what is wrong in the open mode's files. */
@NullMarked
package org.pairwright.app.gui.problems;

import org.jspecify.annotations.NullMarked;
