/**
 * The parts of phrase-based translation: {@code text} turns lines into words and back, {@code table} holds a corpus's
 * phrase pairs, {@link org.pairwright.corpus.phrase.CorpusPhrases} offers them for a sentence, {@code decode} chooses
 * among the offers, and {@code tune} sets its weights.
 */
@NullMarked
package org.pairwright.corpus.phrase;

import org.jspecify.annotations.NullMarked;
