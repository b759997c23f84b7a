/** Minimum error rate training: the weights under which the decoder reaches the highest BLEU on a dev set. */
@NullMarked
package org.pairwright.corpus.phrase.tune;

import org.jspecify.annotations.NullMarked;
