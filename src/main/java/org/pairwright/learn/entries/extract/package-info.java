/**
 * Candidate entries from a parallel corpus (Dugast, Senellart and Koehn, 2009): aligned phrases that the phrase grammar
 * gives the same category on both sides, counted in their dictionary forms.
 * {@link org.pairwright.learn.entries.extract.EntryExtraction} is the way in.
 */
@NullMarked
package org.pairwright.learn.entries.extract;

import org.jspecify.annotations.NullMarked;
