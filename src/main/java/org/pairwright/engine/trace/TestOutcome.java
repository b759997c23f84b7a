package org.pairwright.engine.trace;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.pairwright.source.SourceLocation;

/**
 * Something that a rule asked, and what came of it.
 *
 * @param text the test as a linguist would read it
 * @param words those that decided it; none if it looked at no word, or found none
 * @param at null for a test that has no place of its own
 */
public record TestOutcome(
        Role role,
        String text,
        boolean held,
        List<TracedWord> words,
        @Nullable SourceLocation at) {
    /** What hangs on the test. */
    public enum Role {
        /** Whether the rule applies. A rule has few, and they are shown with it. */
        CONDITION,
        /** Which way its action goes. A rule may have hundreds, and they are shown when asked for. */
        BRANCH
    }

    public TestOutcome {
        words = List.copyOf(words);
    }

    /** The test with its words, without its outcome. */
    public String readable() {
        return text + (words.isEmpty() ? "" : ", at " + TracedWord.quoted(words));
    }

    public String withOutcome() {
        return (held ? "Yes: " : "No: ") + readable();
    }
}
