package org.pairwright.learn.hybrid.options;

import java.util.List;
import org.pairwright.corpus.align.Links;
import org.pairwright.learn.hybrid.Evidence;

/**
 * A translation that the pair gives for some words of a sentence.
 *
 * @param text the target as the pair wrote it
 * @param links counted from the phrase's first words; a multiword's words are all linked to all
 * @param usual whether it is the pair's first choice for these words on their own
 * @param failed whether a word of it could not be translated or generated
 */
public record PairPhrase(
        int from,
        int to,
        List<String> target,
        String text,
        Links links,
        Evidence evidence,
        boolean usual,
        boolean failed) {
    /** The links between single words, as the papers have them: multiwords stay unaligned. */
    public Links singleLinks() {
        int[] ofSource = new int[to - from];
        int[] ofTarget = new int[target.size()];
        for (int k = 0; k < links.size(); k++) {
            ofSource[links.source(k)]++;
            ofTarget[links.target(k)]++;
        }
        Links.Builder single = new Links.Builder();
        for (int k = 0; k < links.size(); k++) {
            if (ofSource[links.source(k)] == 1 && ofTarget[links.target(k)] == 1) {
                single.add(links.source(k), links.target(k));
            }
        }
        return single.build();
    }
}
