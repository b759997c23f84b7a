package org.pairwright.pair.check;

import org.pairwright.pair.language.Grammar;

/** The editor's grammars, widened to all that the compilers and Apertium's preprocessors read. */
final class Grammars {
    static final Grammar TRANSFER = new Grammar("rules", "transfer", "rules-accepted");
    static final Grammar INTERCHUNK = new Grammar("rules", "interchunk", "rules-accepted");
    static final Grammar POSTCHUNK = new Grammar("rules", "postchunk", "rules-accepted");
    static final Grammar SELECTION = new Grammar("selection", "selection-accepted");
    static final Grammar DICTIONARY = new Grammar("dictionary", "dictionary-accepted");
    static final Grammar MODES = new Grammar("modes");

    private Grammars() {}
}
