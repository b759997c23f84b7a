package org.pairwright.learn.review;

import java.util.BitSet;
import java.util.function.Predicate;
import org.pairwright.engine.pipeline.Pipeline;

/**
 * A change to the baseline's pipeline, and where it can fire. Words are lexical forms, as stream text.
 *
 * @param sentences all in which it might fire
 * @param reanalysed those of them that the stages before bilingual look-up may read differently
 * @param concerns whether it may change what happens to a word that comes to bilingual look-up
 * @param mends whether it generates a word that the baseline cannot
 */
public record Trial(
        Pipeline pipeline, BitSet sentences, BitSet reanalysed, Predicate<String> concerns, Predicate<String> mends) {}
