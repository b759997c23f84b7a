package org.pairwright.engine.selection;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.pairwright.engine.fst.Alphabet;
import org.pairwright.engine.fst.BinaryInput;
import org.pairwright.engine.fst.Transducer;
import org.pairwright.source.InputException;
import org.pairwright.source.SourceLocation;

/**
 * Reads what {@code lrx-comp} writes: an alphabet, a named automaton for the translations of each action, the rules as
 * one transducer, and their weights. That transducer reads a word letter by letter, then a word end, then writes the
 * action's key; after a rule's last word it reads one more word end and writes the rule's number. Every path from one
 * word's start to the next becomes one arc of a {@link RuleAutomaton}.
 */
final class CompiledRules {
    /** Real files need far less. A damaged one can have cycles, or more paths than could ever be walked. */
    private static final int LONGEST_WORD = 1500;

    private static final int STEPS_PER_ARC = 5000;

    /** What follows a word end: an action and the transducer's state after it. */
    private record Outcome(int action, int state) {}

    private final Path file;
    private final BinaryInput in;
    private final Alphabet alphabet;
    /** Our symbol for each of the file's tags. Older compilers reserved fewer. */
    private final int[] tagSymbols;

    private final WordPatterns patterns = new WordPatterns();
    private final Actions actions = new Actions();
    private final RuleAutomaton.Builder automaton = new RuleAutomaton.Builder();
    private final Transducer transducer;
    private final List<RuleInfo> rules = new ArrayList<>();
    private final int[] stateOf;
    private final IntArrayList unvisited = new IntArrayList();
    private final Map<Integer, List<Outcome>> outcomesOf = new HashMap<>();
    private final int skip;
    private long stepsLeft;

    private CompiledRules(Path file) {
        this.file = file;
        in = BinaryInput.open(file);
        alphabet = Alphabet.read(in);
        if (alphabet.symbol("<select>") == 0) {
            throw in.damaged();
        }
        skip = alphabet.symbol("<skip>");
        tagSymbols = alphabet.tags().stream().mapToInt(patterns::tag).toArray();
        for (int count = in.readCount(); count > 0; count--) {
            actions.define(in.readString(), translationPattern(Transducer.read(in, alphabet)));
        }
        in.readString();
        transducer = Transducer.read(in, alphabet);
        while (!in.atEnd()) {
            readWeight();
        }
        stateOf = new int[transducer.stateCount()];
        stepsLeft = (long) STEPS_PER_ARC * transducer.arcCount();
    }

    static SelectionRules read(Path file) {
        return new CompiledRules(file).convert();
    }

    /** A record of 16 bytes, low byte first: the rule's number, padding, and the weight. */
    private void readWeight() {
        if ((int) Long.reverseBytes(in.readLong()) != rules.size() + 1) {
            throw in.damaged();
        }
        rules.add(RuleInfo.compiled(rules.size() + 1, Double.longBitsToDouble(Long.reverseBytes(in.readLong()))));
    }

    /** Such an automaton is a chain of states. A loop is an arc to itself or, from older compilers, a free step back. */
    private int translationPattern(Transducer chain) {
        int pattern = WordPatterns.EMPTY;
        int state = chain.initial();
        int symbol = 0;
        while (true) {
            int onward = -1;
            for (int arc = chain.firstArc(state); arc < chain.firstArc(state + 1); arc++) {
                if (chain.target(arc) > state) {
                    onward = arc;
                } else {
                    pattern = withLoop(pattern, chain.target(arc) == state ? input(chain, arc) : symbol);
                }
            }
            if (chain.isFinal(state)) {
                return patterns.use(pattern);
            }
            if (onward < 0) {
                throw in.damaged();
            }
            symbol = input(chain, onward);
            pattern = symbol == 0 ? pattern : patterns.then(pattern, symbol);
            state = chain.target(onward);
        }
    }

    private int withLoop(int pattern, int symbol) {
        if (!WordPatterns.isWildcard(symbol)) {
            throw in.damaged();
        }
        return patterns.thenAnyNumberOf(pattern, symbol);
    }

    private int input(Transducer owner, int arc) {
        int symbol = alphabet.input(owner.label(arc));
        return symbol < 0 ? tagSymbols[-1 - symbol] : symbol;
    }

    private SelectionRules convert() {
        readWords(RuleAutomaton.START, transducer.initial(), WordPatterns.EMPTY, 0);
        while (!unvisited.isEmpty()) {
            int wordStart = unvisited.popInt();
            readWords(stateOf[wordStart], wordStart, WordPatterns.EMPTY, 0);
        }
        return new SelectionRules(patterns, actions, automaton.build(), rules, List.of());
    }

