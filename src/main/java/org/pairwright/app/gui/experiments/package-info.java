/** The Experiments view, which compares hybrid systems, and the row that shows one's translation beside the rules'. */
@NullMarked
package org.pairwright.app.gui.experiments;

import org.jspecify.annotations.NullMarked;
