package org.pairwright.learn.review;

import java.util.Optional;
import org.pairwright.learn.review.Recommendation.Advice;
import org.pairwright.source.Quantity;

/**
 * What a candidate must show to be recommended.
 *
 * @param leastRatio of better sentences to worse
 * @param isStrict whether it must also raise corpus BLEU and bring no new mark
 */
public record Thresholds(int leastBetter, double leastRatio, boolean isStrict) {
    /** From Dugast, Senellart and Koehn (2009). */
    public static final Thresholds PAPER = new Thresholds(2, 1.3, false);

    public static final Thresholds USUAL = new Thresholds(2, 1.3, true);

    /** Its reason comes from the effect's numbers alone. */
    public Recommendation judge(Effect effect) {
        return objection(effect)
                .map(reason -> new Recommendation(Advice.NO, reason, effect.state()))
                .orElseGet(() -> new Recommendation(
                        Advice.YES,
                        effect.better() + " better and " + (effect.worse() == 0 ? "none" : effect.worse()) + " worse.",
                        effect.state()));
    }

    public String readable() {
        return leastBetter + " better, " + leastRatio + " to 1";
    }

    private Optional<String> objection(Effect effect) {
        int better = effect.better();
        int worse = effect.worse();
        if (!effect.obstacle().isEmpty()) {
            return Optional.of(effect.obstacle());
        }
        if (isStrict && effect.newMarks() > 0) {
            return Optional.of("It brings a new # or @ in " + Quantity.of(effect.newMarks(), "sentence") + ".");
        }
        if (effect.changed() == 0) {
            return Optional.of(effect.tried() == 0 ? "It applies nowhere in the corpus." : "It changes no sentence.");
        }
        if (better == 0) {
            return Optional.of(worse == 0 ? "Its changes leave BLEU as it was." : "It only makes sentences worse.");
        }
        if (better < leastRatio * worse) {
            return Optional.of(better + " better to " + worse + " worse is under " + leastRatio + " to 1.");
        }
        if (better < leastBetter) {
            return Optional.of((better == 1 ? "One better sentence is" : better + " better sentences are")
                    + " too little evidence.");
        }
        return Optional.of("It does not raise the whole corpus's BLEU.")
                .filter(reason -> isStrict && effect.bleuChange() <= 0);
    }
}
