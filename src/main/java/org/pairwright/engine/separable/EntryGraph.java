package org.pairwright.engine.separable;

import it.unimi.dsi.fastutil.ints.IntSet;
import java.util.stream.IntStream;
import org.pairwright.engine.dictionary.dix.Wildcards;
import org.pairwright.engine.fst.Alphabet;
import org.pairwright.engine.fst.CompiledDictionary;
import org.pairwright.engine.fst.Transducer;
import org.pairwright.engine.stream.Unicode;

/** A compiled dictionary as one graph, searched as it was stored. A place is a state of one of its sections. */
final class EntryGraph {
    private static final int[] NOTHING = {};

    final Alphabet alphabet;
    final Wildcards wildcards;
    private final Transducer[] sections;
    private final int slash;

    EntryGraph(CompiledDictionary dictionary) {
        alphabet = dictionary.alphabet();
        wildcards = Wildcards.of(alphabet);
        slash = alphabet.symbol(Wildcards.SLASH);
        // A dictionary of another type has no word boundaries, and so matches nothing.
        sections =
                wildcards.areDeclared() ? dictionary.sections().values().toArray(Transducer[]::new) : new Transducer[0];
    }

    int[] starts() {
        return IntStream.range(0, sections.length)
                .map(section -> sections[section].initial() * sections.length + section)
                .toArray();
    }

    /** The inputs of the arcs that can read a symbol, in native's order. Only the first is an exact match. */
    int[] inputsFor(int symbol) {
        if (symbol == WordSymbols.END) {
            return new int[] {wildcards.boundary(), wildcards.spacedBoundary(), wildcards.unspacedBoundary()};
        }
        if (symbol == WordSymbols.SLASH) {
            return slash == 0 ? NOTHING : new int[] {slash};
        }
        if (symbol < 0) {
            return new int[] {symbol, wildcards.anyTag()};
        }
        int small = Unicode.lower(symbol);
        return small == symbol
                ? new int[] {symbol, wildcards.anyCharacter()}
                : new int[] {symbol, small, wildcards.anyCharacter()};
    }

    /** Takes an arc's output symbol, its weight and the place that it leads to. */
    interface ArcVisitor {
        void visit(int output, double weight, int target);
    }

    /** Visits the arcs that read this input from a place, in native's order. */
    void follow(int place, int input, ArcVisitor visitor) {
        int index = place % sections.length;
        int state = place / sections.length;
        Transducer section = sections[index];
        for (int arc = section.firstArc(state), end = section.firstArc(state + 1); arc < end; arc++) {
            int label = section.label(arc);
            if (alphabet.input(label) == input) {
                visitor.visit(
                        alphabet.output(label), section.weight(arc), section.target(arc) * sections.length + index);
            }
        }
    }

    /** Adds all that can be read from a place. */
    void addInputs(int place, IntSet inputs) {
        Transducer section = sections[place % sections.length];
        int state = place / sections.length;
        for (int arc = section.firstArc(state); arc < section.firstArc(state + 1); arc++) {
            if (alphabet.input(section.label(arc)) != 0) {
                inputs.add(alphabet.input(section.label(arc)));
            }
        }
    }

    /** NaN where no entry ends. */
    double finalWeight(int place) {
        return sections[place % sections.length].finalWeight(place / sections.length);
    }
}
