package org.pairwright.engine.cg.run;

import java.util.List;
import java.util.Optional;
import org.pairwright.engine.cg.model.Release;

/**
 * How {@code cg-proc} is called.
 *
 * @param surfaceCase {@code -w}: lemmas take the case of the word form
 * @param firstOnly {@code -1}: only the first reading is printed
 * @param noWordform {@code -n}: the word form is not printed
 * @param generation {@code -g}: readings are printed as running text, without tags
 */
public record RunnerOptions(
        Release release, boolean surfaceCase, boolean firstOnly, boolean noWordform, boolean generation) {
    /**
     * Reads flags such as {@code -w} and {@code -1ng}, and gives nothing if there is one that we lack. {@code -d} is the
     * default, and a NUL flushes with or without {@code -z}.
     */
    public static Optional<RunnerOptions> of(Release release, List<String> flags) {
        String all = String.join("", flags);
        return flags.stream().allMatch(flag -> flag.matches("-[w1ngzd]+"))
                ? Optional.of(new RunnerOptions(
                        release, all.contains("w"), all.contains("1"), all.contains("n"), all.contains("g")))
                : Optional.empty();
    }
}
