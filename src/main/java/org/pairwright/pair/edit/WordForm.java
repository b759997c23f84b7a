package org.pairwright.pair.edit;

/** One form of a word, such as {@code houses} with {@code house<n><pl>}. Both are stream text. */
public record WordForm(String surface, String lexical) {}
