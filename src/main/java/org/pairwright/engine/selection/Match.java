package org.pairwright.engine.selection;

import java.util.Arrays;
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

    /** Orders two matches that end together by their actions' keys, each from its own first word. */
    int compareTo(Match other, Actions actions) {
        if (first == other.first) {
            return WordAction.compare(lastAction, other.lastAction, actions);
        }
        int[] own = actionOfEachWord();
        int[] others = other.actionOfEachWord();
        int at = Arrays.mismatch(own, others);
        return at == Math.min(own.length, others.length)
                ? own.length - others.length
                : actions.compare(own[at], others[at]);
    }

    private int[] actionOfEachWord() {
        int[] each = new int[(int) (last - first + 1)];
        wordActions().forEach(done -> each[(int) (done.position() - first)] = done.action());
        return each;
    }
}
