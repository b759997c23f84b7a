/** Dictionaries, and the separable multiwords that are written as one. */
@NullMarked
package org.pairwright.pair.language.dictionary;

import org.jspecify.annotations.NullMarked;
