package org.pairwright.engine.selection;

import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A rule that fits the words from {@code first} to {@code last}.
 *
 * @param deeds the last of what it does to them; null if it does nothing
 */
record Match(int rule, long first, long last, @Nullable Deed deeds) {
    /** The last first. */
    Stream<Deed> allDeeds() {
        return Stream.iterate(deeds, Objects::nonNull, Deed::earlier);
    }
}
