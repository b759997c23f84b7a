package org.pairwright.engine.dictionary.dix;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.BitSet;
import org.pairwright.engine.fst.Transducer;
import org.pairwright.engine.fst.build.AlphabetBuilder;

/** How the input of some paths can begin. An entry that can match nothing, or begin with a blank, is refused. */
record PathStart(boolean mayBeEmpty, boolean mayBeBlank) {
    static final PathStart NOTHING = new PathStart(true, false);
    static final PathStart BLANK = new PathStart(false, true);
    static final PathStart SOUND = new PathStart(false, false);

    static PathStart of(Transducer paths, AlphabetBuilder alphabet) {
        boolean empty = false;
        boolean blank = false;
        BitSet seen = new BitSet();
        IntArrayList waiting = new IntArrayList();
        waiting.add(paths.initial());
        while (!waiting.isEmpty()) {
            int state = waiting.popInt();
            empty |= paths.isFinal(state);
            for (int arc = paths.firstArc(state); arc < paths.firstArc(state + 1); arc++) {
                int input = alphabet.input(paths.label(arc));
                blank |= input == ' ';
                if (input == 0 && !seen.get(paths.target(arc))) {
                    seen.set(paths.target(arc));
                    waiting.add(paths.target(arc));
                }
            }
        }
        return new PathStart(empty, blank);
    }

    PathStart then(PathStart next) {
        return mayBeEmpty ? new PathStart(next.mayBeEmpty, mayBeBlank || next.mayBeBlank) : this;
    }
}
