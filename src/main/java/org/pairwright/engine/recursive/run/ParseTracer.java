package org.pairwright.engine.recursive.run;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.pairwright.engine.recursive.program.RecursiveRule;
import org.pairwright.engine.trace.RuleStep;

/** Gathers what happens to one stretch of words after another, for a listener that is on. */
final class ParseTracer {
    private static final int MOST_LOST = 10;
    private static final int MOST_LOSERS = 200;
    /** Beyond so many matches in one stretch, only those of the winning parse are told. */
    private static final int MOST_MATCHES = 20_000;

    private static final Comparator<Loser> BEST_FIRST = Comparator.<Loser>comparingInt(loser -> -loser.stack.node.to)
            .thenComparingInt(loser -> loser.stack.length)
            .thenComparingDouble(loser -> -loser.stack.weight);

    private record Loser(ParseStack stack, String reason) {}

    /** A rule, by its index, on some words. */
    private record Match(int rule, int from, int to) {
        static Match of(RecursiveRule rule, ParseStack stack) {
            ParseStack first = stack.without(2 * rule.length() - 2);
            return new Match(rule.index(), first == null ? 0 : first.node.from, stack.node.to);
        }
    }

    /** A rule that accepted the top of a stack. */
    private record Applied(RecursiveRule rule, List<Parse.ActionRun> runs) {}

    private final NameLinker linker;
    private final StackMachine machine;
    private final ParseListener listener;
    private final IdentityHashMap<Object, RuleStep.Setter> setters = new IdentityHashMap<>();
    private final List<Loser> losers = new ArrayList<>();
    private final Map<ParseStack, Applied> applied = new LinkedHashMap<>();
    private final Map<Match, Parse.Attempt> attempts = new LinkedHashMap<>();
    private final Set<ParseNode> seen = new LinkedHashSet<>();
    private final Map<ParseNode, ParseTree> described = new HashMap<>();
    /** The children of each phrase that is being written, above the trees of the output. */
    private final Deque<List<ParseTree>> opened = new ArrayDeque<>();

    private Parse parse = new Parse(List.of(), List.of(), List.of(), List.of(), List.of());
    private boolean isWriting;

    ParseTracer(NameLinker linker, StackMachine machine, ParseListener listener) {
        this.linker = linker;
        this.machine = machine;
        this.listener = listener;
    }

    @Nullable
    ActionStepper stepper(RecursiveRule rule, LinkedAction action) {
        return listener.wantsSteps() && (isWriting || applied.size() < MOST_MATCHES)
                ? new ActionStepper(linker, action.code, rule, machine, setters)
                : null;
    }

    void tried(RecursiveRule rule, ParseStack stack, boolean accepted, @Nullable ActionStepper stepper) {
        List<Parse.ActionRun> runs = stepper == null ? List.of() : List.of(stepper.finish(accepted));
        if (!accepted) {
            note(rule, stack, Parse.Outcome.REJECTED, null, runs);
        } else if (applied.size() < MOST_MATCHES) {
            applied.put(stack, new Applied(rule, runs));
        }
    }

    /** Of the rules that match the stack, so many rejected it, and the next was applied if there is one. */
    void reduced(ParseStack stack, int rejected) {
        PatternMatcher.Match[] matches = stack.state.matches;
        for (int i = rejected + 1; i < matches.length; i++) {
            RecursiveRule rival = matches[rejected].rule();
            boolean heavier = matches[i].weight() > matches[rejected].weight()
                    && matches[i].rule().length() == rival.length();
            note(
                    matches[i].rule(),
                    stack,
                    heavier ? Parse.Outcome.OVERLOOKED : Parse.Outcome.OUTRANKED,
                    rival,
                    List.of());
        }
        if (stack.node.isWord() && seen.size() < MOST_MATCHES) {
            seen.add(stack.node);
        }
    }

    /** The rules that made this stack are in the winning parse. */
    void used(ParseStack winner) {
        for (ParseStack stack = winner; stack.before != null; stack = stack.before) {
            if (stack.rule != null) {
                Applied use = applied.get(stack.before);
                note(
                        stack.rule,
                        stack.before,
                        Parse.Outcome.USED,
                        null,
                        new ArrayList<>(use == null ? List.of() : use.runs));
            }
        }
    }

    private void note(
            RecursiveRule rule,
            ParseStack stack,
            Parse.Outcome outcome,
            @Nullable RecursiveRule rival,
            List<Parse.ActionRun> runs) {
        Match match = Match.of(rule, stack);
        Parse.Attempt known = attempts.get(match);
        if (known == null
                ? outcome == Parse.Outcome.USED || attempts.size() < MOST_MATCHES
                : outcome.compareTo(known.outcome()) < 0) {
            attempts.remove(match);
            attempts.put(match, new Parse.Attempt(rule, match.from, match.to, outcome, rival, runs));
        }
    }

    void closed(List<ParseStack> stacks) {
        for (ParseStack stack : stacks) {
            if (!stack.isOpen) {
                lose(stack, "no rule could go on from it to the next word, and another parse could");
            }
        }
    }

    void pruned(ParseStack stack) {
        lose(stack, "another with as many trees was heavier, and -F keeps only the heaviest");
    }

    private void lose(ParseStack stack, String reason) {
        losers.add(new Loser(stack, reason));
        if (losers.size() == 2 * MOST_LOSERS) {
            losers.sort(BEST_FIRST);
            losers.subList(MOST_LOSERS, losers.size()).clear();
        }
    }

