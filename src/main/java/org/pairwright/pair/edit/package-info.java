/**
 * Puts dictionary entries, selection rules and new stages into a pair: on trial, as an overlay on a loaded pipeline, or
 * for good, as a {@link org.pairwright.pair.PairEdit} of the files that the linguist writes. Nothing here saves a file.
 */
@NullMarked
package org.pairwright.pair.edit;

import org.jspecify.annotations.NullMarked;
