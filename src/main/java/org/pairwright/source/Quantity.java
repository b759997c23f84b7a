package org.pairwright.source;

import java.util.Locale;

/** Numbers as messages give them. */
public final class Quantity {
    private Quantity() {}

    /** Gives "1 error" or "2,000 errors". */
    public static String of(long count, String noun) {
        return String.format(Locale.ROOT, "%,d %s%s", count, noun, count == 1 ? "" : "s");
    }
}
