/** Explains the picked word of the trace, and offers the dialogs that mend it: a word, a form and a selection rule. */
@NullMarked
package org.pairwright.app.gui.mend;

import org.jspecify.annotations.NullMarked;
