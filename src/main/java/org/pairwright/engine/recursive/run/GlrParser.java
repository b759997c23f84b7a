package org.pairwright.engine.recursive.run;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.pairwright.engine.recursive.program.RecursiveRule;
import org.pairwright.engine.stage.ApertiumRelease;
import org.pairwright.engine.stream.TokenSink;
import org.pairwright.source.InputException;

/** Parses the words of one run, and hands each stretch to the writer as soon as no rule can reach past it. */
final class GlrParser {
    /** How many rules can be applied one on top of another at one word. */
    static final int DEEPEST = 1000;

    private static final int MOST_BRANCHES = 200_000;
    private static final int MOST_ATTEMPTS = 1_000_000;

    final ParseWriter writer;
    private final RecursiveRunner runner;
    private final PatternMatcher automaton;
    private final RecursiveOptions options;
    private final ParseListener listener;
    private final StackMachine machine;
    private final @Nullable ParseTracer tracer;
    private final List<ParseStack> branches = new ArrayList<>();
    private final List<ParseStack> grown = new ArrayList<>();
    private ParseVariables variables = ParseVariables.NONE;
    private @Nullable ParseNode next;
    private int attempts;

    GlrParser(RecursiveRunner runner, RecursiveOptions options, TokenSink out, ParseListener listener) {
        this.runner = runner;
        this.options = options;
        this.listener = listener;
        automaton = runner.automaton;
        machine = new StackMachine(runner);
        tracer = listener.isOn() ? new ParseTracer(runner.linker, machine, listener) : null;
        writer = new ParseWriter(runner, options, machine, out, tracer);
    }

    void blank(ParseNode blank) {
        if (branches.isEmpty()) {
            writer.blank(blank.lemma.value);
            return;
        }
        writer.hold(blank);
        for (int i = 0; i < branches.size(); i++) {
            ParseStack longer = push(branches.get(i), blank);
            longer.isOpen = !longer.state.isDead();
            grown.add(longer);
        }
        keepOpen();
    }

    /** The following word is null at the end of the text. */
    void word(ParseNode word, @Nullable ParseNode following) {
        next = following;
        attempts = 0;
        if (branches.isEmpty()) {
            reduce(begin(word, variables), grown, 0);
        }
        for (int i = 0; i < branches.size(); i++) {
            reduce(push(branches.get(i), word), grown, 0);
        }
        keepOpen();
    }

    /** Writes what is still open at the end of the text, which takes a rule whose output ends in a blank. */
    void end() {
        if (!branches.isEmpty()) {
            finish(branches);
            branches.clear();
        }
    }

    private void keepOpen() {
        branches.clear();
        for (int i = 0; i < grown.size(); i++) {
            if (grown.get(i).isOpen) {
                branches.add(grown.get(i));
            }
        }
        if (branches.isEmpty()) {
            finish(grown);
        } else {
            if (tracer != null) {
                tracer.closed(grown);
            }
            if (options.pruning()) {
                prune();
            }
        }
        grown.clear();
    }

    private ParseStack begin(ParseNode word, ParseVariables values) {
        return new ParseStack(word, null, automaton.after(automaton.start, word), 0, null, null, values);
    }

    private ParseStack push(ParseStack branch, ParseNode node) {
        return new ParseStack(
                node, branch, automaton.after(branch.state, node), branch.weight, branch, null, branch.variables);
    }

    /** Applies the best rule that accepts the top of the branch, and keeps the branch too if a longer rule may come. */
    private void reduce(ParseStack branch, List<ParseStack> results, int depth) {
        PatternMatcher.Match[] matches = branch.state.matches;
        int tried = 0;
        while (tried < matches.length && !apply(matches[tried], branch, results, depth)) {
            tried++;
        }
        if (tracer != null) {
            tracer.reduced(branch, tried);
        }
        branch.isOpen =
                branch.node.isWord() ? next != null && automaton.expects(branch.state, next) : !branch.state.isDead();
        if (branch.isOpen || tried == matches.length) {
            results.add(branch);
        }
    }

