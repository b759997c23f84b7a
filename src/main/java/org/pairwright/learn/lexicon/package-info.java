/** A mode's words for people to search, read and correct. {@link org.pairwright.learn.lexicon.ModeLexicon} answers
 * questions, and {@link org.pairwright.learn.lexicon.Corrections} gives edits. */
@NullMarked
package org.pairwright.learn.lexicon;

import org.jspecify.annotations.NullMarked;
