package org.pairwright.engine.fst.build;

import org.pairwright.engine.fst.Alphabet;

/**
 * Gives the symbols of an analyser and of a bilingual dictionary common codes, ordered so that whatever a wildcard
 * matches is a range: nothing, the two wildcards, a tag that the analyser lacks, its tags, and then characters.
 */
final class SymbolCodes {
    static final int ANY_TAG = 1;
    static final int ANY_CHARACTER = 2;
    private static final int FOREIGN_TAG = 3;

    private final Alphabet analyser;

    SymbolCodes(Alphabet analyser) {
        this.analyser = analyser;
    }

    int firstCharacter() {
        return FOREIGN_TAG + analyser.tags().size() + 1;
    }

    boolean isTag(int code) {
        return code != Automaton.EMPTY && code < firstCharacter();
    }

    int ofCharacter(int character) {
        return firstCharacter() + character;
    }

    int of(int symbol, Alphabet alphabet) {
        if (symbol >= 0) {
            return symbol == 0 ? Automaton.EMPTY : ofCharacter(symbol);
        }
        String tag = alphabet.tag(symbol);
        return switch (tag) {
            case "<ANY_TAG>" -> ANY_TAG;
            case "<ANY_CHAR>" -> ANY_CHARACTER;
            default -> FOREIGN_TAG - analyser.symbol(tag);
        };
    }
}