    private boolean apply(PatternMatcher.Match match, ParseStack branch, List<ParseStack> results, int depth) {
        RecursiveRule rule = match.rule();
        int length = 2 * rule.length() - 1;
        if (depth == DEEPEST
                || ++attempts > MOST_ATTEMPTS
                || results.size() > MOST_BRANCHES
                || length > branch.length) {
            throw runaway(rule, depth, length > branch.length);
        }
        listener.ruleTried(rule.index());
        ParseNode[] input = branch.top(length);
        LinkedAction action = runner.actions[rule.index()];
        ActionStepper stepper = tracer == null ? null : tracer.stepper(rule, action);
        machine.variables = branch.variables;
        machine.outputCount = 0;
        boolean accepted = machine.run(action, rule, input, null, stepper);
        branch.variables = machine.variables;
        if (tracer != null) {
            tracer.tried(rule, branch, accepted, stepper);
        }
        if (!accepted) {
            return false;
        }
        int count = machine.outputCount;
        if (count == 0) {
            throw new RuleFailure("outputs nothing", "Make it output a chunk or reject its words.").in(rule, null);
        }
        for (int i = 0; i < count; i++) {
            machine.outputs[i].rule = rule;
        }
        ParseNode first = machine.outputs[0];
        ParseStack below = branch.without(length);
        PatternMatcher.State state = automaton.after(below == null ? automaton.start : below.state, first);
        ParseStack reduced =
                new ParseStack(first, below, state, branch.weight + match.weight(), branch, rule, branch.variables);
        if (count == 1) {
            reduce(reduced, results, depth + 1);
        } else {
            results.addAll(withRest(reduced, Arrays.copyOf(machine.outputs, count), depth + 1));
        }
        return true;
    }

    /** A rule's further outputs are parsed as if they came next, but nothing looks ahead past a blank among them. */
    private List<ParseStack> withRest(ParseStack reduced, ParseNode[] outputs, int depth) {
        ParseNode afterAll = next;
        List<ParseStack> done = List.of(reduced);
        for (int i = 0; i < outputs.length; i++) {
            List<ParseStack> longer = new ArrayList<>();
            next = i + 1 == outputs.length ? afterAll : outputs[i + 1].isWord() ? outputs[i + 1] : null;
            for (ParseStack branch : done) {
                ParseStack pushed = i == 0 ? branch : push(branch, outputs[i]);
                pushed.group = i == 0 ? pushed.group : 1;
                reduce(pushed, longer, depth);
            }
            done = longer;
        }
        return done;
    }

    private static InputException runaway(RecursiveRule rule, int depth, boolean damaged) {
        RuleFailure failure;
        if (damaged) {
            failure = new RuleFailure("takes more words than its pattern has", "Build the file again.");
        } else if (depth == DEEPEST) {
            failure = new RuleFailure(
                    "is applied to its own result without end, or more than " + DEEPEST + " deep",
                    "Give its chunk another label, or a condition that ends the circle.");
        } else {
            failure = new RuleFailure(
                    "gives these words too many parses: over 200,000, or a million attempts at one word",
                    "Let it group words in one way only, as X -> X y does and X -> X X does not.");
        }
        return failure.in(rule, null);
    }

    private void prune() {
        Map<Integer, ParseStack> heaviest = new HashMap<>();
        for (ParseStack branch : branches) {
            heaviest.merge(branch.group, branch, (best, other) -> other.weight > best.weight ? other : best);
        }
        branches.removeIf(branch -> {
            ParseStack best = heaviest.getOrDefault(branch.group, branch);
            if (tracer != null && branch.weight < best.weight) {
                tracer.pruned(branch);
            }
            return branch.weight < best.weight;
        });
    }

    /** The fewest trees win, then the greatest weight, and then the last. */
    private void finish(List<ParseStack> finished) {
        ParseStack best = finished.get(0);
        for (int i = 1; i < finished.size(); i++) {
            ParseStack branch = finished.get(i);
            if (branch.length < best.length || (branch.length == best.length && branch.weight >= best.weight)) {
                best = branch;
            }
        }
        next = null;
        if (tracer != null) {
            tracer.used(best);
        }
        ParseNode[] trees = best.top(best.length);
        if (options.release() != ApertiumRelease.V3_8) {
            trees = reparsed(trees, best.variables);
        }
        if (tracer != null) {
            tracer.chose(best, finished, trees);
        }
        machine.variables = best.variables;
        writer.write(trees);
        variables = machine.variables.withoutWords();
        if (tracer != null) {
            tracer.finish();
        }
    }

    /** Since 1.2, a word that no rule took is parsed once more, alone. */
    private ParseNode[] reparsed(ParseNode[] trees, ParseVariables values) {
        List<ParseNode> all = new ArrayList<>();
        for (ParseNode tree : trees) {
            if (tree.isWord() && tree.output < 0) {
                List<ParseStack> alone = new ArrayList<>();
                reduce(begin(tree, values), alone, 0);
                if (tracer != null) {
                    tracer.used(alone.get(0));
                }
                all.addAll(Arrays.asList(alone.get(0).top(alone.get(0).length)));
            } else {
                all.add(tree);
            }
        }
        return all.toArray(ParseNode.NONE);
    }
}
