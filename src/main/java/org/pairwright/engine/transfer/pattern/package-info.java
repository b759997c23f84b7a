/**
 * Finds which transfer rules match a run of words. A word is reduced once to its {@link
 * org.pairwright.engine.transfer.pattern.WordClass}, and an automaton over those classes is built as text needs it.
 * The patterns come from a rule file or from the binary that Apertium made of it.
 */
@NullMarked
package org.pairwright.engine.transfer.pattern;

import org.jspecify.annotations.NullMarked;
