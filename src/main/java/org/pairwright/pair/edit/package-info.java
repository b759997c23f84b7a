/**
 * Puts dictionary entries and selection rules into a pair: on trial, as an overlay on a loaded pipeline, or for good,
 * in the files that the linguist writes. Both are made from the same XML, so a trial shows what the files will do.
 */
@NullMarked
package org.pairwright.pair.edit;

import org.jspecify.annotations.NullMarked;
