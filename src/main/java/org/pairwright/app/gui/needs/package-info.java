/** What only the user can do for a mode: agree to a command, install a program, run make, or name a source. */
@NullMarked
package org.pairwright.app.gui.needs;

import org.jspecify.annotations.NullMarked;
