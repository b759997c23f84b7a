/**
 * The search for the best translation among the options that the caller gives for a sentence.
 *
 * <pre>{@code
 * Decoder decoder = new Decoder(List.of(Fluency.of(model)), features, SearchLimits.DEFAULT);
 * Translation best = decoder.translate(decoder.prepare(words.size(), options), weights, 1).get(0);
 * }</pre>
 */
@NullMarked
package org.pairwright.corpus.phrase.decode;

import org.jspecify.annotations.NullMarked;