    /** Writing changes the nodes, so they are described before it. */
    void chose(ParseStack best, List<ParseStack> finished, ParseNode[] winner) {
        for (ParseStack other : finished) {
            if (other != best) {
                lose(
                        other,
                        other.length > best.length
                                ? "the winner has fewer trees"
                                : other.weight < best.weight
                                        ? "its rules weigh " + weight(other) + ", and the winner's " + weight(best)
                                        : "the winner has as few trees, weighs the same and was found later");
            }
        }
        Set<ParseNode> tops = new HashSet<>(Arrays.asList(winner));
        applied.forEach((stack, use) -> {
            boolean fits = Stream.of(stack.top(2 * use.rule.length() - 1))
                    .allMatch(node -> !node.isWord() || tops.contains(node));
            note(use.rule, stack, fits ? Parse.Outcome.SKIPPED : Parse.Outcome.LOST, null, use.runs);
        });
        List<ParseTree> trees = describe(winner, 0);
        parse = new Parse(
                trees, new ArrayList<>(), lost(trees), innermostFirst(), describe(seen.toArray(ParseNode.NONE), 0));
        opened.push(parse.output());
        isWriting = true;
    }

    /** The winner's rules were noted from the last to the first. */
    private List<Parse.Attempt> innermostFirst() {
        List<Parse.Attempt> all = new ArrayList<>(attempts.values());
        Collections.reverse(all);
        all.sort(Comparator.comparingInt(Parse.Attempt::to).thenComparingInt(attempt -> -attempt.from()));
        return all;
    }

    private static String weight(ParseStack stack) {
        return BigDecimal.valueOf(stack.weight)
                .round(new MathContext(6))
                .stripTrailingZeros()
                .toPlainString();
    }

    /** Most parses that lose are only a beginning of a better one, and would tell nothing new. */
    private List<Parse.Lost> lost(List<ParseTree> winner) {
        losers.sort(BEST_FIRST);
        Set<Match> shown = phrases(winner);
        List<Parse.Lost> lost = new ArrayList<>();
        for (int i = 0; i < losers.size() && lost.size() < MOST_LOST; i++) {
            ParseStack stack = losers.get(i).stack;
            List<ParseTree> trees = describe(stack.top(stack.length), 0);
            if (shown.addAll(phrases(trees))) {
                lost.add(new Parse.Lost(differing(trees, winner), losers.get(i).reason));
            }
        }
        return lost;
    }

    /** Without the trees at either end that the winner has too. */
    private static List<ParseTree> differing(List<ParseTree> trees, List<ParseTree> winner) {
        Map<Integer, ParseTree> won = new HashMap<>();
        winner.forEach(tree -> won.put(tree.from(), tree));
        IntPredicate isShared = i -> {
            ParseTree other = won.get(trees.get(i).from());
            return other != null && phrases(List.of(other)).equals(phrases(trees.subList(i, i + 1)));
        };
        int from = 0;
        int to = trees.size();
        while (from < to && isShared.test(from)) {
            from++;
        }
        while (from < to && isShared.test(to - 1)) {
            to--;
        }
        return trees.subList(from, to);
    }

    private static Set<Match> phrases(List<ParseTree> trees) {
        Set<Match> phrases = new HashSet<>();
        for (ParseTree tree : trees) {
            for (ParseTree node : tree.all()) {
                if (node.rule() != null) {
                    phrases.add(new Match(node.rule().index(), node.from(), node.to()));
                }
            }
        }
        return phrases;
    }

    private List<ParseTree> describe(ParseNode[] nodes, int depth) {
        List<ParseTree> trees = new ArrayList<>();
        for (ParseNode node : nodes) {
            if (node.isWord() && depth <= GlrParser.DEEPEST) {
                ParseTree tree = described.get(node);
                if (tree == null) {
                    ParseNode shown = isUnknown(node) ? node.children[0] : node;
                    tree = tree(shown, describe(shown.children, depth + 1));
                    described.put(node, tree);
                }
                trees.add(tree);
            }
        }
        return trees;
    }

    private static boolean isUnknown(ParseNode node) {
        return node.rule == null
                && node.children.length == 1
                && node.children[0].source.lemma().value.startsWith("*");
    }

    private static ParseTree tree(ParseNode node, List<ParseTree> children) {
        return new ParseTree(
                node.source.text(),
                node.target(),
                node.children.length > 0 || node.output >= 0,
                node.rule,
                node.from,
                node.to,
                node.origin,
                children);
    }

    void enter(ParseNode node) {
        List<ParseTree> children = isUnknown(node) ? opened.element() : new ArrayList<>();
        if (!isUnknown(node)) {
            opened.element().add(tree(node, children));
        }
        opened.push(children);
    }

    /** A rule with several results gives each of its phrases all the words that it took. */
    void wrote(ParseNode phrase, Parse.ActionRun run) {
        Parse.Attempt use =
                attempts.get(new Match(Objects.requireNonNull(phrase.rule).index(), phrase.from, phrase.to));
        if (use != null && use.outcome() == Parse.Outcome.USED) {
            use.runs().add(run);
        }
    }

    void leave() {
        opened.pop();
    }

    void finish() {
        listener.parsed(parse);
        isWriting = false;
        losers.clear();
        applied.clear();
        attempts.clear();
        seen.clear();
        described.clear();
        opened.clear();
    }
}
