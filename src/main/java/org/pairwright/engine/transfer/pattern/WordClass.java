package org.pairwright.engine.transfer.pattern;

import java.util.BitSet;

/** The words that no pattern tells apart. An automaton makes one object for each class. */
public final class WordClass {
    final int number;
    final BitSet shapes;

    WordClass(int number, BitSet shapes) {
        this.number = number;
        this.shapes = shapes;
    }

    /** Whether its words have one of these shapes. */
    public boolean fits(BitSet category) {
        return shapes.intersects(category);
    }
}
