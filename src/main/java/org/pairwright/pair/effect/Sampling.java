package org.pairwright.pair.effect;

/** How many of the sentences in which a change fires are translated again. They come in a fixed, shuffled order. */
public interface Sampling {
    Sampling ALL = (tried, better, worse) -> false;

    boolean isEnough(int tried, int better, int worse);

    /** At most so many sentences, and fewer where the first ones show that the change loses or does nothing. */
    static Sampling upTo(int most) {
        // The root is the lead that chance alone would give.
        return (tried, better, worse) -> tried >= most
                || (tried >= 12 && worse - better > 1.5 * Math.sqrt(better + worse))
                || (tried >= 30 && better == 0);
    }

    /** Also stops where the first sentences show beyond doubt that the change wins. */
    default Sampling orUntilWinning() {
        return (tried, better, worse) ->
                isEnough(tried, better, worse) || (tried >= 20 && better - worse > 2.5 * Math.sqrt(better + worse));
    }
}
