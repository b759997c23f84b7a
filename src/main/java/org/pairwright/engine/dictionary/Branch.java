package org.pairwright.engine.dictionary;

import org.jspecify.annotations.Nullable;

/**
 * One way through a section for the input so far. Branches share the beginnings of their outputs.
 *
 * @param symbol the last symbol of the output, which is 0 where an arc read a symbol and wrote none
 * @param previous holds the rest of the output; null when there is no output yet
 * @param inexact whether some character matched only in another case or form
 */
record Branch(
        Section section, int state, int symbol, @Nullable Branch previous, double weight, boolean inexact) {
    static Branch start(Section section) {
        return new Branch(section, section.initial(), 0, null, 0, false);
    }

    Branch follow(int arc, int output, boolean inexactly) {
        return new Branch(
                section, section.target(arc), output, this, weight + section.weight(arc), inexact || inexactly);
    }

    /** Follows an arc that reads nothing. If it writes nothing either, lt-proc does not count its weight. */
    Branch slide(int arc) {
        int output = section.output(arc);
        return output == 0
                ? new Branch(section, section.target(arc), symbol, previous, weight, inexact)
                : follow(arc, output, false);
    }

    /** Goes on from the place of another branch, after writing a separator. */
    Branch jumpTo(Branch place, int separator) {
        return new Branch(place.section, place.state, separator, this, weight, inexact);
    }

    boolean isFinal() {
        return section.isFinal(state);
    }

    double finalWeight() {
        return weight + section.finalWeight(state);
    }

    boolean wrote(int wanted) {
        return wroteSince(wanted, Integer.MAX_VALUE);
    }

    /** Whether the output has the wanted symbol after its last separator. */
    boolean wroteSince(int wanted, int separator) {
        for (Branch at = this; at.previous != null && at.symbol != separator; at = at.previous) {
            if (at.symbol == wanted) {
                return true;
            }
        }
        return false;
    }

    int[] output() {
        int length = 0;
        for (Branch at = this; at.previous != null; at = at.previous) {
            length++;
        }
        int[] output = new int[length];
        for (Branch at = this; at.previous != null; at = at.previous) {
            output[--length] = at.symbol;
        }
        return output;
    }
}
