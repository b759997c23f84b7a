package org.pairwright.engine.recursive;

import java.util.BitSet;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.pairwright.engine.recursive.run.Parse;
import org.pairwright.engine.recursive.run.ParseListener;
import org.pairwright.engine.recursive.run.ParseTree;
import org.pairwright.engine.stream.ForwardingSink;
import org.pairwright.engine.stream.Reading;
import org.pairwright.engine.stream.TokenSink;
import org.pairwright.engine.trace.RuleRef;
import org.pairwright.engine.trace.TestOutcome;
import org.pairwright.engine.trace.TraceEvent;
import org.pairwright.engine.trace.TraceSink;
import org.pairwright.engine.trace.TreeNode;
import org.pairwright.source.Diagnostic;

/** Tells a run's parses to the trace. It passes the output on, so as to name the words that no rule took at its end. */
final class ParseEvents extends ForwardingSink implements ParseListener {
    private static final int MOST_NAMED = 12;

    private final TraceSink trace;
    private final Set<String> untaken = new LinkedHashSet<>();

    ParseEvents(TokenSink next, TraceSink trace) {
        super(next);
        this.trace = trace;
    }

    @Override
    public boolean isOn() {
        return true;
    }

    @Override
    public boolean wantsSteps() {
        return trace.wantsTests();
    }

    @Override
    public void parsed(Parse parse) {
        BitSet explained = new BitSet();
        for (Parse.Attempt attempt : parse.attempts()) {
            report(attempt, parse);
            if (attempt.outcome() == Parse.Outcome.SKIPPED) {
                explained.set(attempt.from(), attempt.to());
            }
        }
        for (int i = 0; i < parse.trees().size(); i++) {
            ParseTree tree = parse.trees().get(i);
            if (tree.rule() != null) {
                List<TreeNode> output = i < parse.output().size()
                        ? List.of(parse.output().get(i).toNode(true))
                        : List.of();
                trace.accept(new TraceEvent.Tree("Parse", List.of(tree.toNode(false)), output, ""));
            } else if (!explained.get(tree.from()) && isKnownWord(tree)) {
                untaken.add("\"" + lemma(tree) + "\"");
            }
        }
        for (Parse.Lost lost : parse.lost()) {
            List<TreeNode> roots =
                    lost.trees().stream().map(tree -> tree.toNode(false)).toList();
            trace.accept(new TraceEvent.Tree("Parse", roots, List.of(), lost.reason()));
        }
    }

    @Override
    public void end() {
        if (!untaken.isEmpty()) {
            String words = untaken.stream().limit(MOST_NAMED).collect(Collectors.joining(", "));
            trace.accept(new TraceEvent.Notice(Diagnostic.warning(
                    null,
                    "No rule took " + words + (untaken.size() > MOST_NAMED ? " and others." : "."),
                    "Such a word keeps its place, and the tags that the bilingual dictionary gave it.")));
        }
        super.end();
    }

    /** A rule of a parse that lost shows in that parse's tree. */
    private void report(Parse.Attempt attempt, Parse parse) {
        RuleRef rule = attempt.rule().ref();
        List<TestOutcome> tests =
                attempt.runs().stream().flatMap(run -> run.tests().stream()).toList();
        if (attempt.outcome() == Parse.Outcome.USED) {
            trace.accept(new TraceEvent.RuleApplied(rule, attempt.from(), attempt.to(), tests));
        } else if (attempt.outcome() != Parse.Outcome.LOST) {
            trace.accept(new TraceEvent.RuleLost(rule, attempt.from(), attempt.to(), attempt.whyLost(), tests));
        }
        if (attempt.outcome() == Parse.Outcome.SKIPPED) {
            boolean bare = parse.trees().stream()
                    .allMatch(
                            tree -> tree.rule() == null || tree.to() <= attempt.from() || tree.from() >= attempt.to());
            notice(
                    rule,
                    (bare
                                    ? "No rule took " + words(attempt, parse) + ", though " + rule.readable() + " fits"
                                    : "Nothing was made by " + rule.readable() + ", though it fits "
                                            + words(attempt, parse))
                            + ": " + attempt.whyLost() + ".",
                    "Begin the longer rule with this rule's phrase instead of its items.");
        } else if (attempt.outcome() == Parse.Outcome.OVERLOOKED) {
            notice(
                    rule,
                    "At " + words(attempt, parse) + ", the heavier " + rule.readable() + " lost because "
                            + attempt.whyLost() + ".",
                    "Move it above that rule.");
        }
    }

    private void notice(RuleRef rule, String problem, String remedy) {
        trace.accept(new TraceEvent.Notice(Diagnostic.warning(rule.at(), problem, remedy)));
    }

    private static String words(Parse.Attempt attempt, Parse parse) {
        return parse.nodes().stream()
                .filter(node -> node.rule() == null && attempt.from() <= node.from() && node.to() <= attempt.to())
                .sorted(Comparator.comparingInt(ParseTree::from))
                .map(ParseEvents::lemma)
                .collect(Collectors.joining(" ", "\"", "\""));
    }

    /** Few pairs have rules for punctuation, and an unknown word has its own mark. */
    private static boolean isKnownWord(ParseTree word) {
        return !word.source().startsWith("*") && lemma(word).codePoints().anyMatch(Character::isLetter);
    }

    private static String lemma(ParseTree word) {
        return Reading.parse(word.matched()).lemma();
    }
}
