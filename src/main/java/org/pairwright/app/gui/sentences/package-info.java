/** What the views that work on a corpus share: choosing it, the progress of the work, and its changed sentences. */
@NullMarked
package org.pairwright.app.gui.sentences;

import org.jspecify.annotations.NullMarked;
