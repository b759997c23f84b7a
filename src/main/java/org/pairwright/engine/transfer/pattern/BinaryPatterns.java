package org.pairwright.engine.transfer.pattern;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.pairwright.engine.fst.Alphabet;
import org.pairwright.engine.fst.BinaryInput;
import org.pairwright.engine.fst.Transducer;

/**
 * Reads the patterns of a compiled rule file. They are stored as one automaton over characters and tags, with a caret
 * before each word and a dollar after it; each path between the two is turned back into a word shape.
 */
public final class BinaryPatterns {
    /** Far beyond any real file; a damaged one may hold cycles. */
    private static final int LONGEST_SHAPE = 1000;

    private static final int MOST_STEPS = 50_000_000;

    private static final class Node implements PatternNode {
        private final Map<Integer, Node> next = new HashMap<>();
        private List<Integer> rules = List.of();

        @Override
        public @Nullable PatternNode after(int shape) {
            return next.get(shape);
        }

        @Override
        public boolean continues() {
            return !next.isEmpty();
        }

        @Override
        public List<Integer> rules() {
            return rules;
        }
    }

    private final BinaryInput in;
    private final WordShapes shapes;
    private final Transducer automaton;
    private final int[] symbols;
    /** For each state that lies between words. */
    private final @Nullable Node[] nodes;

    private int steps;

    private BinaryPatterns(BinaryInput in, WordShapes shapes) {
        this.in = in;
        this.shapes = shapes;
        List<String> tags = Alphabet.read(in).tags();
        automaton = Transducer.read(in);
        symbols = symbols(tags);
        nodes = new Node[automaton.stateCount()];
    }

    /** Reads up to the attribute expressions, and adds the shapes that it meets. */
    public static PatternNode read(BinaryInput in, WordShapes shapes, int ruleCount) {
        return new BinaryPatterns(in, shapes).read(ruleCount);
    }

    private PatternNode read(int ruleCount) {
        for (int count = in.readCount(); count > 0; count--) {
            Node node = node(in.readBelow(nodes.length));
            node.rules = List.of(in.readBelow(ruleCount + 1));
            if (node.rules.contains(0)) {
                throw in.damaged();
            }
        }
        Node start = node(automaton.initial());
        for (int state = 0; state < nodes.length; state++) {
            if (after(state, '^') >= 0 && after(state, ' ') >= 0) {
                node(state);
            }
        }
        for (int state = 0; state < nodes.length; state++) {
            if (nodes[state] != null && after(state, '^') >= 0) {
                collectWords(node(state), after(state, '^'), shapes.root(), 0);
            }
        }
        return start;
    }

    /** Each step between a state's labels is stored plus the number of tags, whose labels count down from -1. */
    private int[] symbols(List<String> tags) {
        int[] ofTag = new int[tags.size()];
        for (int i = 0; i < ofTag.length; i++) {
            ofTag[i] = switch (tags.get(i)) {
                case "<ANY_CHAR>" -> WordShapes.ANY_CHARACTERS;
                case "<ANY_TAG>" -> WordShapes.ANY_TAGS;
                default -> shapes.tagSymbol(tags.get(i));
            };
        }
        int[] ofArc = new int[automaton.arcCount()];
        for (int state = 0; state < automaton.stateCount(); state++) {
            int first = automaton.firstArc(state);
            for (int arc = first; arc < automaton.firstArc(state + 1); arc++) {
                int label = automaton.label(arc) - (arc - first + 1) * ofTag.length;
                if (label < -ofTag.length || label > Character.MAX_CODE_POINT) {
                    throw in.damaged();
                }
                ofArc[arc] = label < 0 ? ofTag[-1 - label] : label;
            }
        }
        return ofArc;
    }

    private void collectWords(Node from, int state, WordShapes.Prefix prefix, int length) {
        if (length > LONGEST_SHAPE || ++steps > MOST_STEPS) {
            throw in.damaged();
        }
        for (int arc = automaton.firstArc(state); arc < automaton.firstArc(state + 1); arc++) {
            int symbol = symbols[arc];
            Node end = symbol == '$' ? nodes[automaton.target(arc)] : null;
            if (end != null) {
                from.next.put(shapes.number(prefix), end);
            } else if (!prefix.endsInWildcard(symbol == '\\' ? WordShapes.ANY_CHARACTERS : symbol)) {
                collectWords(from, automaton.target(arc), prefix.extended(symbol), length + 1);
            }
        }
    }

    private int after(int state, int symbol) {
        for (int arc = automaton.firstArc(state); arc < automaton.firstArc(state + 1); arc++) {
            if (symbols[arc] == symbol) {
                return automaton.target(arc);
            }
        }
        return -1;
    }

    private Node node(int state) {
        Node node = nodes[state];
        if (node == null) {
            node = new Node();
            nodes[state] = node;
        }
        return node;
    }
}
