package org.pairwright.engine.recursive;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.pairwright.engine.recursive.program.RecursiveRule;
import org.pairwright.engine.recursive.run.ItemMatcher;
import org.pairwright.engine.recursive.run.Parse;
import org.pairwright.engine.recursive.run.ParseTree;
import org.pairwright.engine.stream.LexicalUnit;
import org.pairwright.engine.stream.Origin;
import org.pairwright.engine.stream.Token;
import org.pairwright.engine.trace.RuleAnswer;
import org.pairwright.engine.trace.RuleUse;
import org.pairwright.engine.trace.TestOutcome;

/** Answers "why did you not fire here?" from the words and phrases of all parses, lost ones too. */
final class RecursiveInquiry {
    private static final int MOST_MISSES = 3;
    private static final int MOST_NAMED = 4;

    /** So many items fit, from one word on. */
    private record Miss(int fitted, RuleAnswer answer) {}

    private final RecursiveRule rule;
    private final List<Parse> parses;
    private final List<LexicalUnit> words;
    private final List<ItemMatcher> items;
    private final Map<Integer, List<ParseTree>> nodesFrom;

    RecursiveInquiry(RecursiveRule rule, List<Parse> parses, List<Token> input) {
        this.rule = rule;
        this.parses = parses;
        words = input.stream()
                .filter(Token::isWord)
                .map(word -> LexicalUnit.parse(word.text(), word.origin()))
                .toList();
        items = rule.pattern().stream().map(item -> new ItemMatcher(rule, item)).toList();
        nodesFrom = parses.stream()
                .flatMap(parse -> parse.nodes().stream())
                .collect(Collectors.groupingBy(ParseTree::from));
    }

    /** Tells of each place where the rule's pattern matched or, if there is none, of the places where it comes nearest. */
    List<RuleAnswer> answers(Predicate<Origin> isAsked) {
        List<RuleAnswer> matches = parses.stream()
                .flatMap(parse -> parse.attempts().stream()
                        .filter(attempt -> attempt.rule().index() == rule.index())
                        .map(attempt -> answer(attempt, parse)))
                .filter(answer -> isAsked.test(answer.origin()))
                .toList();
        if (!matches.isEmpty()) {
            return matches;
        } else if (items.isEmpty()) {
            return List.of(new RuleAnswer(
                    false,
                    "It matched nothing here. It exists only compiled, so its pattern cannot be shown.",
                    Origin.NONE));
        }
        List<Miss> misses = IntStream.range(0, words.size())
                .mapToObj(this::miss)
                .filter(miss -> isAsked.test(miss.answer.origin()))
                .toList();
        int best = misses.stream().mapToInt(Miss::fitted).max().orElse(0);
        return misses.isEmpty()
                ? List.of(new RuleAnswer(false, "No word here reaches its stage.", Origin.NONE))
                : misses.stream()
                        .filter(miss -> miss.fitted == best)
                        .limit(MOST_MISSES)
                        .map(Miss::answer)
                        .toList();
    }

    private RuleAnswer answer(Parse.Attempt attempt, Parse parse) {
        String matched = RuleUse.quoted(between(attempt.from(), attempt.to()));
        boolean used = attempt.outcome() == Parse.Outcome.USED;
        String text =
                used ? "It was applied to " + matched : "It matched " + matched + ", but " + whyLost(attempt, parse);
        return new RuleAnswer(used, text + ".", origin(attempt.from(), attempt.to()));
    }

    private String whyLost(Parse.Attempt attempt, Parse parse) {
        if (attempt.outcome() == Parse.Outcome.LOST) {
            return "its parse lost"
                    + parse.lost().stream()
                            .filter(lost -> lost.trees().stream()
                                    .flatMap(tree -> tree.all().stream())
                                    .anyMatch(node -> rule.equals(node.rule())
                                            && node.from() == attempt.from()
                                            && node.to() == attempt.to()))
                            .map(lost -> " because " + lost.reason())
                            .findFirst()
                            .orElse(" to another");
        }
        return "lost because " + attempt.whyLost()
                + attempt.runs().stream()
                        .flatMap(run -> run.tests().stream())
                        .filter(test -> attempt.outcome() == Parse.Outcome.REJECTED
                                && test.role() == TestOutcome.Role.CONDITION)
                        .reduce((earlier, later) -> later)
                        .map(test -> ": " + test.text())
                        .orElse("");
    }

    /** Follows the pattern from this word, as far as it goes. */
    private Miss miss(int from) {
        NavigableSet<Integer> starts = new TreeSet<>(Set.of(from));
        for (int i = 0; i < items.size(); i++) {
            NavigableSet<Integer> ends = starts.stream()
                    .flatMap(start -> nodesFrom.getOrDefault(start, List.of()).stream())
                    .filter(items.get(i)::fits)
                    .map(ParseTree::to)
                    .collect(Collectors.toCollection(TreeSet::new));
            if (ends.isEmpty()) {
                int at = starts.last();
                String item = "item " + (i + 1) + " (" + rule.pattern().get(i).text() + ")";
                List<String> found = nodesFrom.getOrDefault(at, List.of()).stream()
                        .sorted(Comparator.comparing(ParseTree::isPhrase))
                        .map(node -> node.toNode(false).readable())
                        .distinct()
                        .limit(MOST_NAMED)
                        .toList();
                return miss(
                        i,
                        from,
                        at + 1,
                        found.isEmpty()
                                ? "the text has no word left for " + item
                                : item + " fits nothing that begins at " + RuleUse.quoted(between(at, at + 1))
                                        + ", where the parser had " + String.join("; ", found));
            }
            starts = ends;
        }
        return miss(items.size(), from, starts.last(), "each item fits, but no one parse had them side by side");
    }

    private Miss miss(int fitted, int from, int to, String clause) {
        return new Miss(
                fitted,
                new RuleAnswer(
                        false, "At " + RuleUse.quoted(between(from, to)) + ", " + clause + ".", origin(from, to)));
    }

    private List<LexicalUnit> between(int from, int to) {
        return words.subList(Math.min(from, words.size()), Math.min(to, words.size()));
    }

    private Origin origin(int from, int to) {
        return between(from, to).stream().map(LexicalUnit::origin).reduce(Origin.NONE, Origin::with);
    }
}
