package org.pairwright.learn.review;

import java.util.Optional;

/** A person's verdict on a sentence's second translation, against its first. */
public record Judgement(Outcome outcome, Optional<Cause> cause) {
    public enum Outcome {
        BETTER,
        WORSE,
        EQUAL;

        /** The verdict on the first translation, against the second. */
        public Outcome reversed() {
            return this == EQUAL ? EQUAL : this == BETTER ? WORSE : BETTER;
        }
    }

    /** What is wrong with the poorer translation. The first five are Table 7 of Dugast, Senellart and Koehn (2009). */
    public enum Cause {
        CATEGORY("Wrong category"),
        SYNTAX("Other syntactic ambiguity"),
        ENTRY("Bad dictionary entry"),
        CONTEXT("Wrong in this context"),
        INTERACTION("Interaction with other rules"),
        UNTRANSLATED("Untranslated word"),
        OTHER("Other");

        private final String label;

        Cause(String label) {
            this.label = label;
        }

        public String label() {
            return label;
        }
    }

    Judgement reversed() {
        return new Judgement(outcome.reversed(), cause);
    }
}
