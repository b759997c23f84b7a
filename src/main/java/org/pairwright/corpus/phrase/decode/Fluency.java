package org.pairwright.corpus.phrase.decode;

import java.util.function.ToIntFunction;
import org.pairwright.corpus.lm.LanguageModel;

/** A language model, and the number that it has for a target word or for that word's class. */
public record Fluency(LanguageModel model, ToIntFunction<String> ids) {
    public static Fluency of(LanguageModel model) {
        return new Fluency(model, model::id);
    }
}
