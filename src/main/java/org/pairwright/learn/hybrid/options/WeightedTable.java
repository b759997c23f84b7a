package org.pairwright.learn.hybrid.options;

import org.pairwright.corpus.align.LexicalWeights;
import org.pairwright.corpus.phrase.table.PhraseTable;

/** A phrase table with the word translations that its lexical weights come from. */
public record WeightedTable(PhraseTable phrases, LexicalWeights words) {}
