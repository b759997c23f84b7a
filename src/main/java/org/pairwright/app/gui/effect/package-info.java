/** The panel under the editor that lists what the edits change in the attached corpus, and a rule's examples. */
@NullMarked
package org.pairwright.app.gui.effect;

import org.jspecify.annotations.NullMarked;
