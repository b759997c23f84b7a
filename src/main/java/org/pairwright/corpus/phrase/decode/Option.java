package org.pairwright.corpus.phrase.decode;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One way to translate the words from one place up to another.
 *
 * @param target any words, or none
 * @param features as many as the decoder was made for; missing ones at the end count as 0
 * @param reordering the logarithms for monotone, swapped and apart with the phrase before, then with the one after
 * @param origin whatever the caller wants to know of the option when it is chosen
 */
@SuppressWarnings("ArrayRecordComponent")
public record Option(
        int from,
        int to,
        List<String> target,
        float[] features,
        float[] reordering,
        @Nullable Object origin) {}
