package org.pairwright.engine.fst.build;

import it.unimi.dsi.fastutil.ints.IntList;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntFunction;
import org.pairwright.engine.fst.Transducer;

/** Changes the labels of a transducer's arcs, and keeps its states and weights. */
public final class Relabelling {
    private Relabelling() {}

    /**
     * Puts in place of each arc one for each label that the function gives. The function is asked in the order of states
     * and arcs. Where labels tie, the arcs' first replacements come before their further ones.
     */
    public static Transducer apply(Transducer source, IntFunction<IntList> replacements) {
        record Arc(int label, boolean further, int original) {}
        Comparator<Arc> order = Comparator.comparingInt(Arc::label).thenComparing(Arc::further);
        TransducerWriter result = new TransducerWriter(source.stateCount());
        List<Arc> arcs = new ArrayList<>();
        for (int state = 0; state < source.stateCount(); state++) {
            arcs.clear();
            for (int arc = source.firstArc(state); arc < source.firstArc(state + 1); arc++) {
                IntList labels = replacements.apply(source.label(arc));
                for (int i = 0; i < labels.size(); i++) {
                    arcs.add(new Arc(labels.getInt(i), i > 0, arc));
                }
            }
            arcs.sort(order);
            for (Arc arc : arcs) {
                result.addArc(arc.label(), source.weight(arc.original()), source.target(arc.original()));
            }
            result.endState(source.finalWeight(state));
        }
        return result.finish(source.initial());
    }
}
