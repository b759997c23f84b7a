package org.pairwright.engine.dictionary.dix;

import org.pairwright.engine.fst.Transducer;
import org.pairwright.engine.fst.build.AlphabetBuilder;
import org.pairwright.engine.fst.build.Automaton;
import org.pairwright.source.XmlElement;

/** One step of an entry, turned the way in which it is compiled. */
sealed interface EntryPart {
    /** A {@code <p>}, {@code <i>} or {@code <ig>}: symbols paired off from the start, the shorter side padded. */
    final class Pair implements EntryPart {
        final int[] input;
        final int[] output;
        /** Goes on the last arc. */
        final double weight;

        Pair(int[] input, int[] output, double weight) {
            this.input = input;
            this.output = output;
            this.weight = weight;
        }

        PathStart opening() {
            return input.length == 0 ? PathStart.NOTHING : input[0] == ' ' ? PathStart.BLANK : PathStart.SOUND;
        }
    }

    /** A {@code <re>}. It is compiled only when its turn comes, so that labels are numbered in the entry's order. */
    record Expression(XmlElement source) implements EntryPart {}

    /**
     * A compiled {@code <pardef>}.
     *
     * @param loopingEnd its only final state if arcs leave that state, and otherwise -1
     */
    record Paradigm(String name, Transducer paths, PathStart opening, int loopingEnd) implements EntryPart {
        static Paradigm of(String name, Transducer paths, AlphabetBuilder alphabet) {
            int finals = 0;
            int end = 0;
            for (int state = 0; state < paths.stateCount(); state++) {
                if (paths.isFinal(state)) {
                    finals++;
                    end = state;
                }
            }
            boolean loops = finals == 1 && end != paths.initial() && paths.firstArc(end) < paths.firstArc(end + 1);
            return new Paradigm(name, paths, PathStart.of(paths, alphabet), loops ? end : -1);
        }

        /**
         * Hangs a copy on a state and gives its end. lttoolbox goes on from a lone final state itself, so that the text
         * which follows in the entry may be taken for one more turn of that state's loop.
         */
        int appendTo(Automaton automaton, int from) {
            return loopingEnd < 0 ? automaton.append(from, paths) : automaton.copy(from, paths) + loopingEnd;
        }

        /** True when all its entries are for the other direction or another variant. */
        boolean isEmpty() {
            return paths.arcCount() == 0 && !paths.isFinal(paths.initial());
        }
    }
}
