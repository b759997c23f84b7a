/** The frame around the views: menus, the choice of pair and mode, and coming back as it was left. */
@NullMarked
package org.pairwright.app.gui.shell;

import org.jspecify.annotations.NullMarked;
