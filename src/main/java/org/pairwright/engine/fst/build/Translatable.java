package org.pairwright.engine.fst.build;

import it.unimi.dsi.fastutil.ints.Int2IntOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import org.pairwright.engine.fst.Alphabet;
import org.pairwright.engine.fst.Transducer;

/**
 * The analyses that a bilingual dictionary can translate, as an automaton over {@link SymbolCodes}. They are its inputs
 * followed by any further tags, with the invariable tail of a multiword moved to where an analyser has it: {@code take#
 * out<vblex>} becomes {@code take<vblex># out}.
 */
record Translatable(Transducer paths, SymbolCodes codes) {
    static Translatable of(Transducer bilingual, Alphabet itsAlphabet, Alphabet analyser) {
        SymbolCodes codes = new SymbolCodes(analyser);
        int[] codeOfLabel = new int[itsAlphabet.labelCount()];
        Arrays.setAll(codeOfLabel, label -> codes.of(itsAlphabet.input(label), itsAlphabet));
        return new Translatable(new Builder(bilingual, codes, codeOfLabel).build(), codes);
    }

    private static final class Builder {
        private final Transducer bilingual;
        private final SymbolCodes codes;
        private final int[] codeOfLabel;
        private final int tailMark;
        private final Automaton paths = new Automaton();

        Builder(Transducer bilingual, SymbolCodes codes, int[] codeOfLabel) {
            this.bilingual = bilingual;
            this.codes = codes;
            this.codeOfLabel = codeOfLabel;
            tailMark = codes.ofCharacter('#');
        }

        Transducer build() {
            Copy heads = new Copy(bilingual.initial(), Automaton.INITIAL);
            for (int i = 0; i < heads.originals.size(); i++) {
                copyHead(heads.originals.getInt(i), heads);
            }
            for (int state = 0; state < bilingual.stateCount(); state++) {
                // lt-trim takes a final state that only multiwords reach for the initial one, and so keeps an analysis
                // that ends with a +.
                if (bilingual.isFinal(state)) {
                    paths.setFinal(heads.copies.getOrDefault(state, Automaton.INITIAL));
                }
            }
            return paths.freeze();
        }

        private void copyHead(int state, Copy heads) {
            for (int arc = bilingual.firstArc(state); arc < bilingual.firstArc(state + 1); arc++) {
                if (code(arc) == tailMark) {
                    addTagsThenTails(heads.of(state), bilingual.target(arc));
                } else {
                    heads.addArc(heads.of(state), arc);
                }
            }
            allowMoreTags(state, heads.of(state), heads);
        }

        /**
         * As in lt-trim, the tails of one head share their tags wherever these end in the same state. So a dictionary
         * with {@code a# b<n>} and {@code a# c<adj>} also lets {@code a<adj># b} through.
         */
        private void addTagsThenTails(int head, int tailStart) {
            Copy tags = new Copy(tailStart, paths.newState());
            paths.addEmptyArc(head, tags.of(tailStart));
            SortedMap<Integer, IntList> tailEndsOfFinal = new TreeMap<>();
            Set<Integer> copied = new HashSet<>();
            for (int tailEnd : reach(IntList.of(tailStart), false)) {
                for (int state : copyTags(tailEnd, tags, copied)) {
                    if (bilingual.isFinal(state)) {
                        tailEndsOfFinal
                                .computeIfAbsent(state, none -> new IntArrayList())
                                .add(tailEnd);
                    }
                }
            }
            tailEndsOfFinal.forEach((state, tailEnds) -> addTails(tags.of(state), tailStart, tailEnds));
        }

        /** Copies the tags that follow a tail to the start of {@code tags}. Gives the states that they pass. */
        private IntList copyTags(int tailEnd, Copy tags, Set<Integer> copied) {
            int start = tags.of(tags.originals.getInt(0));
            IntList afterFirstTag = new IntArrayList();
            for (int arc = bilingual.firstArc(tailEnd); arc < bilingual.firstArc(tailEnd + 1); arc++) {
                if (codes.isTag(code(arc))) {
                    tags.addArc(start, arc);
                    afterFirstTag.add(bilingual.target(arc));
                }
            }
            allowMoreTags(tailEnd, start, tags);
            IntList passed = reach(afterFirstTag, true);
            for (int state : passed) {
                if (copied.add(state)) {
                    for (int arc = bilingual.firstArc(state); arc < bilingual.firstArc(state + 1); arc++) {
                        tags.addArc(tags.of(state), arc);
                    }
                    allowMoreTags(state, tags.of(state), tags);
                }
            }
            passed.add(tailEnd);
            return passed;
        }

        private void addTails(int from, int tailStart, IntList tailEnds) {
            Copy tails = new Copy(tailStart, paths.newState());
            paths.addArc(from, tailMark, 0, tails.of(tailStart));
            for (int i = 0; i < tails.originals.size(); i++) {
                int state = tails.originals.getInt(i);
                for (int arc = bilingual.firstArc(state); arc < bilingual.firstArc(state + 1); arc++) {
                    if (!codes.isTag(code(arc))) {
                        tails.addArc(tails.of(state), arc);
                    }
                }
            }
            for (int tailEnd : tailEnds) {
                paths.setFinal(tails.of(tailEnd));
            }
        }

        private void allowMoreTags(int state, int from, Copy copy) {
            if (bilingual.isFinal(state)) {
                paths.addArc(from, SymbolCodes.ANY_TAG, 0, copy.of(state));
            }
        }

        /** These states and all that follow them, once each. */
        private IntList reach(IntList starts, boolean throughTags) {
            Set<Integer> seen = new LinkedHashSet<>(starts);
            IntList reached = new IntArrayList(seen);
            for (int i = 0; i < reached.size(); i++) {
                int state = reached.getInt(i);
                for (int arc = bilingual.firstArc(state); arc < bilingual.firstArc(state + 1); arc++) {
                    if ((throughTags || !codes.isTag(code(arc))) && seen.add(bilingual.target(arc))) {
                        reached.add(bilingual.target(arc));
                    }
                }
            }
            return reached;
        }

        private int code(int arc) {
            return codeOfLabel[bilingual.label(arc)];
        }

        /** Some states of the bilingual dictionary, copied as they are met. */
        private final class Copy {
            final IntList originals = new IntArrayList();
            final Int2IntOpenHashMap copies = new Int2IntOpenHashMap();

            Copy(int original, int copy) {
                originals.add(original);
                copies.put(original, copy);
            }

            int of(int original) {
                if (!copies.containsKey(original)) {
                    originals.add(original);
                    copies.put(original, paths.newState());
                }
                return copies.get(original);
            }

            void addArc(int from, int originalArc) {
                paths.addArc(from, code(originalArc), 0, of(bilingual.target(originalArc)));
            }
        }
    }
}
