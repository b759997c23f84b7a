package org.pairwright.learn.review;

import java.util.List;
import java.util.Locale;

/**
 * A point of the dev curve. The first is the pair as it was, with nothing tried.
 *
 * @param label short, such as {@code start}, {@code 2 words} or {@code pruned}
 * @param kept how many of those tried in this round passed
 */
public record DevCurvePoint(String label, int tried, int kept, double devBleu) {
    public List<String> cells() {
        return List.of(label, String.valueOf(tried), String.valueOf(kept), String.format(Locale.ROOT, "%.2f", devBleu));
    }
}
