package org.pairwright.learn.entries.grammar;

/** What a word does when its phrase inflects. */
public enum Role {
    HEAD,
    AGREES,
    FIXED
}
