package org.pairwright.engine.dictionary.dix;

import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.pairwright.engine.fst.Transducer;
import org.pairwright.engine.fst.build.Automaton;

/** The paths of the entries of one section or paradigm, as they are added. */
final class EntrySet {
    final Automaton paths;
    /** In a section, entries that begin with the same paradigm go on from the end of one copy of it. */
    final @Nullable Map<String, Integer> prefixEnds;
    /** Entries that end with the same paradigm lead to the start of one copy of it. */
    final Map<String, Integer> suffixStarts = new HashMap<>();

    private EntrySet(Automaton paths, @Nullable Map<String, Integer> prefixEnds) {
        this.paths = paths;
        this.prefixEnds = prefixEnds;
    }

    static EntrySet forSection() {
        return new EntrySet(new Automaton(), new HashMap<>());
    }

    /** A paradigm that is defined a second time goes on from its minimal paths, as in lttoolbox. */
    static EntrySet forParadigm(EntryPart.@Nullable Paradigm earlier) {
        return new EntrySet(earlier == null ? new Automaton() : reopened(earlier.paths()), null);
    }

    /** The copy starts at a twin of the initial state, so that a loop back to that state leads to no new entry. */
    private static Automaton reopened(Transducer earlier) {
        Automaton copy = new Automaton();
        for (int state = 0; state < earlier.stateCount(); state++) {
            copy.newState();
        }
        for (int state = 0; state <= earlier.stateCount(); state++) {
            int original = state == Automaton.INITIAL ? earlier.initial() : state - 1;
            for (int arc = earlier.firstArc(original); arc < earlier.firstArc(original + 1); arc++) {
                copy.addArc(state, earlier.label(arc), earlier.weight(arc), earlier.target(arc) + 1);
            }
            if (earlier.isFinal(original)) {
                copy.setFinal(state);
            }
        }
        return copy;
    }
}
