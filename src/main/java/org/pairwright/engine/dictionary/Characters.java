package org.pairwright.engine.dictionary;

import org.pairwright.engine.stream.LetterCase;
import org.pairwright.engine.stream.Unicode;

/** Classes of characters as lttoolbox sees them. A symbol that is a tag belongs to none. */
final class Characters {
    private Characters() {}

    /** Unlike Java's white space, this includes the no-break spaces and U+0085. */
    static boolean isSpace(int symbol) {
        if (symbol < 0x85) {
            return (symbol >= 0x1c && symbol <= ' ') || (symbol >= '\t' && symbol <= '\r');
        }
        return symbol == 0x85 || Character.isSpaceChar(symbol);
    }

    /** Looks at one UTF-16 unit, as lt-proc does, so a capital outside the Basic Multilingual Plane is none. */
    static boolean isCapitalAt(CharSequence text, int index) {
        return index < text.length() && LetterCase.isCapital(text.charAt(index));
    }

    static boolean isCombiningMark(int symbol) {
        return switch (Unicode.type(symbol)) {
            case Character.NON_SPACING_MARK, Character.COMBINING_SPACING_MARK, Character.ENCLOSING_MARK -> true;
            default -> false;
        };
    }
}
