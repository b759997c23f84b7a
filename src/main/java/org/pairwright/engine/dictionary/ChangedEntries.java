package org.pairwright.engine.dictionary;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;
import org.pairwright.engine.stream.Unicode;

/**
 * Finds how the inputs begin that two versions of a dictionary treat differently. It follows both from their initial
 * states, and then each arc that only one of them has, as far as it takes for a look-up to notice.
 */
final class ChangedEntries {
    /** An edit of a word takes about a dozen. Beyond this, most sentences have one of the words. */
    private static final int MOST_STEPS = 10_000;
    /** This many letters tell a word well enough. */
    private static final int LONGEST_BEGINNING = 16;

    /** A state of each version, and the first way found to them. */
    private static final class Twins {
        final int before;
        final int after;
        final @Nullable Twins parent;
        final int input;
        boolean hasOtherWays;

        Twins(int before, int after, @Nullable Twins parent, int input) {
            this.before = before;
            this.after = after;
            this.parent = parent;
            this.input = input;
        }
    }

    /** The first letters of an input in lower case, and where that input leads in the other version. */
    private record Way(String letters, Walk inOther) {
        Way read(int symbol) {
            return symbol == 0
                    ? this
                    : new Way(
                            Unicode.isLetter(symbol) ? letters + Character.toString(Unicode.lower(symbol)) : letters,
                            inOther.read(symbol, CaseMatching.EXACT));
        }
    }

    private final Dictionary before;
    private final Dictionary after;
    private final Set<String> beginnings = new TreeSet<>();
    private int steps;

    private ChangedEntries(Dictionary before, Dictionary after) {
        this.before = before;
        this.after = after;
    }

    /** Each is the letters before an input's first tag, in lower case. Nothing if the change may touch any word. */
    static Optional<Set<String>> between(Dictionary before, Dictionary after) {
        if (!before.hasAlphabetOf(after)) {
            return Optional.empty();
        }
        ChangedEntries search = new ChangedEntries(before, after);
        Set<String> names = new TreeSet<>(before.sectionNames());
        names.addAll(after.sectionNames());
        names.forEach(name -> search.compare(before.section(name), after.section(name)));
        return search.beginnings.contains("") ? Optional.empty() : Optional.of(search.beginnings);
    }

    private void compare(@Nullable Section was, @Nullable Section now) {
        if (was == null && now != null) {
            follow(now, now.initial(), new Way("", Walk.start(before)));
        } else if (was != null && now == null) {
            follow(was, was.initial(), new Way("", Walk.start(after)));
        } else if (was != null && now != null && !was.isSameAs(now)) {
            unlikeTwins(was, now).forEach(states -> noteDifferences(was, now, states));
        }
    }

    private static List<Twins> unlikeTwins(Section was, Section now) {
        List<Twins> unlike = new ArrayList<>();
        Map<Long, Twins> seen = new HashMap<>();
        Deque<Twins> unread = new ArrayDeque<>(List.of(new Twins(was.initial(), now.initial(), null, 0)));
        seen.put(key(was.initial(), now.initial()), unread.element());
        while (!unread.isEmpty()) {
            Twins states = unread.remove();
            boolean alike = endAlike(was, now, states) && arcCount(was, states.before) == arcCount(now, states.after);
            for (int arc = was.firstArc(states.before); arc < was.firstArc(states.before + 1); arc++) {
                int twin = twin(was, arc, now, states.after);
                alike &= twin >= 0 && twin - now.firstArc(states.after) == arc - was.firstArc(states.before);
                if (twin >= 0) {
                    Twins next = new Twins(was.target(arc), now.target(twin), states, was.input(arc));
                    Twins known = seen.putIfAbsent(key(next.before, next.after), next);
                    if (known == null) {
                        unread.add(next);
                    } else {
                        known.hasOtherWays = true;
                    }
                }
            }
            if (!alike) {
                unlike.add(states);
            }
        }
        return unlike;
    }

    private void noteDifferences(Section was, Section now, Twins states) {
        Deque<Integer> inputs = new ArrayDeque<>();
        boolean goesOn = true;
        for (Twins on = states; on != null; on = on.parent) {
            if (on.hasOtherWays) {
                beginnings.add("");
                return;
            }
            if (on.input < 0) {
                inputs.clear();
                goesOn = false;
            } else {
                inputs.addFirst(on.input);
            }
        }
        Way inBefore = new Way("", Walk.start(before));
        Way inAfter = new Way("", Walk.start(after));
        for (int input : inputs) {
            inBefore = inBefore.read(input);
            inAfter = inAfter.read(input);
        }
        if (goesOn && endAlike(was, now, states)) {
            followOwnArcs(was, states.before, now, states.after, inAfter);
            followOwnArcs(now, states.after, was, states.before, inBefore);
        } else {
            beginnings.add(inBefore.letters);
        }
    }

    /** Also those that have changed places, since the order of arcs is the order of readings. */
    private void followOwnArcs(Section section, int state, Section other, int otherState, Way way) {
        int furthest = -1;
        for (int arc = section.firstArc(state); arc < section.firstArc(state + 1); arc++) {
            int twin = twin(section, arc, other, otherState);
            if (twin < 0 || twin < furthest) {
                take(section, arc, way);
            }
            furthest = Math.max(furthest, twin);
        }
    }

    /** A way that neither ends an entry nor outlasts all of the other version's changes no look-up. */
    private void follow(Section section, int state, Way way) {
        if (section.isFinal(state) || !way.inOther.isAlive() || ++steps > MOST_STEPS) {
            beginnings.add(steps > MOST_STEPS ? "" : way.letters);
            return;
        }
        for (int arc = section.firstArc(state); arc < section.firstArc(state + 1); arc++) {
            take(section, arc, way);
        }
    }

    private void take(Section section, int arc, Way way) {
        if (section.input(arc) < 0 || way.letters.length() >= LONGEST_BEGINNING) {
            beginnings.add(way.letters);
        } else {
            follow(section, section.target(arc), way.read(section.input(arc)));
        }
    }

    private static boolean endAlike(Section was, Section now, Twins states) {
        return Double.compare(was.finalWeight(states.before), now.finalWeight(states.after)) == 0;
    }

    /** The other section's arc from that state that reads, writes and weighs the same; or -1. */
    private static int twin(Section section, int arc, Section other, int state) {
        int input = section.input(arc);
        for (int twin = other.firstArc(state, input);
                twin < other.firstArc(state + 1) && other.input(twin) == input;
                twin++) {
            if (other.output(twin) == section.output(arc) && other.weight(twin) == section.weight(arc)) {
                return twin;
            }
        }
        return -1;
    }

    private static int arcCount(Section section, int state) {
        return section.firstArc(state + 1) - section.firstArc(state);
    }

    private static long key(int before, int after) {
        return (((long) before << Integer.SIZE) | after) * 0x9E3779B97F4A7C15L;
    }
}
