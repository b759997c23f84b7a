package org.pairwright.engine.tagger;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import org.pairwright.engine.fst.Alphabet;
import org.pairwright.engine.fst.BinaryInput;
import org.pairwright.engine.fst.Transducer;
import org.pairwright.engine.stream.Unicode;

/** The tagset's patterns: an automaton over the letters and tags of a reading, whose final states name a label. */
public final class LabelPatterns {
    public static final int NO_LABEL = -1;

    private final Alphabet alphabet;
    private final Transducer automaton;
    private final int[] symbols;
    private final int[] labelOfState;
    private final int anyLetter;
    private final int anyTag;

    private LabelPatterns(Alphabet alphabet, Transducer automaton, int[] symbols, int[] labelOfState) {
        this.alphabet = alphabet;
        this.automaton = automaton;
        this.symbols = symbols;
        this.labelOfState = labelOfState;
        anyLetter = alphabet.symbol("<ANY_CHAR>");
        anyTag = alphabet.symbol("<ANY_TAG>");
    }

    static LabelPatterns read(BinaryInput in, int labels) {
        Alphabet alphabet = Alphabet.read(in);
        if (in.readNumber() != 1) {
            throw in.damaged();
        }
        in.readString();
        Transducer automaton = Transducer.read(in);
        int[] labelOfState = new int[automaton.stateCount()];
        Arrays.fill(labelOfState, NO_LABEL);
        for (int count = in.readCount(); count > 0; count--) {
            int state = in.readBelow(labelOfState.length);
            labelOfState[state] = in.readBelow(labels);
        }
        // Arcs carry bare symbols. Tags are negative, so each step between them is stored raised by the count of tags.
        int[] symbols = new int[automaton.arcCount()];
        for (int state = 0; state < automaton.stateCount(); state++) {
            int first = automaton.firstArc(state);
            for (int arc = first; arc < automaton.firstArc(state + 1); arc++) {
                symbols[arc] = automaton.label(arc)
                        - (arc - first + 1) * alphabet.tags().size();
            }
        }
        return new LabelPatterns(alphabet, automaton, symbols, labelOfState);
    }

    /** The same as a perceptron's model holds it: tags, pairs, start, final states, each state's arcs, and labels. */
    public static LabelPatterns read(SerialInput in, int labels) {
        Alphabet alphabet = new Alphabet(in.readList(in::readText), new int[0], new int[0]);
        in.readMap(in::readInt, in::readInt);
        int initial = in.readInt();
        in.readMap(in::readInt, in::readDouble);
        int[] firstArcs = new int[in.readCount() + 1];
        int[] labelOfState = new int[firstArcs.length - 1];
        IntArrayList symbols = new IntArrayList();
        IntArrayList targets = new IntArrayList();
        for (int state = 0; state < labelOfState.length; state++) {
            in.readInt();
            for (int count = in.readCount(); count > 0; count--) {
                symbols.add(in.readInt());
                targets.add(in.below(in.readInt(), labelOfState.length));
                in.readDouble();
            }
            firstArcs[state + 1] = symbols.size();
        }
        Arrays.fill(labelOfState, NO_LABEL);
        in.readMap(in::readInt, in::readInt)
                .forEach(
                        (state, label) -> labelOfState[in.below(state, labelOfState.length)] = in.below(label, labels));
        int[] arcs = symbols.toIntArray();
        Transducer automaton = new Transducer(
                in.below(initial, labelOfState.length),
                firstArcs,
                arcs,
                targets.toIntArray(),
                new double[0],
                new double[labelOfState.length]);
        return new LabelPatterns(alphabet, automaton, arcs, labelOfState);
    }

    /** The first label whose pattern fits the whole morpheme, or {@link #NO_LABEL}. */
    public int labelOf(StrictWord.Morpheme morpheme) {
        Walk walk = walk();
        for (int i = 0; i < morpheme.lemma().length(); i++) {
            walk.letter(morpheme.lemma().charAt(i));
        }
        for (String tag : morpheme.tags()) {
            walk.tag("<" + tag + ">");
        }
        return walk.label();
    }

    Walk walk() {
        return new Walk();
    }

    /** Where several arcs have the symbol, native follows only the one that its binary search meets. */
    private int arcOf(int state, int symbol) {
        return Arrays.binarySearch(symbols, automaton.firstArc(state), automaton.firstArc(state + 1), symbol);
    }

    /** The patterns that agree with what has been read so far. */
    final class Walk {
        private IntArrayList states = IntArrayList.of(automaton.initial());
        private IntArrayList reached = new IntArrayList();

        void restart() {
            states.clear();
            states.add(automaton.initial());
        }

        void letter(char letter) {
            step(Unicode.lower(letter), anyLetter);
        }

        void tag(String tag) {
            int symbol = alphabet.symbol(tag);
            step(symbol == 0 ? anyTag : symbol, anyTag);
        }

        boolean isStuck() {
            return states.isEmpty();
        }

        /** The first label whose pattern ends here, or {@link #NO_LABEL}. */
        int label() {
            int first = NO_LABEL;
            for (int i = 0; i < states.size(); i++) {
                int label = labelOfState[states.getInt(i)];
                if (label != NO_LABEL && (first == NO_LABEL || label < first)) {
                    first = label;
                }
            }
            return first;
        }

        private void step(int symbol, int wildcard) {
            reached.clear();
            for (int i = 0; i < states.size(); i++) {
                follow(arcOf(states.getInt(i), symbol));
                follow(arcOf(states.getInt(i), wildcard));
            }
            IntArrayList left = states;
            states = reached;
            reached = left;
        }

        private void follow(int arc) {
            if (arc >= 0 && !reached.contains(automaton.target(arc))) {
                reached.add(automaton.target(arc));
            }
        }
    }
}
