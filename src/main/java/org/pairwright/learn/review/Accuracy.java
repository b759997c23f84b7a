package org.pairwright.learn.review;

/** How surely a candidate's numbers are those of accepting it, from the least. */
public enum Accuracy {
    /** It was tried on a sample, or by a short cut that leaves out a part of what accepting does. */
    ESTIMATE,

    /** It was tried on every sentence that it can change, by a short cut that does all that accepting does. */
    EXACT,

    /** The pair was built from the very texts that accepting writes. */
    AS_WRITTEN
}
