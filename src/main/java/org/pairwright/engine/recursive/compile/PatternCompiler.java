package org.pairwright.engine.recursive.compile;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.pairwright.engine.recursive.program.PatternGraph;
import org.pairwright.engine.recursive.program.RecursiveRule;
import org.pairwright.engine.recursive.program.WordShape;

/** Puts all patterns into one automaton, with the paths that tell the parser whether the next word is worth waiting for. */
final class PatternCompiler {
    private static final int MOST_STATES = 4_000_000;
    private static final String FALLBACK = "FALL:BACK";

    private record Entry(
            RecursiveRule rule, String id, double weight, List<String> results, List<Set<String>> categories) {}

    private final CompilerState build;
    private final List<Entry> entries = new ArrayList<>();
    private final PatternGraph graph = new PatternGraph();

    /** For each label of a chunk, the categories that its rules begin with. */
    private final Map<String, Set<String>> firsts = new HashMap<>();

    private final Map<Set<String>, Integer> lookaheads = new HashMap<>();

    private final Set<List<String>> fallbacks = new HashSet<>();

    PatternCompiler(CompilerState build) {
        this.build = build;
    }

    /** The id is the name by which options know the rule, and the results are the labels that its first chunk can have. */
    void add(RecursiveRule rule, String id, double weight, List<String> results) {
        if (build.options.excluded().contains(id)) {
            return;
        }
        List<Set<String>> categories = new ArrayList<>();
        for (RecursiveRule.Item item : rule.pattern()) {
            Set<String> ofItem = new TreeSet<>();
            for (WordShape shape : item.shapes()) {
                ofItem.add(shape.category());
            }
            categories.add(ofItem);
        }
        entries.add(new Entry(rule, id, weight, results, categories));
        for (String result : results) {
            firsts.computeIfAbsent(result, label -> new HashSet<>()).addAll(categories.get(0));
        }
    }

    /** The wildcard is what a star among the tags of a file of weights means. */
    PatternGraph finish(String wildcard) {
        Map<String, List<LexicalWeight>> weights = LexicalWeight.readAll(build, wildcard);
        for (Entry entry : entries) {
            List<List<WordShape>> items = new ArrayList<>();
            for (RecursiveRule.Item item : entry.rule.pattern()) {
                items.add(item.shapes());
            }
            end(path(items, entry.categories), entry.rule, entry.weight);
            for (LexicalWeight lexical : weights.getOrDefault(entry.id, List.of())) {
                if (lexical.items().size() == items.size()) {
                    end(path(lexical.items(), List.of()), entry.rule, lexical.weight());
                }
            }
        }
        addFallbacks();
        return graph;
    }

    private void end(int state, RecursiveRule rule, double weight) {
        // A compiled file keeps 30 bits of a weight, and ties between sums must fall as they do there.
        int exponent = Math.getExponent(weight) + 1;
        double kept = Math.scalb((double) (long) Math.scalb(weight, 30 - exponent), exponent - 30);
        graph.addEnd(new PatternGraph.End(state, rule.index(), kept));
        if (graph.stateCount() > MOST_STATES) {
            throw CompilerState.tooLarge(rule.at());
        }
    }

    private int path(List<List<WordShape>> items, List<Set<String>> categories) {
        int state = 0;
        for (int i = 0; i < items.size() && graph.stateCount() <= MOST_STATES; i++) {
            if (i > 0 && i < categories.size()) {
                graph.addArc(state, PatternGraph.LOOKAHEAD, lookahead(categories.get(i)));
            }
            state = graph.addWord(i == 0 ? 0 : graph.addStep(state, ' '), items.get(i));
        }
        return state;
    }

    /** The state that takes each word with which one of these categories can begin. */
    private int lookahead(Set<String> categories) {
        Integer known = lookaheads.get(categories);
        if (known != null) {
            return known;
        }
        int start = graph.addState();
        int lemma = graph.addLoop(start, '^', PatternGraph.ANY_CHARACTER);
        int tags = graph.addState();
        graph.addArc(tags, PatternGraph.ANY_TAG, tags);
        graph.addStep(tags, '$');
        Set<String> seen = new HashSet<>(categories);
        Deque<String> open = new ArrayDeque<>(categories);
        while (!open.isEmpty()) {
            String category = open.pop();
            boolean any = category.isEmpty() || category.contains(".") || category.startsWith("<");
            graph.addArc(lemma, any ? PatternGraph.NOTHING : graph.addTag("<" + category + ">"), tags);
            for (String first : firsts.getOrDefault(category, Set.of())) {
                if (seen.add(first)) {
                    open.add(first);
                }
            }
        }
        lookaheads.put(categories, start);
        return start;
    }

    /**
     * Where a short rule takes the beginning of a longer one, its chunk is kept alive for one more word, so that the
     * short parse is still there if the longer one fails.
     */
    private void addFallbacks() {
        Set<List<String>> begun = new HashSet<>();
        Map<String, List<Entry>> byFirst = new HashMap<>();
        for (Entry entry : entries) {
            for (String first : entry.categories.get(0)) {
                byFirst.computeIfAbsent(first, category -> new ArrayList<>()).add(entry);
                for (String second : entry.categories.size() > 1 ? entry.categories.get(1) : Set.<String>of()) {
                    begun.add(List.of(first, second));
                }
            }
        }
        for (Entry longer : entries) {
            for (String first : longer.categories.size() > 2 ? longer.categories.get(0) : Set.<String>of()) {
                for (Entry shorter : byFirst.getOrDefault(first, List.of())) {
                    if (isBeginning(shorter, longer)) {
                        addFallbacks(shorter.results, longer.categories.get(shorter.categories.size()), begun);
                    }
                }
            }
        }
    }

    private static boolean isBeginning(Entry shorter, Entry longer) {
        boolean fits = shorter.categories.size() + 1 < longer.categories.size();
        for (int i = 0; fits && i < shorter.categories.size(); i++) {
            fits = !Collections.disjoint(shorter.categories.get(i), longer.categories.get(i));
        }
        return fits;
    }

    private void addFallbacks(List<String> results, Set<String> nexts, Set<List<String>> begun) {
        List<List<String>> pairs = new ArrayList<>();
        for (String result : results) {
            nexts.forEach(next -> pairs.add(List.of(result, next)));
        }
        for (List<String> pair : Collections.disjoint(begun, pairs) ? pairs : List.<List<String>>of()) {
            if (fallbacks.add(pair)) {
                WordShape never = new WordShape(List.of(""), List.of(List.of(FALLBACK)));
                path(
                        List.of(List.of(WordShape.of(pair.get(0))), List.of(WordShape.of(pair.get(1))), List.of(never)),
                        List.of(Set.of(pair.get(0)), Set.of(pair.get(1)), Set.of(FALLBACK)));
            }
        }
    }
}
