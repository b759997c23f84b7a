package org.pairwright.learn.hybrid.options;

import java.util.List;
import java.util.Map;
import org.pairwright.corpus.phrase.decode.Option;

/** Gives the decoder its choices for any sentence. Threads may share it. */
public interface OptionSource {
    /** The options' features in their order, each with the weight that tuning starts from. */
    Map<String, Double> features();

    /** Every word has a one-word option. An option that the pair gives has its {@link PairPhrase} as its origin. */
    List<Option> options(Sentence sentence);
}
