package org.pairwright.engine.separable;

/**
 * The switches of {@code lsx-proc}.
 *
 * @param dictionaryCase {@code -w}: do not copy the first word's capitals
 * @param repeats {@code -r}: try the entries again on what they wrote
 * @param hasReadings {@code -p}: words have several readings, and an entry may begin at any of them
 * @param keepsFormatting since 3.9, a word that an entry only copies keeps its word-bound blank to itself
 */
public record SeparableOptions(boolean dictionaryCase, boolean repeats, boolean hasReadings, boolean keepsFormatting) {}
