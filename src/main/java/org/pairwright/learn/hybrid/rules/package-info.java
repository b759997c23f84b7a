/**
 * What a rule-based pair offers for a sentence: its dictionary's translations of each word, the translation of every
 * span that a rule matches, and its translation of the whole. Places are counted in characters, so nothing here depends
 * on how a phrase-based system cuts its tokens.
 */
@NullMarked
package org.pairwright.learn.hybrid.rules;

import org.jspecify.annotations.NullMarked;
