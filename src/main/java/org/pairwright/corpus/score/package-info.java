/**
 * BLEU and chrF as sacreBLEU computes them, word error rate, and their bootstrap statistics.
 *
 * <pre>{@code
 * Scorer bleu = Scorer.of(Metric.BLEU, references);
 * List<Counts> before = bleu.counts(translations);
 * Counts changed = bleu.counts(7, "a better translation of sentence 7");
 * double after = bleu.sum(before).minus(before.get(7)).plus(changed).corpusScore();
 * }</pre>
 */
@NullMarked
package org.pairwright.corpus.score;

import org.jspecify.annotations.NullMarked;
