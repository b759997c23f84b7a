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

    private final BinaryInput in;
    private final Alphabet alphabet;
    private final WordPatterns patterns = new WordPatterns();
    private final Actions actions = new Actions();
    private final RuleAutomaton.Builder automaton = new RuleAutomaton.Builder();
    private final Transducer transducer;
    private final List<Rule> rules = new ArrayList<>();
    private final int[] stateOf;
    private final IntArrayList unvisited = new IntArrayList();
    private final Map<Integer, List<Outcome>> outcomesOf = new HashMap<>();
    private long stepsLeft;

    private CompiledRules(BinaryInput in) {
        this.in = in;
        alphabet = Alphabet.read(in);
        List<String> tags = alphabet.tags();
        int reserved = Symbols.RESERVED.size();
        if (tags.size() < reserved || !tags.subList(0, reserved).equals(Symbols.RESERVED)) {
            throw in.damaged();
        }
        tags.forEach(patterns::tag);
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
        return new CompiledRules(BinaryInput.open(file)).convert();
    }

    /** A record of 16 bytes, low byte first: the rule's number, padding, and the weight. */
    private void readWeight() {
        if ((int) Long.reverseBytes(in.readLong()) != rules.size() + 1) {
            throw in.damaged();
        }
        rules.add(Rule.compiled(Double.longBitsToDouble(Long.reverseBytes(in.readLong()))));
    }

    /** Such an automaton is a chain of states, some with a loop. */
    private int translationPattern(Transducer chain) {
        int pattern = WordPatterns.EMPTY;
        int state = chain.initial();
        for (int length = 0; length < chain.stateCount(); length++) {
            pattern = withLoop(pattern, chain, state);
            if (chain.isFinal(state)) {
                return patterns.use(pattern);
            }
            int arc = chain.firstArc(state);
            while (arc < chain.firstArc(state + 1) && chain.target(arc) == state) {
                arc++;
            }
            if (arc == chain.firstArc(state + 1)) {
                break;
            }
            int symbol = alphabet.input(chain.label(arc));
            pattern = symbol == 0 ? pattern : patterns.then(pattern, symbol);
            state = chain.target(arc);
        }
        throw in.damaged();
    }

    private int withLoop(int pattern, Transducer owner, int state) {
        for (int arc = owner.firstArc(state); arc < owner.firstArc(state + 1); arc++) {
            if (owner.target(arc) == state) {
                int symbol = alphabet.input(owner.label(arc));
                if (!WordPatterns.isWildcard(symbol)) {
                    throw in.damaged();
                }
                return patterns.thenAnyNumberOf(pattern, symbol);
            }
        }
        return pattern;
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
        int pattern = withLoop(prefix, transducer, state);
        for (int arc = transducer.firstArc(state); arc < transducer.firstArc(state + 1); arc++) {
            int symbol = alphabet.input(transducer.label(arc));
            int target = transducer.target(arc);
            if (symbol == Symbols.WORD_END) {
                endWord(source, pattern, target);
            } else if (symbol == Symbols.STREAM_START) {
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

    private void readKeys(int state, StringBuilder key, int length, List<Outcome> outcomes) {
        spend(length);
        boolean startsWord = false;
        int keyLength = key.length();
        for (int arc = transducer.firstArc(state); arc < transducer.firstArc(state + 1); arc++) {
            if (alphabet.input(transducer.label(arc)) != 0) {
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
        if (length > LONGEST_WORD || stepsLeft-- < 0 || automaton.arcCount() > Expansion.LARGEST) {
            throw in.damaged();
        }
    }
}
