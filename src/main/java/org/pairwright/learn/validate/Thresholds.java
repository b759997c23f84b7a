package org.pairwright.learn.validate;

import java.util.List;
import org.pairwright.learn.review.Effect;
import org.pairwright.learn.review.Recommendation;

/**
 * What an entry must show to be kept.
 *
 * @param leastRatio of better sentences to worse
 * @param isStrict whether it must also raise corpus BLEU and bring no new mark
 */
record Thresholds(int leastBetter, double leastRatio, boolean isStrict) {
    static final Thresholds PAPER = new Thresholds(2, 1.3, false);
    static final Thresholds USUAL = new Thresholds(2, 1.3, true);
    /** Those that the dev set may prefer. */
    static final List<Thresholds> OTHERS =
            List.of(new Thresholds(2, 1, true), new Thresholds(1, 1.3, true), new Thresholds(3, 2, true));

    Recommendation judge(Effect effect) {
        Recommendation advice = Recommendation.of(isStrict ? effect : withoutMarks(effect), leastBetter, leastRatio);
        return isStrict && advice.isYes() && effect.bleuChange() <= 0
                ? Recommendation.no("Its worse sentences lose more BLEU than the better ones gain.")
                : advice;
    }

    String readable() {
        return leastBetter + " better, " + leastRatio + " to 1";
    }

    private static Effect withoutMarks(Effect effect) {
        return new Effect(
                effect.state(),
                effect.today(),
                effect.tried(),
                effect.changed(),
                effect.better(),
                effect.worse(),
                effect.bleuChange(),
                effect.obstacle());
    }
}
