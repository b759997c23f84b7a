package org.pairwright.learn.review;

/**
 * Whether to accept a candidate, and why.
 *
 * @param reason a short sentence
 * @param isFirm whether it rests on more than the candidate's own scores, so that measuring again leaves it alone
 */
public record Recommendation(Advice advice, String reason, boolean isFirm) {
    /** From Dugast, Senellart and Koehn (2009), who also drop an entry that improves only one sentence. */
    private static final double PAPERS_RATIO = 1.3;

    public enum Advice {
        YES,
        NO,
        /** It may raise BLEU, but is no phrase that a dictionary would list. */
        FRAGMENT
    }

    public static Recommendation yes(String reason) {
        return new Recommendation(Advice.YES, reason, false);
    }

    public static Recommendation no(String reason) {
        return new Recommendation(Advice.NO, reason, false);
    }

    public static Recommendation fragment(String reason) {
        return new Recommendation(Advice.FRAGMENT, reason, true);
    }

    /** By the paper's thresholds. */
    public static Recommendation of(Effect effect) {
        return of(effect, 2, PAPERS_RATIO);
    }

    /** Asks for so many better sentences, and so many better for each worse. */
    public static Recommendation of(Effect effect, int leastBetter, double leastRatio) {
        int better = effect.better();
        int worse = effect.worse();
        if (!effect.obstacle().isEmpty()) {
            return no(effect.obstacle());
        }
        if (effect.newMarks() > 0) {
            return no("It brings a new # or @ in " + effect.newMarks()
                    + (effect.newMarks() == 1 ? " sentence." : " sentences."));
        }
        if (effect.changed() == 0) {
            return no(effect.tried() == 0 ? "The word is not in the corpus." : "It changes no sentence.");
        }
        if (better == 0) {
            return no(worse == 0 ? "Its changes leave BLEU as it was." : "It only makes sentences worse.");
        }
        if (better < leastRatio * worse) {
            return no(better + " better to " + worse + " worse is under " + leastRatio + " to 1.");
        }
        if (better < leastBetter) {
            return no((better == 1 ? "One better sentence is" : better + " better sentences are")
                    + " too little evidence.");
        }
        return yes(better + " better and " + (worse == 0 ? "none" : worse) + " worse.");
    }

    public Recommendation firm() {
        return new Recommendation(advice, reason, true);
    }

    public boolean isYes() {
        return advice == Advice.YES;
    }
}
