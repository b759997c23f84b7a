/**
 * Learning entries from a corpus: the validation of Dugast, Senellart and Koehn (2009), in rounds by source length,
 * with its results handed to the review. {@link org.pairwright.learn.entries.validate.EntryLearning} is the way in.
 */
@NullMarked
package org.pairwright.learn.entries.validate;

import org.jspecify.annotations.NullMarked;
