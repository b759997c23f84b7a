/**
 * The corpus attached to a mode, and what an edit or a candidate changes in its translation. {@link
 * org.pairwright.pair.effect.TranslatedCorpus} answers that for Effect, Review and validation.
 */
@NullMarked
package org.pairwright.pair.effect;

import org.jspecify.annotations.NullMarked;
