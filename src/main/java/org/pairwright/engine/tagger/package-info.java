/**
 * Chooses one reading of each word with a hidden Markov model, as {@code apertium-tagger -g} does.
 *
 * <pre>{@code
 * Stage tagger = new TaggerStage(TaggerModel.read(Path.of("eng-spa.prob")), TaggerOptions.PLAIN);
 * }</pre>
 */
@NullMarked
package org.pairwright.engine.tagger;

import org.jspecify.annotations.NullMarked;
