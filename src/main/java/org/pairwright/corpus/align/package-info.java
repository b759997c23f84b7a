/**
 * Word links between tokenised sentences and their translations, and what follows from them: lexical probabilities and
 * the phrase pairs that the links allow.
 *
 * <pre>{@code
 * NumberedText source = NumberedText.of(sourceTokens);
 * NumberedText target = NumberedText.of(targetTokens);
 * List<Links> links = WordAligner.DEFAULT.align(source, target, progress).links(Symmetrisation.GROW_DIAG_FINAL_AND);
 * LexicalWeights weights = LexicalWeights.of(source, target, links);
 * }</pre>
 */
@NullMarked
package org.pairwright.corpus.align;

import org.jspecify.annotations.NullMarked;
