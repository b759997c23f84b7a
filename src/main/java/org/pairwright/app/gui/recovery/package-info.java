/** Copies of unsaved edits that outlive a crash, and the offer to take them back. */
@NullMarked
package org.pairwright.app.gui.recovery;

import org.jspecify.annotations.NullMarked;
