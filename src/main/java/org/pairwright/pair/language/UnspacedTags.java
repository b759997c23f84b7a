package org.pairwright.pair.language;

import java.util.regex.Pattern;

/** Apertium's usual names for the signs, clitics and parts of compounds that are written with no blank beside them. */
public final class UnspacedTags {
    private static final Pattern NAMES = Pattern.compile(
            "(?i)sent|comma|[lr]par|quot|guio|punct|apos|clb|percent|cmp|\\b(cm|gen|enc|pro|qst|lquest|mon)\\b");

    private UnspacedTags() {}

    /** Whether a pattern, or a list of tags, has one. */
    public static boolean areAmong(String names) {
        return NAMES.matcher(names).find();
    }
}
