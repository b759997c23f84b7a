package org.pairwright.engine.capitals;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntOpenHashSet;
import it.unimi.dsi.fastutil.ints.IntSet;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.ObjIntConsumer;
import org.pairwright.engine.fst.Alphabet;
import org.pairwright.engine.fst.Transducer;
import org.pairwright.engine.stream.Escapes;
import org.pairwright.engine.stream.LetterCase;
import org.pairwright.engine.stream.Memo;

/**
 * Capitalisation rules as the transducer that {@code apertium-compile-caps} writes, taken a word at a time. It reads
 * a word as {@code Aa/aa/lemma<tags>/surface} and a word end, then writes a {@link CaseChoice}. After a rule's last
 * word it reads one more word end, and writes the rule's number from 0. Threads share it.
 */
final class CaseAutomaton {
    static final String ANY_TAG = "<ANY_TAG>";
    static final String ANY_LETTER = "<ANY_CHAR>";
    static final String ANY_UPPER = "<ANY_UPPER>";
    static final String ANY_LOWER = "<ANY_LOWER>";
    static final String WORD_END = "<$>";
    static final String TEXT_START = "<$$>";
    /** Stands for a tag that no rule names. */
    private static final int OTHER_TAG = Integer.MIN_VALUE;

    /** One way to read a word. */
    record Move(CaseChoice choice, int state) {}

    private final Alphabet alphabet;
    private final Transducer transducer;
    private final int ruleCount;
    private final Memo<Map<Integer, List<Move>>> moves = new Memo<>(word -> new ConcurrentHashMap<>(2));
    private final Map<Integer, List<Integer>> endings = new ConcurrentHashMap<>();

    CaseAutomaton(Alphabet alphabet, Transducer transducer, int ruleCount) {
        this.alphabet = alphabet;
        this.transducer = transducer;
        this.ruleCount = ruleCount;
    }

    int initial() {
        return transducer.initial();
    }

    /** Where the rules go on that ask for the start of the text. */
    IntSet afterTextStart() {
        return after(closure(IntSet.of(initial())), named(TEXT_START));
    }

    List<Move> moves(int state, GeneratedWord word) {
        return moves.get(word.key()).computeIfAbsent(state, from -> read(from, word));
    }

    /** The rules, counted from 0, that are complete in this state. */
    List<Integer> endingAt(int state) {
        return endings.computeIfAbsent(state, from -> {
            List<Integer> rules = new ArrayList<>();
            afterWordEnd(closure(IntSet.of(from)), (tag, target) -> {
                int rule = tag.matches("<\\d{1,9}>") ? Integer.parseInt(tag, 1, tag.length() - 1, 10) : ruleCount;
                if (rule < ruleCount) {
                    rules.add(rule);
                }
            });
            return List.copyOf(rules);
        });
    }

    private List<Move> read(int state, GeneratedWord word) {
        IntSet states = closure(IntSet.of(state));
        for (char letter : word.sourceCase().toCharArray()) {
            states = letter == '/' ? after(states, '/') : afterLetter(states, letter);
        }
        for (String part : List.of(word.lexicalForm(), word.surface())) {
            states = after(states, '/');
            for (String symbol : states.isEmpty() ? List.<String>of() : Escapes.symbols(part)) {
                // Apertium takes a character above U+FFFF for a tag.
                states = symbol.length() == 1
                        ? afterLetter(states, symbol.charAt(0))
                        : after(states, named(symbol), named(ANY_TAG));
            }
        }
        List<Move> found = new ArrayList<>();
        afterWordEnd(
                states,
                (tag, target) -> CaseChoice.ofTag(tag).ifPresent(choice -> found.add(new Move(choice, target))));
        return List.copyOf(found);
    }

    private void afterWordEnd(IntSet states, ObjIntConsumer<String> written) {
        for (int state : after(states, named(WORD_END)).toIntArray()) {
            for (int arc = transducer.firstArc(state); arc < transducer.firstArc(state + 1); arc++) {
                int label = transducer.label(arc);
                if (alphabet.input(label) == 0 && alphabet.output(label) < 0) {
                    written.accept(alphabet.tag(alphabet.output(label)), transducer.target(arc));
                }
            }
        }
    }

    private IntSet afterLetter(IntSet states, char letter) {
        return after(states, letter, named(ANY_LETTER), named(LetterCase.isCapital(letter) ? ANY_UPPER : ANY_LOWER));
    }

    private IntSet after(IntSet states, int... symbols) {
        IntSet reached = new IntOpenHashSet();
        for (int state : states.toIntArray()) {
            for (int arc = transducer.firstArc(state); arc < transducer.firstArc(state + 1); arc++) {
                for (int symbol : symbols) {
                    if (alphabet.input(transducer.label(arc)) == symbol) {
                        reached.add(transducer.target(arc));
                    }
                }
            }
        }
        return closure(reached);
    }

    /** With all that arcs lead to which neither read nor write. */
    private IntSet closure(IntSet states) {
        IntSet all = new IntOpenHashSet(states);
        IntArrayList unread = new IntArrayList(states);
        while (!unread.isEmpty()) {
            int state = unread.popInt();
            for (int arc = transducer.firstArc(state); arc < transducer.firstArc(state + 1); arc++) {
                int label = transducer.label(arc);
                if (alphabet.input(label) == 0 && alphabet.output(label) == 0 && all.add(transducer.target(arc))) {
                    unread.add(transducer.target(arc));
                }
            }
        }
        return all;
    }

    private int named(String tag) {
        int symbol = alphabet.symbol(tag);
        return symbol == 0 ? OTHER_TAG : symbol;
    }
}
