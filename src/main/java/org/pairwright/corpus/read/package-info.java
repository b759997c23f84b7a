/**
 * Parallel corpora, tables and lines of text as people bring them. {@link org.pairwright.corpus.read.CorpusReader} is
 * the way in; {@link org.pairwright.corpus.read.SavedText} and {@link org.pairwright.corpus.read.Table} also serve
 * files that are not corpora.
 */
@NullMarked
package org.pairwright.corpus.read;

import org.jspecify.annotations.NullMarked;
