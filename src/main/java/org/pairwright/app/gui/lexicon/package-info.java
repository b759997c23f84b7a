/** The Lexicon view: a search of the pair's words, a page for one word, and the forms that correct it. */
@NullMarked
package org.pairwright.app.gui.lexicon;

import org.jspecify.annotations.NullMarked;
