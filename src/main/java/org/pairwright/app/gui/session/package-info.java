/** What the views share: the open pair, its loaded mode, unsaved edits, and the threads that work runs on. */
@NullMarked
package org.pairwright.app.gui.session;

import org.jspecify.annotations.NullMarked;
