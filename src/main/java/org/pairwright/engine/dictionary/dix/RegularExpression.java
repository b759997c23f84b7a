package org.pairwright.engine.dictionary.dix;

import java.text.ParseException;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import org.pairwright.engine.fst.Transducer;
import org.pairwright.engine.fst.build.AlphabetBuilder;
import org.pairwright.engine.fst.build.Automaton;

/**
 * Compiles the text of a {@code <re>}: characters, classes, groups, {@code |}, {@code *}, {@code +} and {@code ?}. A
 * dot is an ordinary character, and a negated class holds only Latin-1.
 */
final class RegularExpression {
    private static final String RESERVED = "()[]*?+-^\\|";
    private static final int END = Integer.MAX_VALUE;
    private static final int LATIN_1_SIZE = 256;
    private static final int MAX_DEPTH = 200;

    private final int[] text;
    private final AlphabetBuilder alphabet;
    private final Automaton paths = new Automaton();
    private int position;

    /** The text is given as code points. */
    RegularExpression(int[] text, AlphabetBuilder alphabet) {
        this.text = text;
        this.alphabet = alphabet;
    }

    Transducer compile() throws ParseException {
        paths.setFinal(alternatives(Automaton.INITIAL, 0));
        return paths.minimal();
    }

    /** Tells whether compiling stopped at a {@code )} that closes nothing, as lttoolbox silently does. */
    boolean stoppedEarly() {
        return position < text.length;
    }

    private int alternatives(int from, int depth) throws ParseException {
        if (depth > MAX_DEPTH) {
            throw mistake("its groups are nested too deeply");
        }
        int end = paths.newState();
        do {
            int state = from;
            do {
                state = repetition(state, depth);
            } while (peek() != '|' && peek() != ')' && peek() != END);
            paths.addEmptyArc(state, end);
        } while (skip('|'));
        return end;
    }

    private int repetition(int from, int depth) throws ParseException {
        int start = paths.newState();
        paths.addEmptyArc(from, start);
        int last = item(start, depth);
        int end = paths.newState();
        paths.addEmptyArc(last, end);
        int operator = peek();
        if (skip('*') || skip('+') || skip('?')) {
            if (operator != '?') {
                paths.addEmptyArc(last, start);
            }
            if (operator != '+') {
                paths.addEmptyArc(from, end);
            }
        }
        return end;
    }

    private int item(int from, int depth) throws ParseException {
        if (skip('(')) {
            int end = alternatives(from, depth + 1);
            if (!skip(')')) {
                throw mistake("a ( is not closed");
            }
            return end;
        }
        int end = paths.newState();
        for (int symbol : skip('[') ? characterClass() : Set.of(character())) {
            paths.addArc(from, alphabet.label(symbol, symbol), 0, end);
        }
        return end;
    }

    private SortedSet<Integer> characterClass() throws ParseException {
        boolean negated = skip('^');
        SortedSet<Integer> members = new TreeSet<>();
        while (!skip(']')) {
            int first = character();
            int last = skip('-') ? character() : first;
            if (last < first) {
                throw mistake("a range runs backwards");
            }
            for (int member = first; member <= last; member++) {
                members.add(member);
            }
        }
        // The count starts at 0, which is no character at all: in lttoolbox a negated class also matches nothing.
        for (int other = 0; negated && other < LATIN_1_SIZE; other++) {
            if (!members.remove(other)) {
                members.add(other);
            }
        }
        SortedSet<Integer> matched = negated ? members.headSet(LATIN_1_SIZE) : members;
        if (matched.isEmpty()) {
            throw mistake("a class is empty");
        }
        return matched;
    }

    private int character() throws ParseException {
        boolean escaped = skip('\\');
        int character = peek();
        if (character == END) {
            throw mistake("it ends too soon");
        }
        if (escaped != (RESERVED.indexOf(character) >= 0)) {
            throw mistake(
                    escaped
                            ? "only " + RESERVED + " may follow a backslash"
                            : "the " + (char) character + " is out of place, or needs a backslash");
        }
        position++;
        return character;
    }

    private int peek() {
        return position < text.length ? text[position] : END;
    }

    private boolean skip(int expected) {
        boolean found = peek() == expected;
        position += found ? 1 : 0;
        return found;
    }

    private ParseException mistake(String reason) {
        return new ParseException(reason, position);
    }
}
