package org.pairwright.engine.trace;

import java.util.BitSet;

/** One item of a rule's pattern, set against the words of one text. A place is the number of the word after it. */
public interface PatternItem {
    /** The item as a linguist would read it. */
    String name();

    /** Whether it is the word that the rule decides about, and not just context. */
    boolean isFocus();

    /** The places where the item can end, if it begins at one of these. */
    BitSet after(BitSet starts);

    /** Says why it cannot begin at this word. */
    Mismatch mismatch(int word);
}
