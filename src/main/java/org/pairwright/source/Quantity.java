package org.pairwright.source;

import java.util.Collection;
import java.util.List;
import java.util.Locale;

/** Numbers as messages give them. */
public final class Quantity {
    private static final int MOST_LISTED = 5;

    private Quantity() {}

    /** Gives "1 error" or "2,000 errors". */
    public static String of(long count, String noun) {
        return String.format(Locale.ROOT, "%,d %s%s", count, noun, count == 1 ? "" : "s");
    }

    /** Gives "a", "a and b", or "a, b, c, d, e and 3 more". There must be at least one. */
    public static String listed(Collection<String> names) {
        List<String> all = List.copyOf(names);
        int shown = all.size() > MOST_LISTED + 1 ? MOST_LISTED : all.size() - 1;
        String last = all.size() - shown > 1 ? (all.size() - shown) + " more" : all.get(shown);
        return shown == 0 ? last : String.join(", ", all.subList(0, shown)) + " and " + last;
    }
}
