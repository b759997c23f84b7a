/** The phrase pairs of an aligned corpus, with their counts, scores and reordering. */
@NullMarked
package org.pairwright.corpus.phrase.table;

import org.jspecify.annotations.NullMarked;
