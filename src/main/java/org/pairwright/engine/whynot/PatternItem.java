package org.pairwright.engine.whynot;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;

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

    /** Where each item begins, and then where the last ends, if together they fill so many words; otherwise nothing. */
    static List<Integer> bounds(List<PatternItem> items, int words) {
        List<BitSet> starts = new ArrayList<>(List.of(only(0)));
        items.forEach(item -> starts.add(item.after(starts.get(starts.size() - 1))));
        if (!starts.get(items.size()).get(words)) {
            return List.of();
        }
        List<Integer> bounds = new ArrayList<>(List.of(words));
        for (int i = items.size() - 1; i >= 0; i--) {
            PatternItem item = items.get(i);
            int end = bounds.get(0);
            bounds.add(
                    0,
                    starts.get(i).stream()
                            .filter(start -> item.after(only(start)).get(end))
                            .max()
                            .orElseThrow());
        }
        return bounds;
    }

    private static BitSet only(int place) {
        BitSet places = new BitSet();
        places.set(place);
        return places;
    }
}
