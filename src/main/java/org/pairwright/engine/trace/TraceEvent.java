package org.pairwright.engine.trace;

import java.math.BigDecimal;
import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.pairwright.engine.stream.Origin;
import org.pairwright.source.Diagnostic;

/**
 * Something that a stage did. Views and exports draw these and nothing else, so they need know no stage. Words are
 * numbered as in the stage's input, from 0 at the start of the run.
 */
public sealed interface TraceEvent {
    /** The rule matched the words from {@code from} up to, but not including, {@code to}. */
    sealed interface RuleMatched extends TraceEvent {
        RuleRef rule();

        int from();

        int to();

        /** In the order in which they were asked; none unless the sink {@link TraceSink#wantsTests}. */
        List<TestOutcome> tests();
    }

    /** The rule was applied to its words. */
    record RuleApplied(RuleRef rule, int from, int to, List<TestOutcome> tests) implements RuleMatched {
        public RuleApplied(RuleRef rule, int from, int to) {
            this(rule, from, to, List.of());
        }
    }

    /** Follows a {@link RuleApplied} whose stage called {@link TraceSink#ruleRan}: it wrote these words of the <em>output</em>. */
    record RuleWrote(int from, int to) implements TraceEvent {}

    /**
     * The rule had no effect: a longer or heavier one won, or it rejected the match.
     *
     * @param why a clause that can follow "because"
     */
    record RuleLost(RuleRef rule, int from, int to, String why, List<TestOutcome> tests) implements RuleMatched {
        public static final String REJECTED = "it rejected the match with <reject-current-rule>";
        public static final String CONDITION_FAILED = "its condition failed";

        public RuleLost(RuleRef rule, int from, int to, String why) {
            this(rule, from, to, why, List.of());
        }
    }

    /**
     * The stage dropped one of the word's readings or translations, which is given as stream text.
     *
     * @param why a clause that can follow "because"
     * @param rules those that did it
     */
    record Dropped(int word, String reading, String why, List<RuleRef> rules) implements TraceEvent {}

    /**
     * A structure over some of the words.
     *
     * @param title what kind of tree it is, such as "Parse"
     * @param roots one, or several side by side where nothing joined them
     * @param output the same phrases as the stage wrote them; empty if it does not tell
     * @param whyLost a clause that can follow "because"; empty for a tree that the stage used
     */
    record Tree(String title, List<TreeNode> roots, List<TreeNode> output, String whyLost) implements TraceEvent {
        public static final String OUTPUT = "Output";

        public Tree(String title, TreeNode root, String whyLost) {
            this(title, List.of(root), List.of(), whyLost);
        }

        public Origin origin() {
            return roots.stream().map(TreeNode::origin).reduce(Origin.NONE, Origin::with);
        }

        public boolean lost() {
            return !whyLost.isEmpty();
        }

        public String caption() {
            return title + (lost() ? " that lost because " + whyLost : "");
        }
    }

    /**
     * A word tied to others.
     *
     * @param relation a verb phrase that can stand between them, such as "refers to"
     * @param targets the chosen words, and any others that were weighed
     */
    record Link(
            TracedWord word,
            String relation,
            List<Target> targets,
            @Nullable RuleRef rule) implements TraceEvent {
        /** The score is null where there is none. The note says how it came about, and may be empty. */
        public record Target(
                TracedWord word, boolean chosen, @Nullable Double score, String note) {
            public static Target chosen(TracedWord word) {
                return new Target(word, true, null, "");
            }

            /** Empty where there is none. */
            public String shownScore() {
                return score == null
                        ? ""
                        : BigDecimal.valueOf(score).stripTrailingZeros().toPlainString();
            }

            /** Gives, say, {@code "dog" scores 3: first noun}. */
            public String weighing() {
                return TracedWord.quoted(List.of(word)) + " scores " + shownScore()
                        + (note.isEmpty() ? "" : ": " + note);
            }
        }

        /** The source words behind the word and those that were chosen. */
        public Origin origin() {
            return word.origin()
                    .with(TracedWord.originOf(targets.stream()
                            .filter(Target::chosen)
                            .map(Target::word)
                            .toList()));
        }

        /** Gives, say, {@code "its" refers to "dog", by rule 1}. */
        public String readable() {
            String chosen = targets.stream()
                    .filter(Target::chosen)
                    .map(target -> TracedWord.quoted(List.of(target.word))
                            + (target.score != null || target.note.isEmpty() ? "" : " (" + target.note + ")"))
                    .collect(Collectors.joining(" and "));
            return TracedWord.quoted(List.of(word)) + " " + relation + " " + (chosen.isEmpty() ? "no word" : chosen)
                    + (rule == null ? "" : ", by " + rule.readable());
        }

        /** The targets that have a score, to be listed beneath the link. */
        public List<Target> weighed() {
            return targets.stream().filter(target -> target.score != null).toList();
        }
    }

    /** A slip or a quirk met on the way, which the output alone would not show. */
    record Notice(Diagnostic diagnostic) implements TraceEvent {}
}
