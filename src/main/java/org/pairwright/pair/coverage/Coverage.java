package org.pairwright.pair.coverage;

import java.util.List;
import java.util.Locale;

/**
 * How much of a text a mode's analyser knows. Punctuation is not counted, and a multiword counts once.
 *
 * @param unknown the most frequent first
 */
public record Coverage(long words, long known, List<UnknownWord> unknown) {
    /** A word as it is written, with a short line that has it. */
    public record UnknownWord(String word, long count, String example) {}

    public Coverage {
        unknown = List.copyOf(unknown);
    }

    /** Gives, say, {@code 93.25% known: 1,119 of 1,200 words. Unknown: 81 (60 different).}. */
    public String summary() {
        // Rounded down, so that 100% means all.
        double percent = words == 0 ? 0 : Math.floor(10_000.0 * known / words) / 100;
        return String.format(
                Locale.ROOT,
                "%.2f%% known: %,d of %,d words. Unknown: %,d (%,d different).",
                percent,
                known,
                words,
                words - known,
                unknown.size());
    }
}
