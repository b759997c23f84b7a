package org.pairwright.engine.tagger;

import org.pairwright.testing.Dice;

/** Seeded streams of ambiguous words, for the perceptron and unigram taggers. */
public final class GeneratedReadings {
    private GeneratedReadings() {}

    public static String stream(Dice dice, int words, boolean isForTraining) {
        return dice.some(
                        words,
                        words,
                        "",
                        () -> (isForTraining ? " " : dice.blank()) + "^" + word(dice, isForTraining) + "$")
                + "\n";
    }

    private static String word(Dice dice, boolean isKnown) {
        if (dice.oneIn(6)) {
            return isKnown || dice.oneIn(2) ? "./.<sent>" : "ab/*ab";
        }
        return dice.pick("a", "ab", "Ab", "é") + "/"
                + dice.some(
                        1,
                        isKnown ? 2 : 4,
                        "/",
                        () -> dice.some(
                                1,
                                dice.oneIn(4) ? 3 : 1,
                                "+",
                                () -> dice.pick("a", "b", "ab", "é", "š")
                                        + dice.pick("<n>", "<v>", "<n><pl>")
                                        + (dice.oneIn(9) ? "# up" : "")));
    }
}
