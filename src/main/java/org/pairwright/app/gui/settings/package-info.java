/** What the window remembers between runs. */
@NullMarked
package org.pairwright.app.gui.settings;

import org.jspecify.annotations.NullMarked;
