/** The preview of a glossary: how its file is read, what it gives and what is skipped, before anything is imported. */
@NullMarked
package org.pairwright.app.gui.glossary;

import org.jspecify.annotations.NullMarked;
