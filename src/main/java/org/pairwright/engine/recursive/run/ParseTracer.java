package org.pairwright.engine.recursive.run;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.Deque;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.pairwright.engine.recursive.program.RecursiveProgram;
import org.pairwright.engine.recursive.program.RecursiveRule;

/** Gathers what happens to one stretch of words after another, for a listener that is on. */
final class ParseTracer {
    private static final int MOST_LOST = 50;
    private static final int MOST_NODES = 20_000;

    private record Loser(ParseStack branch, Parse.Reason reason) {}

    /** A chunk of the output, while its words are written. */
    private record Opened(ParseTree tree, List<ParseTree> children) {}

    private static final Comparator<Loser> BEST_FIRST = Comparator.<Loser>comparingInt(loser -> -loser.branch.node.to)
            .thenComparingInt(loser -> loser.branch.length)
            .thenComparingDouble(loser -> -loser.branch.weight);

    private final RecursiveRunner runner;
    private final ParseListener listener;
    private final List<Loser> losers = new ArrayList<>();
    private final Set<Parse.Attempt> attempts = new LinkedHashSet<>();
    private final List<ParseNode> seen = new ArrayList<>();
    private final Map<ParseNode, ParseTree> trees = new IdentityHashMap<>();
    private final Deque<Opened> opened = new ArrayDeque<>();
    private final List<ParseTree> output = new ArrayList<>();
    private int lostCount;
    private @Nullable Parse parse;

    ParseTracer(RecursiveRunner runner, ParseListener listener) {
        this.runner = runner;
        this.listener = listener;
    }

    @Nullable
    ActionStepper stepper(RecursiveRule rule, LinkedAction action, int from, int to, boolean writing) {
        return listener.follows(rule, from, to)
                ? new ActionStepper(
                        runner.linker, action.code, new RuleRun(rule, from, to, writing, true, List.of()), listener)
                : null;
    }

    /** Of the rules that match the branch, so many rejected it, and the next was applied if there is one. */
    void reduced(ParseStack branch, int rejected) {
        PatternMatcher.Match[] matches = branch.state.matches;
        for (int i = 0; i < matches.length; i++) {
            Parse.Outcome outcome = i < rejected
                    ? Parse.Outcome.REJECTED
                    : i == rejected ? Parse.Outcome.LOST : Parse.Outcome.OUTRANKED;
            if (i > rejected
                    && matches[i].weight() > matches[rejected].weight()
                    && matches[i].rule().length() == matches[rejected].rule().length()) {
                outcome = Parse.Outcome.OVERLOOKED;
            }
            attempts.add(attempt(matches[i].rule(), branch, outcome, i > rejected ? matches[rejected].rule() : null));
        }
        if (branch.node.isWord() && seen.size() < MOST_NODES) {
            seen.add(branch.node);
        }
    }

    private static Parse.Attempt attempt(
            RecursiveRule rule, ParseStack branch, Parse.Outcome outcome, @Nullable RecursiveRule rival) {
        ParseStack first = branch.without(2 * rule.length() - 2);
        return new Parse.Attempt(rule, first == null ? 0 : first.node.from, branch.node.to, outcome, rival);
    }

    /** The rule that made this branch is in the winning parse. */
    void used(ParseStack branch) {
        if (branch.rule != null && branch.before != null) {
            attempts.remove(attempt(branch.rule, branch.before, Parse.Outcome.LOST, null));
            attempts.add(attempt(branch.rule, branch.before, Parse.Outcome.USED, null));
        }
    }

    void closed(List<ParseStack> branches) {
        for (ParseStack branch : branches) {
            if (!branch.isOpen) {
                lose(branch, Parse.Reason.NOT_CONTINUED);
            }
        }
    }

    void pruned(ParseStack branch) {
        lose(branch, Parse.Reason.PRUNED);
    }

    private void lose(ParseStack branch, Parse.Reason reason) {
        lostCount++;
        losers.add(new Loser(branch, reason));
        if (losers.size() == 4 * MOST_LOST) {
            keepBest();
        }
    }

    private void keepBest() {
        losers.sort(BEST_FIRST);
        losers.subList(Math.min(losers.size(), MOST_LOST), losers.size()).clear();
    }

