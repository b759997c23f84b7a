package org.pairwright.corpus.score;

import java.math.BigDecimal;
import java.math.RoundingMode;

/** A corpus score with the settings that produced it. Only scores with the same signature can be compared. */
public record Score(Metric metric, double value, String signature) {
    /** Rounds as sacreBLEU prints: the exact binary value, ties to even. {@code String.format} does neither. */
    public static BigDecimal rounded(double value, int decimals) {
        return new BigDecimal(value).setScale(decimals, RoundingMode.HALF_EVEN);
    }
}
