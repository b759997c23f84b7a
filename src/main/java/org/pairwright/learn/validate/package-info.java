/**
 * Learning entries from a corpus: the validation of Dugast, Senellart and Koehn (2009), in rounds by source length,
 * with its results handed to the review. {@link org.pairwright.learn.validate.EntryLearning} is the way in.
 */
@NullMarked
package org.pairwright.learn.validate;

import org.jspecify.annotations.NullMarked;
