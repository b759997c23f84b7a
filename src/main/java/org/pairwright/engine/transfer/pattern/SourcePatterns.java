package org.pairwright.engine.transfer.pattern;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Patterns as a rule file gives them. Their product with the items of each category is never written out. */
public final class SourcePatterns {
    private final List<List<BitSet>> patterns;

    private SourcePatterns(List<List<BitSet>> patterns) {
        this.patterns = List.copyOf(patterns);
    }

    /** Takes, for each rule, the shapes allowed at each position. An empty pattern matches nothing. */
    public static PatternNode start(List<List<BitSet>> patterns) {
        BitSet all = new BitSet();
        for (int rule = 0; rule < patterns.size(); rule++) {
            all.set(rule, !patterns.get(rule).isEmpty());
        }
        return new Node(new SourcePatterns(patterns), 0, all);
    }

    private record Node(SourcePatterns source, int depth, BitSet alive) implements PatternNode {
        @Override
        public @Nullable PatternNode after(int shape) {
            BitSet next = new BitSet();
            for (int rule = alive.nextSetBit(0); rule >= 0; rule = alive.nextSetBit(rule + 1)) {
                List<BitSet> pattern = source.patterns.get(rule);
                if (depth < pattern.size() && pattern.get(depth).get(shape)) {
                    next.set(rule);
                }
            }
            return next.isEmpty() ? null : new Node(source, depth + 1, next);
        }

        @Override
        public boolean continues() {
            return alive.cardinality() > rules().size();
        }

        @Override
        public List<Integer> rules() {
            List<Integer> ending = new ArrayList<>();
            for (int rule = alive.nextSetBit(0); rule >= 0; rule = alive.nextSetBit(rule + 1)) {
                if (source.patterns.get(rule).size() == depth) {
                    ending.add(rule + 1);
                }
            }
            return ending;
        }

        // Written out because a record's own equals and hashCode take tens of milliseconds to link at a cold start.
        @Override
        public boolean equals(@Nullable Object other) {
            return other instanceof Node node && depth == node.depth && alive.equals(node.alive);
        }

        @Override
        public int hashCode() {
            return 31 * alive.hashCode() + depth;
        }
    }
}
