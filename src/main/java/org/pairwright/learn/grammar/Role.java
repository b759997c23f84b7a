package org.pairwright.learn.grammar;

/** What a word does when its phrase inflects. */
public enum Role {
    HEAD,
    AGREES,
    FIXED
}
