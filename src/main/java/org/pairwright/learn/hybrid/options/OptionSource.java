package org.pairwright.learn.hybrid.options;

import java.util.List;
import java.util.Map;
import org.pairwright.corpus.phrase.decode.Option;

/** Gives the decoder its choices for any sentence. Threads may share it. */
public interface OptionSource {
    /** The options' features in their order, each with the weight that tuning starts from. */
    Map<String, Double> features();

    /** Changes to those weights, and to the decoder's, that may be a better start; the last trusts the pair most. */
    default List<Map<String, Double>> otherStarts() {
        return List.of();
    }

    /** Every word has a one-word option. An option that the pair gives has its {@link PairPhrase} as its origin. */
    List<Option> options(Sentence sentence);
}
