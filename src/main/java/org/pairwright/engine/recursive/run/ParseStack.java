package org.pairwright.engine.recursive.run;

import org.jspecify.annotations.Nullable;
import org.pairwright.engine.recursive.program.RecursiveRule;

/** One way to read the words so far: a stack of words, chunks and blanks, which shares its lower part with others. */
final class ParseStack {
    final ParseNode node;
    final @Nullable ParseStack below;
    final PatternMatcher.State state;

    /** How many nodes it has, blanks included. */
    final int length;

    final double weight;

    /** What it was made from, and by which rule; by none if a node was only pushed. */
    final @Nullable ParseStack before;

    final @Nullable RecursiveRule rule;

    /** A rule that is tried on this branch changes these, even for the branch that goes on without the rule. */
    ParseVariables variables;

    /** Whether the next word can continue it. */
    boolean isOpen;

    /** Pruning compares the branches that have the same: their length, but 1 if the top is a rule's further output. */
    int group;

    ParseStack(
            ParseNode node,
            @Nullable ParseStack below,
            PatternMatcher.State state,
            double weight,
            @Nullable ParseStack before,
            @Nullable RecursiveRule rule,
            ParseVariables variables) {
        this.node = node;
        this.below = below;
        this.state = state;
        this.weight = weight;
        this.before = before;
        this.rule = rule;
        this.variables = variables;
        length = below == null ? 1 : below.length + 1;
        group = length;
    }

    /** So many nodes from the top, in the order of the text. */
    ParseNode[] top(int count) {
        ParseNode[] nodes = new ParseNode[count];
        ParseStack branch = this;
        for (int i = count - 1; i >= 0 && branch != null; i--) {
            nodes[i] = branch.node;
            branch = branch.below;
        }
        return nodes;
    }

    @Nullable
    ParseStack without(int count) {
        ParseStack branch = this;
        for (int i = 0; i < count && branch != null; i++) {
            branch = branch.below;
        }
        return branch;
    }
}
