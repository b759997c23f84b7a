/** Dictionary entries as a kind of candidate. Its packages extract them from a corpus, validate them, and code them for the pair. */
@NullMarked
package org.pairwright.learn.entries;

import org.jspecify.annotations.NullMarked;
