package org.pairwright.engine.selection;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.pairwright.engine.stage.ApertiumRelease;

/**
 * Finds the rules that match, a word at a time. Attempts that begin at word {@code n} form group {@code 2n}, and those
 * that begin there with {@code <begin/>} form group {@code 2n + 1}, which is the order that native tries them in.
 */
final class SelectionMatcher {
    private final RuleAutomaton automaton;
    private final Actions actions;
    private final List<Match> matches = new ArrayList<>();
    private final IntArrayList arcs = new IntArrayList();
    /** By best coverage, a rule that can end at a word from several starts matches once for each. */
    private final boolean everyStart;
    /** Apertium 3.9 compares all of a rule's matches, where 3.8 takes the earliest start. */
    private final boolean mixesStarts;

    private PartialMatches attempts;
    private PartialMatches extended;
    private boolean atStreamStart = true;

    SelectionMatcher(SelectionRules rules, SelectionOptions options) {
        everyStart = options.bestCoverage();
        mixesStarts = !everyStart && options.release().isAtLeast(ApertiumRelease.V3_9);
        automaton = rules.automaton();
        actions = rules.actions();
        attempts = new PartialMatches(rules);
        extended = new PartialMatches(rules);
    }

    void restart() {
        attempts.clear();
        atStreamStart = true;
    }

    /** The first word that a rule may yet act on, or {@code otherwise} if none is part-way through. */
    long firstUnsettled(long otherwise) {
        long first = otherwise;
        for (int attempt = 0; attempt < attempts.size(); attempt++) {
            int state = attempts.state(attempt);
            if (automaton.firstWordArc(state) < automaton.firstArc(state + 1)) {
                return Math.min(first, attempts.group(attempt) / 2);
            }
            if (mixesStarts && attempts.lastAction(attempt) != null) {
                first = Math.min(first, attempts.group(attempt) / 2 + 1);
            }
        }
        return first;
    }

    /**
     * Takes the next word, and gives the matches that end with it in the order that native adds their weights. Native
     * counts a rule once here. The list is valid until the next call.
     */
    List<Match> advance(TranslatedWord word, long position) {
        extended.clear();
        extendAll(word, position);
        for (int arc : word.openingArcs()) {
            follow(arc, 2 * position, null, position);
        }
        if (atStreamStart) {
            beginStream(2 * position + 1);
            extendAll(word, position);
        }
        PartialMatches spent = attempts;
        attempts = extended;
        extended = spent;
        matches.clear();
        collectMatches(attempts, position, 0);
        if (mixesStarts && word.hasEmptySource()) {
            repeatMatches(spent, position);
        }
        return matches;
    }

    /** At a word with no letters, Apertium 3.9 counts the last word's matches again, each moved on by one word. */
    private void repeatMatches(PartialMatches earlier, long position) {
        for (int state : automaton.openingStates()) {
            earlier.add(state, 2 * position, null);
        }
        collectMatches(earlier, position, 1);
    }

    private static @Nullable WordAction moved(@Nullable WordAction done, int words) {
        if (words == 0) {
            return done;
        }
        List<WordAction> all =
                Stream.iterate(done, Objects::nonNull, WordAction::earlier).toList();
        WordAction moved = null;
        for (int i = all.size() - 1; i >= 0; i--) {
            moved = new WordAction(all.get(i).position() + words, all.get(i).action(), moved);
        }
        return moved;
    }

    private void beginStream(long group) {
        atStreamStart = false;
        for (int state : automaton.openingStates()) {
            for (int arc = automaton.firstArc(state); arc < automaton.firstWordArc(state); arc++) {
                if (automaton.pattern(arc) == RuleAutomaton.BEGIN) {
                    attempts.add(automaton.target(arc), group, null);
                }
            }
        }
    }

    private void extendAll(TranslatedWord word, long position) {
        for (int attempt = 0; attempt < attempts.size(); attempt++) {
            arcs.clear();
            automaton.findArcs(attempts.state(attempt), word.sourcePatterns(), arcs);
            for (int i = 0; i < arcs.size(); i++) {
                follow(arcs.getInt(i), attempts.group(attempt), attempts.lastAction(attempt), position);
            }
        }
    }

    private void follow(int arc, long group, @Nullable WordAction earlier, long position) {
        int action = automaton.action(arc);
        extended.add(
                automaton.target(arc),
                group,
                action == Actions.SKIP ? earlier : new WordAction(position, action, earlier));
    }

    private void collectMatches(PartialMatches attempts, long position, int shift) {
        int groupStart = 0;
        for (int attempt = 0; attempt < attempts.size(); attempt++) {
            if (!mixesStarts && attempt > 0 && attempts.group(attempt) != attempts.group(attempt - 1)) {
                groupStart = matches.size();
            }
            int state = attempts.state(attempt);
            for (int arc = automaton.firstArc(state); arc < automaton.firstWordArc(state); arc++) {
                if (automaton.pattern(arc) == RuleAutomaton.ACCEPT) {
                    long first = attempts.group(attempt) / 2 + shift;
                    insert(
                            new Match(
                                    automaton.target(arc), first, position, moved(attempts.lastAction(attempt), shift)),
                            groupStart);
                }
            }
        }
    }

    private void insert(Match match, int groupStart) {
        int place = groupStart;
        for (int i = everyStart ? groupStart : 0; i < matches.size(); i++) {
            Match other = matches.get(i);
            if (other.rule() == match.rule()) {
                if (i >= groupStart && match.compareTo(other, actions) < 0) {
                    matches.set(i, match);
                }
                return;
            }
            if (i >= groupStart && precedes(other.rule(), match.rule())) {
                place = i + 1;
            }
        }
        matches.add(place, match);
    }

    /** Native orders rules by their numbers as text in angle brackets, so 10 comes before both 1 and 2. */
    static boolean precedes(int rule, int other) {
        long left = rule;
        long right = other;
        for (long limit = 10; limit <= Math.max(rule, other); limit *= 10) {
            left = rule < limit ? left * 10 + 9 : left;
            right = other < limit ? right * 10 + 9 : right;
        }
        return left == right ? rule > other : left < right;
    }
}
