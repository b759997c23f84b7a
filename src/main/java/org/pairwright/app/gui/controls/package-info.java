/** The look of the window, and the small controls that every view shares. Nothing here knows about pairs. */
@NullMarked
package org.pairwright.app.gui.controls;

import org.jspecify.annotations.NullMarked;
