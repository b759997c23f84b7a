/** The list of the files that the linguist writes for the open mode. */
@NullMarked
package org.pairwright.app.gui.files;

import org.jspecify.annotations.NullMarked;
