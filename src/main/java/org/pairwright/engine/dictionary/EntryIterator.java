package org.pairwright.engine.dictionary;

import java.util.ArrayDeque;
import java.util.BitSet;
import java.util.Deque;
import java.util.Iterator;
import java.util.NoSuchElementException;
import org.jspecify.annotations.Nullable;
import org.pairwright.engine.stage.Lexicon;

/** Lists, depth first, the entries that go on from a state of a section. */
final class EntryIterator implements Iterator<Lexicon.Entry> {
    /** Words never come in such numbers that differ in single characters; a regular expression's may be billions. */
    private static final int MOST_LOOKALIKES = 500;

    /** A state on the present path, the arcs still to take from it, and the lengths of the texts up to it. */
    private static final class Visit {
        final int inputLength;
        final int outputLength;
        final int state;
        /** How many paths pass through the very same states as this one. */
        int lookalikes = 1;

        int arc;
        int endArc;

        Visit(Section section, int state, int inputLength, int outputLength) {
            this.state = state;
            this.inputLength = inputLength;
            this.outputLength = outputLength;
            arc = section.firstArc(state);
            endArc = section.firstArc(state + 1);
        }
    }

    private final SymbolTable symbols;
    private final Section section;
    private final BitSet allowed;
    private final StringBuilder input = new StringBuilder();
    private final StringBuilder output = new StringBuilder();
    private final Deque<Visit> path = new ArrayDeque<>();
    private Lexicon.@Nullable Entry found;
    private boolean isSimple;
    private boolean endsAtTag;

    private EntryIterator(SymbolTable symbols, Section section) {
        this.symbols = symbols;
        this.section = section;
        allowed = section.loopFreeStates();
    }

    static EntryIterator of(SymbolTable symbols, Section section) {
        EntryIterator entries = new EntryIterator(symbols, section);
        entries.enter(section.initial());
        return entries;
    }

    /** Goes on only with a tag. The arcs that read nothing are left out, as the walk has branches for them. */
    static EntryIterator afterLemma(SymbolTable symbols, String lemma, Branch branch) {
        EntryIterator entries = after(symbols, lemma, branch);
        entries.path.element().endArc = branch.section().firstArc(branch.state(), 0);
        return entries;
    }

    /** Goes on from where a walk over this input has got to. */
    static EntryIterator after(SymbolTable symbols, String input, Branch branch) {
        EntryIterator entries = new EntryIterator(symbols, branch.section());
        entries.input.append(input);
        for (int symbol : branch.output()) {
            symbols.appendEscaped(entries.output, symbol);
        }
        entries.enter(branch.state());
        return entries;
    }

    /** Leaves out the entries that go on with a joined word or a queue. */
    EntryIterator simple() {
        isSimple = true;
        return this;
    }

    /** Cuts each entry short after the first tag of its input, and leaves out those that have a digit before it. */
    EntryIterator upToFirstTag() {
        endsAtTag = true;
        return this;
    }

    @Override
    public boolean hasNext() {
        while (found == null && !path.isEmpty()) {
            Visit visit = path.element();
            if (visit.arc == visit.endArc) {
                path.pop();
            } else {
                take(visit.arc++, visit);
            }
        }
        return found != null;
    }

    @Override
    public Lexicon.Entry next() {
        Lexicon.Entry entry = hasNext() ? found : null;
        if (entry == null) {
            throw new NoSuchElementException();
        }
        found = null;
        return entry;
    }

    private void take(int arc, Visit from) {
        if (isSimple && (section.input(arc) == '+' || section.input(arc) == '#')) {
            return;
        }
        // Dates and numbers that are written with paradigms can be most of a dictionary.
        if (endsAtTag && section.input(arc) >= '0' && section.input(arc) <= '9') {
            return;
        }
        int lookalikes = from.lookalikes * arcsBetween(from.state, section.target(arc));
        if (allowed.get(section.target(arc)) && lookalikes <= MOST_LOOKALIKES) {
            input.setLength(from.inputLength);
            output.setLength(from.outputLength);
            symbols.appendEscaped(input, section.input(arc));
            symbols.appendEscaped(output, section.output(arc));
            if (endsAtTag && section.input(arc) < 0) {
                found = new Lexicon.Entry(input.toString(), output.toString());
            } else {
                enter(section.target(arc)).lookalikes = lookalikes;
            }
        }
    }

    private int arcsBetween(int state, int target) {
        int count = 0;
        for (int arc = section.firstArc(state); arc < section.firstArc(state + 1); arc++) {
            count += section.target(arc) == target ? 1 : 0;
        }
        return count;
    }

    private Visit enter(int state) {
        Visit visit = new Visit(section, state, input.length(), output.length());
        path.push(visit);
        if (section.isFinal(state)) {
            found = new Lexicon.Entry(input.toString(), output.toString());
        }
        return visit;
    }
}
