package org.pairwright.engine.pipeline;

import java.util.List;

/**
 * What {@code apertium} takes besides the mode.
 *
 * @param marks whether unknown and failed words keep their {@code *}, {@code @} and {@code #}
 * @param nullFlush whether every program gets {@code -z}
 * @param preferences the style preferences that are on, as in {@code AP_SETVAR}
 */
public record RunOptions(boolean marks, boolean nullFlush, List<String> preferences) {
    public static final RunOptions DEFAULT = new RunOptions(true, false, List.of());

    public RunOptions {
        preferences = List.copyOf(preferences);
    }

    public RunOptions withoutMarks() {
        return new RunOptions(false, nullFlush, preferences);
    }

    public RunOptions withPreferences(List<String> chosen) {
        return new RunOptions(marks, nullFlush, chosen);
    }
}
