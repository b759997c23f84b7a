/**
 * An n-gram language model: interpolated modified Kneser-Ney training, ARPA files, and a compact form to query.
 *
 * <pre>{@code
 * LanguageModel model = KneserNey.train(sentences, 5);
 * long step = model.step(model.start(), model.id("house"));
 * float log10 = LanguageModel.score(step);
 * step = model.step(LanguageModel.state(step), LanguageModel.END);
 * }</pre>
 */
@NullMarked
package org.pairwright.corpus.lm;

import org.jspecify.annotations.NullMarked;
