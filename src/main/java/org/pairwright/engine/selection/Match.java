package org.pairwright.engine.selection;

import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A rule that fits the words from {@code first} to {@code last}.
 *
 * @param lastAction the last of what it does to them; null if it does nothing
 */
record Match(int rule, long first, long last, @Nullable WordAction lastAction) {
    /** The last first. */
    Stream<WordAction> wordActions() {
        return Stream.iterate(lastAction, Objects::nonNull, WordAction::earlier);
    }
}
