package org.pairwright.corpus.align;

import java.util.Locale;

/** Ways to make one set of links out of those of the two directions. */
public enum Symmetrisation {
    /** Each target word has at most one link. */
    FORWARD,
    /** Each source word has at most one link. */
    BACKWARD,
    /** The surest links, one to one. */
    INTERSECTION,
    UNION,
    /** The intersection, grown by neighbouring links of the union that link a word not yet linked. */
    GROW_DIAG,
    /** As {@link #GROW_DIAG}, then links of the union between two words not yet linked. */
    GROW_DIAG_FINAL_AND;

    /** Such as {@code grow-diag-final-and}. */
    public String label() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    /** Takes, for each word of either side, the place of the word that it chose, or -1. */
    Links of(int[] targetOfSource, int[] sourceOfTarget) {
        GrowingLinks links = new GrowingLinks(targetOfSource, sourceOfTarget);
        links.take((i, j) -> switch (this) {
            case FORWARD -> sourceOfTarget[j] == i;
            case BACKWARD -> targetOfSource[i] == j;
            case UNION -> true;
            case INTERSECTION, GROW_DIAG, GROW_DIAG_FINAL_AND -> sourceOfTarget[j] == i && targetOfSource[i] == j;
        });
        if (this == GROW_DIAG || this == GROW_DIAG_FINAL_AND) {
            links.grow();
        }
        if (this == GROW_DIAG_FINAL_AND) {
            links.joinUnlinked();
        }
        return links.links();
    }
}
