package org.pairwright.corpus.phrase.table;

import java.util.List;
import org.pairwright.corpus.align.Links;

/**
 * One translation of a source phrase.
 *
 * @param count how often the pair was extracted; an estimate if the source phrase is very common
 * @param sourceCount how many pairs were extracted with this source phrase
 * @param links counted from the starts of the phrases
 * @param reordering as {@link Reordering} lays it out; not to be changed
 */
@SuppressWarnings("ArrayRecordComponent")
public record PhraseEntry(
        List<String> target, float count, int sourceCount, int targetCount, Links links, float[] reordering) {}
