package org.pairwright.engine.fst.build;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Set;
import java.util.stream.IntStream;
import org.pairwright.engine.fst.Alphabet;
import org.pairwright.engine.fst.Transducer;

/**
 * Walks a section of an analyser and what is {@link Translatable} side by side, and keeps the paths that end in both.
 * After a {@code +} the next word is matched from the start, and a {@code #} goes back to the word before the first
 * {@code +}, whose tail it begins. As in lt-trim, a word before a {@code +} need only begin like a translatable one.
 */
final class Trimmer {
    private static final Set<String> BOUNDARIES = Set.of("<$>", "<$_>", "<$->");
    private static final Set<String> COMPOUND_MARKS = Set.of("<compound-only-L>", "<compound-R>");

    private enum Output {
        SYMBOL,
        SKIPPED,
        JOIN,
        TAIL,
        BOUNDARY
    }

    private final Transducer section;
    private final Transducer translatable;
    private final SymbolCodes codes;
    private final Output[] outputOfLabel;
    private final int[] codeOfLabel;
    private final boolean hasOneFinal;
    /** Elsewhere the first word is forgotten, or a {@code +} in a regular expression would square the places. */
    private final BitSet beforeTails = new BitSet();

    private final Automaton kept = new Automaton();

    /**
     * A place is a state of the section, one of the translatable words, and the one to go back to at a {@code #}. Until
     * a {@code +} is met, the third moves with the second.
     */
    private final SequenceTable places = new SequenceTable();

    private final int[] place = new int[3];
    private final IntArrayList stateOfPlace = new IntArrayList();
    private final IntArrayList waiting = new IntArrayList();
    private final BitSet visited = new BitSet();

    private int from;
    private int word;
    private int firstWord;

    private Trimmer(Transducer section, Alphabet alphabet, Translatable words) {
        this.section = section;
        translatable = words.paths();
        codes = words.codes();
        outputOfLabel = new Output[alphabet.labelCount()];
        codeOfLabel = new int[alphabet.labelCount()];
        Arrays.setAll(outputOfLabel, label -> classify(alphabet.output(label), alphabet));
        Arrays.setAll(codeOfLabel, label -> codes.of(alphabet.output(label), alphabet));
        hasOneFinal = IntStream.range(0, section.stateCount())
                        .filter(section::isFinal)
                        .count()
                == 1;
        findStatesBeforeTails();
    }

    static Transducer trim(Transducer section, Alphabet alphabet, Translatable words) {
        return new Trimmer(section, alphabet, words).run();
    }

    private static Output classify(int symbol, Alphabet alphabet) {
        if (symbol >= 0) {
            return switch (symbol) {
                case 0 -> Output.SKIPPED;
                case '+' -> Output.JOIN;
                case '#' -> Output.TAIL;
                default -> Output.SYMBOL;
            };
        }
        String tag = alphabet.tag(symbol);
        return BOUNDARIES.contains(tag)
                ? Output.BOUNDARY
                : COMPOUND_MARKS.contains(tag) ? Output.SKIPPED : Output.SYMBOL;
    }

    private void findStatesBeforeTails() {
        for (int known = -1; beforeTails.cardinality() > known; ) {
            known = beforeTails.cardinality();
            for (int state = section.stateCount() - 1; state >= 0; state--) {
                for (int arc = section.firstArc(state); arc < section.firstArc(state + 1); arc++) {
                    if (outputOfLabel[section.label(arc)] == Output.TAIL || beforeTails.get(section.target(arc))) {
                        beforeTails.set(state);
                    }
                }
            }
        }
    }

    private Transducer run() {
        waiting.add(number(section.initial(), translatable.initial(), translatable.initial()));
        stateOfPlace.add(Automaton.INITIAL);
        while (!waiting.isEmpty()) {
            int next = waiting.popInt();
            if (!visited.get(next)) {
                visited.set(next);
                visit(next);
            }
        }
        return kept.minimal();
    }

    private void visit(int visiting) {
        int state = places.value(places.start(visiting));
        word = places.value(places.start(visiting) + 1);
        firstWord = places.value(places.start(visiting) + 2);
        from = stateOfPlace.getInt(visiting);
        if (section.isFinal(state) && translatable.isFinal(word)) {
            kept.setFinal(from);
        }
        match(Automaton.EMPTY, Automaton.EMPTY, Automaton.EMPTY, 0, state);
        for (int arc = section.firstArc(state); arc < section.firstArc(state + 1); arc++) {
            follow(state, arc);
        }
    }

    private void follow(int state, int arc) {
        int label = section.label(arc);
        int target = section.target(arc);
        double weight = section.weight(arc);
        switch (outputOfLabel[label]) {
            case SYMBOL -> matchOutput(label, weight, target);
            case SKIPPED -> step(label, weight, target, word, firstWord);
            case JOIN -> {
                step(label, weight, target, translatable.initial(), firstWord);
                // The + may also be part of a lemma.
                matchOutput(label, weight, target);
            }
            case TAIL -> {
                returnToFirstWord(state);
                matchOutput(label, weight, target);
            }
            case BOUNDARY -> {
                int reached = step(label, weight, target, translatable.initial(), firstWord);
                if (hasOneFinal && section.isFinal(target)) {
                    kept.setFinal(reached);
                }
            }
        }
    }

    /**
     * In lt-trim the return holds for the state's remaining arcs too, and the place that it leads to, if not yet met,
     * shares its state with this one. Both can change which analyses stay.
     */
    private void returnToFirstWord(int state) {
        word = firstWord;
        if (number(state, word, word) == stateOfPlace.size()) {
            stateOfPlace.add(from);
        }
    }

    private void matchOutput(int label, double weight, int target) {
        int code = codeOfLabel[label];
        if (code == SymbolCodes.ANY_TAG) {
            match(SymbolCodes.ANY_TAG, codes.firstCharacter() - 1, label, weight, target);
            return;
        }
        match(code, code, label, weight, target);
        if (code == SymbolCodes.ANY_CHARACTER) {
            match(codes.firstCharacter(), Integer.MAX_VALUE, label, weight, target);
        }
        int wildcard = codes.isTag(code) ? SymbolCodes.ANY_TAG : SymbolCodes.ANY_CHARACTER;
        match(wildcard, wildcard, label, weight, target);
    }

    /** Steps along each arc of the translatable word whose code is in a range. */
    private void match(int lowest, int highest, int label, double weight, int target) {
        int end = translatable.firstArc(word + 1);
        for (int arc = firstArcFrom(lowest); arc < end && translatable.label(arc) <= highest; arc++) {
            int next = translatable.target(arc);
            step(label, weight, target, next, firstWord == word ? next : firstWord);
        }
    }

    private int firstArcFrom(int code) {
        int low = translatable.firstArc(word);
        int high = translatable.firstArc(word + 1);
        while (low < high) {
            int middle = (low + high) >>> 1;
            if (translatable.label(middle) < code) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        return low;
    }

    private int step(int label, double weight, int state, int nextWord, int nextFirstWord) {
        int next = number(state, nextWord, beforeTails.get(state) ? nextFirstWord : nextWord);
        if (next == stateOfPlace.size()) {
            stateOfPlace.add(kept.newState());
        }
        if (!visited.get(next)) {
            waiting.add(next);
        }
        int to = stateOfPlace.getInt(next);
        kept.addArc(from, label, weight, to);
        return to;
    }

    private int number(int state, int wordState, int firstWordState) {
        place[0] = state;
        place[1] = wordState;
        place[2] = firstWordState;
        return places.number(place, place.length);
    }
}
