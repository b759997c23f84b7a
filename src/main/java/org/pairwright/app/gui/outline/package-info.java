/** The rules, entries and definitions of the file in front, beside the list of files. */
@NullMarked
package org.pairwright.app.gui.outline;

import org.jspecify.annotations.NullMarked;
