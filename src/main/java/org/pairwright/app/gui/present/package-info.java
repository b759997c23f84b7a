/** The trace for an audience: slides in large type, and exports as a web page or a picture. */
@NullMarked
package org.pairwright.app.gui.present;

import org.jspecify.annotations.NullMarked;
