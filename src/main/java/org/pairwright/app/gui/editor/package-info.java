/** The editor: a tab for each open source file, whose unsaved text is what the pipeline runs. */
@NullMarked
package org.pairwright.app.gui.editor;

import org.jspecify.annotations.NullMarked;