    /** Writing changes the nodes, so they are described before it. */
    void chose(ParseStack best, List<ParseStack> finished, ParseNode[] winner) {
        for (ParseStack other : finished) {
            if (other != best) {
                boolean lighter = other.weight < best.weight;
                lose(
                        other,
                        other.length > best.length
                                ? Parse.Reason.MORE_TREES
                                : lighter ? Parse.Reason.LIGHTER : Parse.Reason.EARLIER);
            }
        }
        keepBest();
        List<ParseTree> won = describe(winner, 0);
        List<Parse.Lost> lost = new ArrayList<>();
        for (Loser loser : losers) {
            ParseStack branch = loser.branch;
            lost.add(new Parse.Lost(
                    describe(branch.top(branch.length), 0), branch.node.to, branch.weight, loser.reason));
        }
        List<ParseTree> nodes = describe(seen.stream().distinct().toArray(ParseNode[]::new), 0);
        parse = new Parse(
                nodes.stream().mapToInt(ParseTree::from).min().orElse(0),
                Math.max(
                        best.node.to,
                        nodes.stream().mapToInt(ParseTree::to).max().orElse(0)),
                won,
                best.weight,
                List.of(),
                won.stream()
                        .filter(tree -> tree.rule() == null)
                        .map(this::untaken)
                        .toList(),
                List.copyOf(lost),
                lostCount,
                List.copyOf(attempts),
                nodes);
    }

    private Parse.Untaken untaken(ParseTree word) {
        return new Parse.Untaken(
                word.from(),
                attempts.stream()
                        .filter(attempt -> attempt.outcome() == Parse.Outcome.LOST)
                        .filter(attempt -> attempt.from() <= word.from() && word.from() < attempt.to())
                        .min(Comparator.comparingInt(attempt -> attempt.to() - attempt.from()))
                        .map(Parse.Attempt::rule)
                        .orElse(null));
    }

    private List<ParseTree> describe(ParseNode[] nodes, int depth) {
        List<ParseTree> described = new ArrayList<>();
        for (ParseNode node : nodes) {
            if (node.isWord() && depth <= GlrParser.DEEPEST) {
                ParseNode shown = isUnknown(node) ? node.children[0] : node;
                ParseTree tree = trees.get(node);
                if (tree == null) {
                    tree = tree(shown, false, describe(shown.children, depth + 1));
                    trees.put(node, tree);
                }
                described.add(tree);
            }
        }
        return List.copyOf(described);
    }

    private static boolean isUnknown(ParseNode node) {
        return node.rule == null
                && node.children.length == 1
                && node.children[0].source.lemma().value.startsWith("*");
    }

    private ParseTree tree(ParseNode node, boolean joined, List<ParseTree> children) {
        List<String> tags = ChunkTagLinks.tags(node.target());
        String label =
                tags.isEmpty() ? "" : tags.get(0).substring(1, tags.get(0).length() - 1);
        RecursiveProgram program = runner.program();
        List<String> order =
                node.children.length == 0 ? null : program.tagOrders().get(label);
        Map<String, String> features = new LinkedHashMap<>();
        for (String name : order == null ? program.attributes().keySet() : order) {
            PooledText value =
                    runner.texts.untagged(runner.texts.clip(node.lemma, node.ending, runner.linker.clip(name)));
            if (!value.isEmpty
                    && (order != null || !(value.value.equals(label) || features.containsValue(value.value)))) {
                features.put(name, value.value);
            }
        }
        return new ParseTree(
                node.source.text(),
                node.target(),
                label,
                Collections.unmodifiableMap(features),
                node.rule,
                node.from,
                node.to,
                node.origin,
                joined,
                Collections.unmodifiableList(children));
    }

    void enter(ParseNode node, boolean joined) {
        List<ParseTree> children = new ArrayList<>();
        boolean leaf = node.children.length == 0;
        Opened parent = opened.peek();
        List<ParseTree> siblings = parent == null ? output : parent.children;
        ParseTree tree = tree(node, joined && leaf, children);
        if (!isUnknown(node)) {
            siblings.add(tree);
        }
        opened.push(new Opened(tree, isUnknown(node) ? siblings : children));
    }

    void leave() {
        opened.pop();
    }

    void finish() {
        Parse done = Objects.requireNonNull(parse);
        listener.parsed(new Parse(
                done.from(),
                done.to(),
                done.trees(),
                done.weight(),
                List.copyOf(output),
                done.untaken(),
                done.lost(),
                done.lostCount(),
                done.attempts(),
                done.nodes()));
        losers.clear();
        attempts.clear();
        seen.clear();
        trees.clear();
        output.clear();
        lostCount = 0;
    }
}
