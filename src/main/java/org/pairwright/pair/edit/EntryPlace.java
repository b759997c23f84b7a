package org.pairwright.pair.edit;

/** Where in a dictionary a new entry goes. In either place it stands beside its alphabetical neighbour. */
public enum EntryPlace {
    /** Among the dictionary's own entries. */
    AMONG_ALL,

    /** In the section {@code reviewed}, so that its readings follow those that its forms have already, as in an overlay. */
    OWN_SECTION
}
