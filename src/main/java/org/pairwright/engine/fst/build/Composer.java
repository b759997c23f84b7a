package org.pairwright.engine.fst.build;

import it.unimi.dsi.fastutil.longs.Long2IntOpenHashMap;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.util.BitSet;
import org.pairwright.engine.fst.Alphabet;
import org.pairwright.engine.fst.Transducer;

/**
 * Walks a section and a second transducer side by side, and gives the second what the section writes. Places are visited
 * in the order in which lt-compose visits them, since that numbers the new labels, and so orders the readings.
 */
final class Composer {
    private final Transducer section;
    private final Alphabet own;
    private final Transducer second;
    private final Alphabet other;
    private final AlphabetBuilder labels;
    private final boolean inverted;
    private final boolean anywhere;
    private final Automaton composed = new Automaton();
    /** A place is a state of each, the section's in the upper half. */
    private final Long2IntOpenHashMap stateOfPlace = new Long2IntOpenHashMap();

    private final LongArrayList waiting = new LongArrayList();
    private final BitSet visited = new BitSet();

    Composer(
            Transducer section,
            Alphabet own,
            Transducer second,
            Alphabet other,
            AlphabetBuilder labels,
            boolean inverted,
            boolean anywhere) {
        this.section = section;
        this.own = own;
        this.second = second;
        this.other = other;
        this.labels = labels;
        this.inverted = inverted;
        this.anywhere = anywhere;
    }

    Transducer run() {
        waiting.add((long) section.initial() << Integer.SIZE | second.initial());
        stateOfPlace.put(waiting.getLong(0), Automaton.INITIAL);
        while (!waiting.isEmpty()) {
            long place = waiting.popLong();
            int from = stateOfPlace.get(place);
            if (!visited.get(from)) {
                visited.set(from);
                visit(from, (int) (place >>> Integer.SIZE), (int) place);
            }
        }
        return composed.minimal();
    }

    private void visit(int from, int state, int inSecond) {
        boolean mayPassBy = anywhere && inSecond == second.initial();
        if (section.isFinal(state) && (mayPassBy || second.isFinal(inSecond))) {
            composed.setFinal(from);
        }
        int first = second.firstArc(inSecond);
        int end = second.firstArc(inSecond + 1);
        for (int next = first; next < end; next++) {
            if (other.input(second.label(next)) == 0) {
                step(from, label(0, next), second.weight(next), state, second.target(next));
            }
        }
        for (int arc = section.firstArc(state); arc < section.firstArc(state + 1); arc++) {
            int label = section.label(arc);
            int kept = inverted ? own.output(label) : own.input(label);
            int handedOn = inverted ? own.input(label) : own.output(label);
            for (int next = first; next < end; next++) {
                if (fits(handedOn, other.input(second.label(next)))) {
                    step(
                            from,
                            label(kept, next),
                            section.weight(arc) + second.weight(next),
                            section.target(arc),
                            second.target(next));
                }
            }
            if (mayPassBy || handedOn == 0) {
                step(from, label, section.weight(arc), section.target(arc), inSecond);
            }
        }
    }

    private boolean fits(int symbol, int wanted) {
        if (symbol == 0 || wanted == 0 || (symbol > 0 && wanted > 0)) {
            return symbol == wanted && wanted != 0;
        }
        String tag = symbol < 0 ? own.tag(symbol) : "";
        String wantedTag = wanted < 0 ? other.tag(wanted) : "";
        return tag.equals(wantedTag)
                || tag.equals(wanted < 0 ? "<ANY_TAG>" : "<ANY_CHAR>")
                || wantedTag.equals(symbol < 0 ? "<ANY_TAG>" : "<ANY_CHAR>");
    }

    /** As in lt-compose, a tag that the first dictionary does not declare is left out. */
    private int label(int kept, int arcOfSecond) {
        int written = other.output(second.label(arcOfSecond));
        int symbol = written < 0 ? own.symbol(other.tag(written)) : written;
        return inverted ? labels.label(symbol, kept) : labels.label(kept, symbol);
    }

    private void step(int from, int label, double weight, int state, int inSecond) {
        long place = (long) state << Integer.SIZE | inSecond;
        int to = stateOfPlace.computeIfAbsent(place, (long unseen) -> composed.newState());
        if (!visited.get(to)) {
            waiting.add(place);
        }
        composed.addArc(from, label, weight, to);
    }
}
