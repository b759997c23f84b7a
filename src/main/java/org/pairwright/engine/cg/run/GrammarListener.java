package org.pairwright.engine.cg.run;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.pairwright.engine.cg.model.ContextCondition;
import org.pairwright.engine.cg.model.Rule;
import org.pairwright.engine.stream.Origin;

/** Is told what a run does. A run without one builds none of these values. */
public interface GrammarListener {
    /**
     * A word as the rules see it.
     *
     * @param words which of the stage's input words it is or was made from, counted from 0. The start of a window
     *     has none, and an added word has those of the rule's target.
     * @param form without escapes, or {@code >>>} for the start of a window
     * @param readings as the stream has them
     */
    record Word(List<Integer> words, Origin origin, String form, List<String> readings) {}

    /**
     * One link of a test that held.
     *
     * @param test the rule's test
     * @param link the part of it, which may be itself or lie in a template
     * @param word where it found what it asks for, or where a {@code NOT} looked last. Null if there was no word there,
     *     and for a {@code NEGATE}.
     */
    record Witness(
            ContextCondition test,
            ContextCondition link,
            @Nullable Word word) {}

    /**
     * A rule did something.
     *
     * @param before the word that it acted on: its target, unless a test with {@code A} chose another
     * @param after that word afterwards, or null if it is gone
     * @param matched the readings that fitted the target and passed the tests
     * @param others the words that it added, merged, attached to or moved beside
     * @param failure why an {@code IFF} removed its target
     */
    record Firing(
            Rule rule,
            Word before,
            @Nullable Word after,
            List<String> matched,
            List<Witness> witnesses,
            List<Word> others,
            @Nullable Failure failure) {
        /** The readings that were taken away, or changed into others. */
        public List<String> removed() {
            return without(before.readings(), after == null ? List.of() : after.readings());
        }

        public List<String> added() {
            return after == null ? List.of() : without(after.readings(), before.readings());
        }

        private static List<String> without(List<String> readings, List<String> others) {
            return readings.stream()
                    .filter(reading -> !others.contains(reading))
                    .toList();
        }
    }

    /** Why a rule did nothing at a word. */
    enum Reason {
        /** The rule is for another word form. */
        WORDFORM,
        /** No reading fits the target. */
        TARGET,
        /** One did when the word came in. */
        TARGET_GONE,
        /** Those that fit are mapped or protected. */
        CLOSED_READING,
        /** The word has one reading, which fits. */
        LAST_READING,
        /** All the readings fit, so there is nothing to choose. */
        ALL_READINGS,
        /** The rule's options keep it from this word, or it would end a window where that ends anyway. */
        OPTION,
        /** The word did not fit when the rule was first tried, and what changed since does not make CG-3 look again. */
        NOT_TRIED_AGAIN,
        /** See {@link Miss#failure}. */
        TEST,
        /** All held, but there was nothing to change, or no word to attach or move to. */
        NO_EFFECT
    }

    /** How a test failed. */
    enum Cause {
        /** Its position lies outside the window, or no word has that relation. */
        NO_WORD,
        /** The word does not fit the set, nor did any that a scan passed. */
        NO_MATCH,
        /** The test has {@code C}, and only some of the word's readings fit. */
        NOT_CAREFUL,
        /** The word fits, and the test has {@code NOT}, {@code NONE} or {@code NEGATE}. */
        FORBIDDEN_MATCH,
        /** The word is a barrier, or the origin that the scan may not pass. */
        BARRIER
    }

    /**
     * Where a rule's tests failed.
     *
     * @param test the rule's test that failed
     * @param link the part of it that did, which may be itself or lie in a template
     */
    record Failure(
            ContextCondition test,
            ContextCondition link,
            Cause cause,
            @Nullable Word word) {}

    record Miss(
            Rule rule, Word word, Reason reason, @Nullable Failure failure) {}

    void fired(Firing firing);

    /** Without them, a {@link Firing} is much cheaper. */
    default boolean wantsWitnesses() {
        return true;
    }

    /** Whether to be told of this rule's misses, at every word. They are told again if it is tried again after a change. */
    default boolean asksAbout(Rule rule) {
        return false;
    }

    default void missed(Miss miss) {}
}