    private int stateFor(int wordStart) {
        if (stateOf[wordStart] == 0) {
            stateOf[wordStart] = automaton.newState();
            unvisited.add(wordStart);
        }
        return stateOf[wordStart];
    }

    /** Adds an arc from {@code source} for each way to finish the word that has been read as far as {@code state}. */
    private void readWords(int source, int state, int prefix, int length) {
        spend(length);
        int pattern = prefix;
        for (int arc = transducer.firstArc(state); arc < transducer.firstArc(state + 1); arc++) {
            if (transducer.target(arc) == state) {
                pattern = withLoop(pattern, input(transducer, arc));
            }
        }
        for (int arc = transducer.firstArc(state); arc < transducer.firstArc(state + 1); arc++) {
            int symbol = input(transducer, arc);
            int target = transducer.target(arc);
            if (symbol == SelectionSymbols.WORD_END) {
                endWord(source, pattern, target);
            } else if (symbol == SelectionSymbols.STREAM_START) {
                automaton.link(source, RuleAutomaton.BEGIN, stateFor(target));
            } else if (symbol != 0 && target != state) {
                readWords(source, target, patterns.then(pattern, symbol), length + 1);
            }
        }
    }

    private void endWord(int source, int pattern, int afterEnd) {
        for (int arc = transducer.firstArc(afterEnd); arc < transducer.firstArc(afterEnd + 1); arc++) {
            if (transducer.isFinal(transducer.target(arc))) {
                automaton.link(source, RuleAutomaton.ACCEPT, ruleNumber(alphabet.output(transducer.label(arc))));
            }
        }
        int afterSkip = afterSkip(afterEnd);
        if (afterSkip >= 0) {
            spend(0);
            automaton.addArc(source, patterns.use(pattern), Actions.SKIP, stateFor(afterSkip));
            return;
        }
        List<Outcome> outcomes = outcomesOf.get(afterEnd);
        if (outcomes == null) {
            outcomes = new ArrayList<>();
            readKeys(afterEnd, new StringBuilder(), 0, outcomes);
            outcomesOf.put(afterEnd, outcomes);
        }
        for (Outcome outcome : outcomes) {
            spend(0);
            automaton.addArc(source, patterns.use(pattern), outcome.action(), stateFor(outcome.state()));
        }
    }

    /** Most words are only context. Gives the next word's start if skipping is all that can follow the state, or -1. */
    private int afterSkip(int state) {
        int only = transducer.firstArc(state);
        if (transducer.firstArc(state + 1) != only + 1
                || input(transducer, only) != 0
                || alphabet.output(transducer.label(only)) != skip) {
            return -1;
        }
        int next = transducer.target(only);
        for (int arc = transducer.firstArc(next); arc < transducer.firstArc(next + 1); arc++) {
            if (input(transducer, arc) == 0) {
                return -1;
            }
        }
        return transducer.firstArc(next) < transducer.firstArc(next + 1) ? next : -1;
    }

    private void readKeys(int state, StringBuilder key, int length, List<Outcome> outcomes) {
        spend(length);
        boolean startsWord = false;
        int keyLength = key.length();
        for (int arc = transducer.firstArc(state); arc < transducer.firstArc(state + 1); arc++) {
            if (input(transducer, arc) != 0) {
                startsWord = true;
            } else {
                int symbol = alphabet.output(transducer.label(arc));
                key.append(symbol < 0 ? alphabet.tag(symbol) : Actions.spell(symbol));
                readKeys(transducer.target(arc), key, length + 1, outcomes);
                key.setLength(keyLength);
            }
        }
        if (startsWord) {
            outcomes.add(new Outcome(actions.number(key.toString()), state));
        }
    }

    private int ruleNumber(int symbol) {
        String tag = symbol < 0 ? alphabet.tag(symbol) : "<>";
        try {
            int number = Integer.parseInt(tag, 1, tag.length() - 1, 10);
            if (number < 1 || number > rules.size()) {
                throw in.damaged();
            }
            return number;
        } catch (NumberFormatException e) {
            throw in.damaged();
        }
    }

    private void spend(int length) {
        if (length > LONGEST_WORD || stepsLeft-- < 0 || automaton.arcCount() > ExpansionLimit.LARGEST) {
            throw new InputException(
                    SourceLocation.of(file),
                    "The rules go round in a loop: the file is damaged, or an older lrx-comp made it.",
                    "Build it again, or use its .lrx source.");
        }
    }
}
