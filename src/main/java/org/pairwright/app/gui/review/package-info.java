/** The Review view: candidate entries, the sentences that each changes, and the linguist's decisions. */
@NullMarked
package org.pairwright.app.gui.review;

import org.jspecify.annotations.NullMarked;
