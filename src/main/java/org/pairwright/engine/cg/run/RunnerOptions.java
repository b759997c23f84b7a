package org.pairwright.engine.cg.run;

import org.pairwright.engine.stage.ApertiumRelease;
import org.pairwright.engine.stage.Arguments;

/**
 * How {@code cg-proc} is called.
 *
 * @param surfaceCase {@code -w}: lemmas take the case of the word form
 * @param firstOnly {@code -1}: only the first reading is printed
 * @param noWordform {@code -n}: the word form is not printed
 * @param generation {@code -g}: readings are printed as running text, without tags
 */
public record RunnerOptions(
        ApertiumRelease release, boolean surfaceCase, boolean firstOnly, boolean noWordform, boolean generation) {
    /** {@code -d} is the default, and a NUL flushes with or without {@code -z}. */
    public static RunnerOptions of(ApertiumRelease release, Arguments flags) {
        return new RunnerOptions(release, flags.has('w'), flags.has('1'), flags.has('n'), flags.has('g'));
    }
}
