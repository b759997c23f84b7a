package org.pairwright.engine.cg.run;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A word at one state of its disambiguation. It is immutable and shared by all the places where the word has that
 * state, and it remembers how it is printed and what has been made of it. Threads may race for those, as they find the
 * same.
 */
final class WordState {
    private static final int MOST_SUCCESSORS = 64;

    final InternedTag wordform;
    /** The tags that follow the word form, as in {@code ^word<n>/…$}. Tests see them, and targets do not. */
    final @Nullable CohortReading ofWordform;
    /** Never empty. */
    final CohortReading[] list;

    final WordSets summary;
    /** What the native program fails to clear away after reading the word, and prints with the next blank. */
    final String leftover;
    /** Whether its text has the character that the native program takes for the end of input. */
    final boolean endsInput;

    @Nullable
    Printed printed;

    private @Nullable Change successors;

    record Printed(String text, boolean isRegular) {}

    /**
     * What a rule makes of some of the readings.
     *
     * @param counts whether it counts as a change, after which sections and rules are repeated
     */
    record Change(
            int action,
            long which,
            WordState result,
            List<InternedTag> added,
            boolean counts,
            int depth,
            @Nullable Change other) {}

    WordState(
            InternedTag wordform,
            @Nullable CohortReading ofWordform,
            CohortReading[] list,
            WordSets summary,
            String leftover,
            boolean endsInput) {
        this.wordform = wordform;
        this.ofWordform = ofWordform;
        this.list = list;
        this.summary = summary;
        this.leftover = leftover;
        this.endsInput = endsInput;
    }

    /** @param which a bit for each reading acted on */
    @Nullable
    Change known(int action, long which) {
        Change change = successors;
        while (change != null && (change.which != which || change.action != action)) {
            change = change.other;
        }
        return change;
    }

    /** @param lasting whether the same action on the same readings always comes to this */
    Change change(int action, long which, WordState result, List<InternedTag> added, boolean counts, boolean lasting) {
        Change others = successors;
        others = others != null && others.depth >= MOST_SUCCESSORS ? null : others;
        Change change = new Change(
                action, which, result, List.copyOf(added), counts, others == null ? 1 : others.depth + 1, others);
        if (lasting && list.length <= Long.SIZE) {
            successors = change;
        }
        return change;
    }
}
