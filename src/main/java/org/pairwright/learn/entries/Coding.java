package org.pairwright.learn.entries;

import java.util.List;
import org.pairwright.pair.edit.Additions;
import org.pairwright.pair.edit.NewWord;

/**
 * An entry as the pair will hold it.
 *
 * @param source the source word with the forms that the entry covers, whether it is new or not
 * @param today the word's present translations; empty if it has none
 * @param notes what was guessed, and what the entry overrides, a sentence each
 */
record Coding(Additions additions, NewWord source, String today, List<String> notes) {}
