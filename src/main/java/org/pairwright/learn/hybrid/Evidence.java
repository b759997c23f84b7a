package org.pairwright.learn.hybrid;

import org.jspecify.annotations.Nullable;
import org.pairwright.engine.trace.RuleRef;

/**
 * What speaks for a phrase pair.
 *
 * @param times how often the corpus has it
 * @param outOf how often the corpus has its source side with any translation
 * @param rule a rule that gives it
 * @param reading the analysis under which the dictionary gives it, or empty
 * @param translation the lexical form that the dictionary gives for that reading, or empty
 */
public record Evidence(
        PhraseOrigin origin, int times, int outOf, @Nullable RuleRef rule, String reading, String translation) {
    public static Evidence of(PhraseOrigin origin, @Nullable RuleRef rule) {
        return new Evidence(origin, 0, 0, rule, "", "");
    }

    public static final Evidence COPIED = of(PhraseOrigin.COPIED, null);
}
