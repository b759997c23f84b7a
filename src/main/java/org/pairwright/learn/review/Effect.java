package org.pairwright.learn.review;

/**
 * What a candidate does to a corpus.
 *
 * @param state a digest of the pair and the corpus that it was measured on
 * @param today the translation that the pair gives without it; empty if there is none
 * @param tried the sentences in which it could fire
 * @param bleuChange in corpus BLEU
 * @param obstacle why it could not be tried; empty if it could
 */
public record Effect(
        String state, String today, int tried, int changed, int better, int worse, double bleuChange, String obstacle) {
    /** From Dugast, Senellart and Koehn (2009), who also drop an entry that improves only one sentence. */
    private static final double LEAST_RATIO = 1.3;

    public static Effect blocked(String state, String obstacle) {
        return new Effect(state, "", 0, 0, 0, 0, 0, obstacle);
    }

    public boolean isRecommended() {
        return better > 1 && better >= LEAST_RATIO * worse;
    }

    /** Why it is recommended, or why not. */
    public String reason() {
        if (!obstacle.isEmpty()) {
            return obstacle;
        }
        if (changed == 0) {
            return tried == 0 ? "The word is not in the corpus." : "It changes no sentence.";
        }
        if (better == 0) {
            return worse == 0 ? "Its changes leave BLEU as it was." : "It only makes sentences worse.";
        }
        if (better < LEAST_RATIO * worse) {
            return better + " better to " + worse + " worse is under " + LEAST_RATIO + " to 1.";
        }
        return better == 1
                ? "One better sentence is too little evidence."
                : better + " better and " + (worse == 0 ? "none" : worse) + " worse.";
    }
}
