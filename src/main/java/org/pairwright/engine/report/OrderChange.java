package org.pairwright.engine.report;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.pairwright.engine.pipeline.StageTrace;
import org.pairwright.engine.pipeline.Trace;
import org.pairwright.engine.stream.LexicalUnit;

/** The shortest stretch of words that holds a change of order made by one stage. Chunks stand as their words. */
public record OrderChange(List<LexicalUnit> before, List<LexicalUnit> after, List<Link> links) {
    /** Joins a word of {@code before} to one of {@code after}. */
    public record Link(int from, int to) {}

    public OrderChange {
        before = List.copyOf(before);
        after = List.copyOf(after);
        links = List.copyOf(links);
    }

    static List<OrderChange> in(Trace trace, StageTrace stage) {
        List<LexicalUnit> input = leaves(stage.inputWords());
        List<LexicalUnit> output = leaves(stage.words());
        List<Link> links = links(input, output);
        int[] leastFrom = new int[links.size() + 1];
        leastFrom[links.size()] = Integer.MAX_VALUE;
        for (int i = links.size() - 1; i >= 0; i--) {
            leastFrom[i] = Math.min(leastFrom[i + 1], links.get(i).from);
        }
        List<OrderChange> found = new ArrayList<>();
        int start = 0;
        int furthest = -1;
        for (int i = 0; i < links.size(); i++) {
            furthest = Math.max(furthest, links.get(i).from);
            if (furthest <= leastFrom[i + 1]) {
                if (i > start) {
                    found.add(
                            of(links.subList(start, i + 1), input.subList(0, furthest + 1), leastFrom[start], output));
                }
                start = i + 1;
            }
        }
        return found.stream()
                .filter(each -> !each.after.stream().map(LexicalUnit::origin).allMatch(trace::isContext))
                .toList();
    }

    /** Gives, say, {@code "friend American" becomes "American friend"}. */
    public String readable() {
        return lemmas(before) + " becomes " + lemmas(after);
    }

    private static String lemmas(List<LexicalUnit> words) {
        return words.stream().map(word -> word.first().lemma()).collect(Collectors.joining(" ", "\"", "\""));
    }

    private static OrderChange of(List<Link> links, List<LexicalUnit> input, int from, List<LexicalUnit> output) {
        int to = links.get(0).to;
        return new OrderChange(
                input.subList(from, input.size()),
                output.subList(to, links.get(links.size() - 1).to + 1),
                links.stream()
                        .map(link -> new Link(link.from - from, link.to - to))
                        .toList());
    }

    /** Words that share an origin are paired in turn, and any further ones go to the last. */
    private static List<Link> links(List<LexicalUnit> input, List<LexicalUnit> output) {
        Map<List<Integer>, Deque<Integer>> places = new HashMap<>();
        for (int i = 0; i < input.size(); i++) {
            places.computeIfAbsent(input.get(i).origin().words(), origin -> new ArrayDeque<>())
                    .add(i);
        }
        places.remove(List.<Integer>of());
        List<Link> links = new ArrayList<>();
        for (int i = 0; i < output.size(); i++) {
            Deque<Integer> open = places.get(output.get(i).origin().words());
            if (open != null) {
                links.add(new Link(open.size() > 1 ? open.remove() : open.element(), i));
            }
        }
        return links;
    }

    private static List<LexicalUnit> leaves(List<LexicalUnit> words) {
        return words.stream().flatMap(LexicalUnit::leaves).toList();
    }
}
