package org.pairwright.engine.transfer.pattern;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Takes a file's patterns in order, and plays each against those before it that could take its words. Only those few
 * are put in an automaton, since that of the whole file grows with the square of its rules.
 */
public final class EarlierPatterns {
    /**
     * A rule against its rivals.
     *
     * @param rules the rivals in order, and then the rule. The states know them by their places here, from 1
     * @param states one for each way to fit the rule with the least specific words; none if no word fits it
     */
    public record Contest(List<Integer> rules, Set<PatternAutomaton.State> states) {}

    /** Patterns of one length, by their categories. Of equal patterns only the first can ever apply. */
    private static final class Tree {
        private final Map<Category, Tree> branches = new HashMap<>();
        private List<BitSet> pattern = List.of();
        private int rule;
    }

    /** What has stood at one position of the patterns of one length. */
    private record Position(Set<Category> categories, BitSet shapes) {}

    /** There is one object for equal categories. */
    private final class Category {
        private final BitSet members;
        private final List<Integer> matchable;
        private final Set<Category> takers = new HashSet<>();
        private final Map<Set<Category>, BitSet> samples = new HashMap<>();

        Category(BitSet members) {
            this.members = members;
            matchable = members.stream()
                    .filter(shape -> !covering(shape).isEmpty())
                    .boxed()
                    .toList();
            members.stream()
                    .forEach(shape -> holders.computeIfAbsent(shape, none -> new ArrayList<>())
                            .add(this));
        }

        /** The categories that take all the words of one of its shapes. */
        Set<Category> takers() {
            if (takers.isEmpty()) {
                matchable.stream()
                        .flatMap(shape -> covering(shape).stream())
                        .distinct()
                        .forEach(wider -> takers.addAll(holders.getOrDefault(wider, List.of())));
            }
            return takers;
        }

        /** One of its shapes for each way in which these categories can see them. */
        BitSet sample(Set<Category> others) {
            return samples.computeIfAbsent(others, key -> {
                Set<Set<List<Category>>> seen = new HashSet<>();
                BitSet sample = new BitSet();
                for (int shape : matchable) {
                    Set<List<Category>> view = covering(shape).stream()
                            .map(wider -> others.stream()
                                    .filter(other -> other.members.get(wider))
                                    .toList())
                            .collect(Collectors.toSet());
                    sample.set(shape, seen.add(view));
                }
                return sample;
            });
        }
    }

    private final WordShapes shapes;
    private final IdentityHashMap<BitSet, Category> categories = new IdentityHashMap<>();
    private final Map<Integer, List<Category>> holders = new HashMap<>();
    private final Map<Integer, List<Integer>> covering = new HashMap<>();
    private final Map<Integer, Tree> trees = new HashMap<>();
    private final Map<List<Integer>, Position> positions = new HashMap<>();

    /** Takes all the patterns that will be added. */
    public EarlierPatterns(PatternAutomaton automaton, List<List<BitSet>> patterns) {
        shapes = automaton.shapes();
        Map<List<Integer>, Category> distinct = new HashMap<>();
        patterns.stream()
                .flatMap(List::stream)
                .forEach(members -> categories.computeIfAbsent(
                        members,
                        key -> distinct.computeIfAbsent(
                                members.stream().boxed().toList(), none -> new Category(members))));
    }

    /** Gives nothing if the rule plainly has words that no earlier one takes. */
    public Optional<Contest> add(int rule, List<BitSet> pattern) {
        List<Category> items = pattern.stream().map(categories::get).toList();
        boolean canMatch = items.stream().noneMatch(item -> item.matchable.isEmpty());
        Tree tree = trees.computeIfAbsent(items.size(), length -> new Tree());
        Optional<Contest> contest =
                bringsNewWords(items) && canMatch ? Optional.empty() : Optional.of(contest(rule, pattern, items, tree));
        for (Category item : items) {
            tree = tree.branches.computeIfAbsent(item, none -> new Tree());
        }
        if (tree.rule == 0) {
            tree.rule = rule;
            tree.pattern = pattern;
        }
        return contest;
    }

    /** Notes what stands at each position. */
    private boolean bringsNewWords(List<Category> items) {
        boolean isNew = false;
        for (int i = 0; i < items.size(); i++) {
            Position position = positions.computeIfAbsent(
                    List.of(items.size(), i), none -> new Position(new HashSet<>(), new BitSet()));
            Category item = items.get(i);
            if (position.categories().add(item)) {
                isNew |= item.matchable.stream()
                        .anyMatch(shape -> covering(shape).stream().noneMatch(position.shapes()::get));
                position.shapes().or(item.members);
            }
        }
        return isNew;
    }

    private Contest contest(int rule, List<BitSet> pattern, List<Category> items, Tree tree) {
        List<Tree> reached = List.of(tree);
        for (Category item : items) {
            reached = reached.stream()
                    .flatMap(from -> branches(from, item.takers()))
                    .toList();
        }
        SortedMap<Integer, List<BitSet>> rivals = new TreeMap<>(Map.of(rule, pattern));
        reached.forEach(end -> rivals.put(end.rule, end.pattern));
        List<BitSet> samples = new ArrayList<>();
        for (Category item : items) {
            int place = samples.size();
            samples.add(item.sample(rivals.values().stream()
                    .map(rival -> categories.get(rival.get(place)))
                    .collect(Collectors.toSet())));
        }
        PatternAutomaton among = new PatternAutomaton(shapes, SourcePatterns.start(List.copyOf(rivals.values())));
        return new Contest(List.copyOf(rivals.keySet()), among.statesAfter(samples));
    }

    private static Stream<Tree> branches(Tree from, Set<Category> wanted) {
        Set<Category> fewer = wanted.size() < from.branches.size() ? wanted : from.branches.keySet();
        return fewer.stream()
                .filter(wanted::contains)
                .flatMap(category -> Stream.ofNullable(from.branches.get(category)));
    }

    private List<Integer> covering(int shape) {
        return covering.computeIfAbsent(
                shape, key -> shapes.covering(shape).stream().boxed().toList());
    }
}
