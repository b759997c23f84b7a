package org.pairwright.engine.recursive.program;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * The patterns of all rules, as one nondeterministic automaton that begins in state 0. It reads a word as {@code ^},
 * its characters in lower case, its tags and {@code $}, and a blank as a space. An arc with {@link #LOOKAHEAD} leads to
 * the words that may come next. It is not changed once it is built.
 */
public final class PatternGraph {
    /** A label is a character, one of these, or a tag's number below them. */
    public static final int NOTHING = 0;

    public static final int ANY_TAG = -1;
    public static final int ANY_CHARACTER = -2;
    public static final int LOOKAHEAD = -3;

    /** The pattern of the rule with this index ends in the state. */
    public record End(int state, int rule, double weight) {}

    private final Map<String, Integer> tags =
            new HashMap<>(Map.of("<ANY_TAG>", ANY_TAG, "<ANY_CHAR>", ANY_CHARACTER, "<LOOK:AHEAD>", LOOKAHEAD));
    private final List<End> ends = new ArrayList<>();

    /** The last arc of each state, or -1. */
    private final IntArrayList lastArcs = IntArrayList.of(-1);

    /** For each arc its label, its target and the arc before it in its state. */
    private final IntArrayList arcs = new IntArrayList();

    public int addState() {
        lastArcs.add(-1);
        return lastArcs.size() - 1;
    }

    /** Gives the target. */
    public int addArc(int from, int label, int to) {
        arcs.add(label);
        arcs.add(to);
        arcs.add(lastArcs.set(from, arcs.size() - 2));
        return to;
    }

    /** Adds an arc to a new state, and gives that. */
    public int addStep(int from, int label) {
        return addArc(from, label, addState());
    }

    /** The label of a tag such as {@code <n>}. */
    public int addTag(String tag) {
        return tags.computeIfAbsent(tag, added -> -1 - tags.size());
    }

    public void addEnd(End end) {
        ends.add(end);
    }

    /** Adds the paths of a word with one of the shapes, and gives the state after them. */
    public int addWord(int from, List<WordShape> shapes) {
        int opened = addStep(from, '^');
        int closed = addState();
        for (WordShape shape : shapes) {
            int state = addState();
            for (String lemma : shape.lemmas()) {
                addArc(addLemma(opened, lemma.isEmpty() ? "*" : lemma), NOTHING, state);
            }
            for (List<String> place : shape.tags()) {
                int after = addState();
                for (String row : place) {
                    addArc(addTags(state, row), NOTHING, after);
                }
                state = after;
            }
            addArc(state, '$', closed);
        }
        return closed;
    }

    public int addLoop(int from, int entry, int label) {
        int state = addStep(from, entry);
        return addArc(state, label, state);
    }

    private int addLemma(int from, String lemma) {
        int state = from;
        int i = 0;
        while (i < lemma.length()) {
            char c = lemma.charAt(i++);
            if (c == '*') {
                state = addLoop(state, ANY_CHARACTER, ANY_CHARACTER);
            } else {
                state = addStep(state, c == '\\' && i < lemma.length() ? lemma.charAt(i++) : c);
            }
        }
        return state;
    }

    private int addTags(int from, String row) {
        if (row.equals(WordShape.ANY) || row.equals(WordShape.SOME)) {
            return addLoop(from, row.equals(WordShape.ANY) ? NOTHING : ANY_TAG, ANY_TAG);
        }
        int state = from;
        for (String tag : row.split("\\.", 0)) {
            state = tag.isEmpty() ? state : addStep(state, addTag("<" + tag + ">"));
        }
        return state;
    }

    public int stateCount() {
        return lastArcs.size();
    }

    /** The label of each tag that some pattern names. */
    public Map<String, Integer> tags() {
        return Collections.unmodifiableMap(tags);
    }

    public List<End> ends() {
        return Collections.unmodifiableList(ends);
    }

    /** Gives -1 if the state has none. */
    public int firstArc(int state) {
        return lastArcs.getInt(state);
    }

    /** Gives -1 after a state's last arc. */
    public int nextArc(int arc) {
        return arcs.getInt(arc + 2);
    }

    public int label(int arc) {
        return arcs.getInt(arc);
    }

    public int target(int arc) {
        return arcs.getInt(arc + 1);
    }

    boolean isSameAs(PatternGraph other) {
        return arcs.equals(other.arcs)
                && lastArcs.equals(other.lastArcs)
                && tags.equals(other.tags)
                && ends.equals(other.ends);
    }
}
