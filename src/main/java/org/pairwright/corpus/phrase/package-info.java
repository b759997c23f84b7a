/**
 * Phrase-based translation. {@link org.pairwright.corpus.phrase.Baseline} joins the parts in the packages below: text
 * becomes words, the table offers phrases for them, the decoder chooses, and tuning sets its weights.
 */
@NullMarked
package org.pairwright.corpus.phrase;

import org.jspecify.annotations.NullMarked;
