package org.pairwright.learn.entries;

import java.util.List;
import org.pairwright.pair.edit.Additions;

/**
 * An entry as the pair will hold it.
 *
 * @param today the word's present translations; empty if it has none
 * @param notes what was guessed, and what the entry overrides, a sentence each
 */
record Coding(Additions additions, String today, List<String> notes) {}
