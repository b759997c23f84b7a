package org.pairwright.engine.recursive.run;

import java.util.List;
import org.pairwright.engine.recursive.program.PatternGraph;
import org.pairwright.engine.recursive.program.RecursiveRule;
import org.pairwright.engine.recursive.program.WordShape;

/** Tells which words and phrases fit one item of a pattern. */
public final class ItemMatcher {
    private final PatternMatcher matcher;

    public ItemMatcher(RecursiveRule rule, RecursiveRule.Item item) {
        PatternGraph graph = new PatternGraph();
        graph.addEnd(new PatternGraph.End(graph.addWord(0, item.shapes()), 1, 0));
        matcher = new PatternMatcher(graph, List.of(rule));
    }

    public boolean fits(ParseTree node) {
        boolean unknown = node.source().startsWith("*") && node.target().startsWith("*");
        return matcher.matches(unknown ? node.target().substring(1) + "<" + WordShape.UNKNOWN + ">" : node.matched());
    }
}
