package org.pairwright.engine.recursive.run;

import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.pairwright.engine.recursive.program.PatternGraph;
import org.pairwright.engine.recursive.program.RecursiveRule;
import org.pairwright.engine.recursive.program.WordShape;

/** Says why a rule did or did not apply at a word. */
final class WhyNot {
    private WhyNot() {}

    static String explain(Parse parse, RecursiveRule rule, int word) {
        return parse.attempts().stream()
                .filter(attempt -> attempt.rule().index() == rule.index() && attempt.from() == word)
                .min(Comparator.comparing(Parse.Attempt::outcome))
                .map(attempt -> outcome(parse, attempt))
                .orElseGet(() -> mismatch(parse, rule, word));
    }

    private static String outcome(Parse parse, Parse.Attempt attempt) {
        return switch (attempt.outcome()) {
            case USED -> "It applied.";
            case REJECTED -> "Its pattern matched, but its condition failed.";
            case LOST ->
                "It applied in a parse that lost"
                        + parse.lost().stream()
                                .filter(lost -> has(lost.trees(), attempt))
                                .map(lost -> ", because " + lost.reason().clause())
                                .findFirst()
                                .orElse("")
                        + ".";
            case OVERLOOKED ->
                "Its pattern matched, but "
                        + Objects.requireNonNull(attempt.rival()).describe()
                        + " was applied instead, though it is lighter: weights are not compared with an earlier rule that names more of the word. Move this rule above it.";
            case OUTRANKED -> {
                RecursiveRule rival = Objects.requireNonNull(attempt.rival());
                yield "Its pattern matched, but " + rival.describe() + " was applied instead, as it "
                        + (rival.length() > attempt.rule().length()
                                ? "is longer."
                                : "is heavier, or as heavy and earlier.");
            }
        };
    }

    private static boolean has(List<ParseTree> trees, Parse.Attempt attempt) {
        for (ParseTree tree : trees) {
            if (tree.from() <= attempt.from() && tree.to() >= attempt.to()) {
                boolean same =
                        tree.rule() == attempt.rule() && tree.from() == attempt.from() && tree.to() == attempt.to();
                if (same || has(tree.children(), attempt)) {
                    return true;
                }
            }
        }
        return false;
    }

    /** Follows the pattern through the words and chunks of all parses, as far as it goes. */
    private static String mismatch(Parse parse, RecursiveRule rule, int word) {
        if (rule.pattern().isEmpty()) {
            return "Its pattern matched in no parse.";
        }
        Set<Integer> starts = Set.of(word);
        for (int i = 0; i < rule.pattern().size(); i++) {
            RecursiveRule.Item item = rule.pattern().get(i);
            PatternGraph graph = new PatternGraph();
            graph.addEnd(new PatternGraph.End(graph.addWord(0, item.shapes()), 1, 0));
            PatternMatcher automaton = new PatternMatcher(graph, List.of(rule));
            Set<Integer> ends = new HashSet<>();
            Set<String> found = new LinkedHashSet<>();
            for (ParseTree node : parse.nodes()) {
                if (starts.contains(node.from())) {
                    boolean unknown =
                            node.source().startsWith("*") && node.target().startsWith("*");
                    String form = node.children().isEmpty() ? node.source() : node.target();
                    found.add(form);
                    if (automaton.matches(
                            unknown ? node.target().substring(1) + "<" + WordShape.UNKNOWN + ">" : form)) {
                        ends.add(node.to());
                    }
                }
            }
            String name = "item " + (i + 1) + ", " + item.text();
            if (found.isEmpty()) {
                return "The parse ended before its " + name + ": no word came next that could begin it.";
            } else if (ends.isEmpty()) {
                return "Its " + name + ", fits nothing that begins there: " + String.join(", ", found) + ".";
            }
            starts = ends;
        }
        return "Each of its items fits, but no one parse had them side by side.";
    }
}
