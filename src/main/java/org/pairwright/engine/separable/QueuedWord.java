package org.pairwright.engine.separable;

import org.pairwright.engine.stream.Origin;

/**
 * A word that waits to be matched, with what stands before it.
 *
 * @param bound what its word-bound blank holds; empty if it has none
 * @param form empty where a word-bound blank has no word, which no entry matches across
 * @param index its place among the stage's input words, or that of the first word that it was made from
 */
record QueuedWord(String blank, String bound, String form, Origin origin, int index) {}
