package org.pairwright.engine.dictionary.dix;

import java.text.ParseException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.pairwright.engine.fst.Transducer;
import org.pairwright.engine.fst.build.AlphabetBuilder;
import org.pairwright.engine.fst.build.Automaton;
import org.pairwright.engine.fst.build.EquivalentCharacters;
import org.pairwright.source.XmlElement;

/**
 * Adds entries to a section or paradigm. They share their beginnings as in a trie, and in just the places where they do
 * in lttoolbox, because that shows: a shared arc keeps the weight of the first entry that needed it, and with an ACX file
 * entries that differ by equivalent characters share their endings.
 */
final class EntryWriter {
    private record CompiledExpression(Transducer paths, PathStart opening) {}

    private final AlphabetBuilder alphabet;
    private final EquivalentCharacters equivalents;
    private final @Nullable Wildcards wildcards;
    private final DixDiagnostics problems;
    private final Map<String, CompiledExpression> expressions = new HashMap<>();

    EntryWriter(
            AlphabetBuilder alphabet,
            EquivalentCharacters equivalents,
            @Nullable Wildcards wildcards,
            DixDiagnostics problems) {
        this.alphabet = alphabet;
        this.equivalents = equivalents;
        this.wildcards = wildcards;
        this.problems = problems;
    }

    /** Adds an entry, and tells how its input can begin. */
    PathStart add(List<EntryPart> parts, EntrySet set) {
        PathStart opening = PathStart.NOTHING;
        int state = Automaton.INITIAL;
        for (int i = 0; i < parts.size(); i++) {
            if (parts.get(i) instanceof EntryPart.Pair pair) {
                opening = opening.then(pair.opening());
                state = addPair(pair, state, set.paths);
            } else if (parts.get(i) instanceof EntryPart.Paradigm paradigm) {
                opening = opening.then(paradigm.opening());
                if (i == parts.size() - 1) {
                    set.paths.addEmptyArc(state, suffixStart(paradigm, set));
                    return opening;
                }
                state = i == 0 ? prefixEnd(paradigm, set) : paradigm.appendTo(set.paths, state);
            } else {
                CompiledExpression expression = compiled(((EntryPart.Expression) parts.get(i)).source());
                if (expression == null) {
                    return PathStart.SOUND;
                }
                opening = opening.then(expression.opening());
                state = set.paths.append(state, expression.paths());
            }
        }
        set.paths.setFinal(state);
        return opening;
    }

    /** Tells how an entry's input can begin, without adding it. */
    PathStart openingOf(List<EntryPart> parts) {
        PathStart opening = PathStart.NOTHING;
        for (EntryPart part : parts) {
            if (part instanceof EntryPart.Pair pair) {
                opening = opening.then(pair.opening());
            } else if (part instanceof EntryPart.Paradigm paradigm) {
                opening = opening.then(paradigm.opening());
            } else {
                CompiledExpression expression = compiled(((EntryPart.Expression) part).source());
                opening = opening.then(expression == null ? PathStart.SOUND : expression.opening());
            }
        }
        return opening;
    }

    private int addPair(EntryPart.Pair pair, int from, Automaton paths) {
        int length = Math.max(pair.input.length, pair.output.length);
        if (length == 0) {
            int next = paths.newState();
            paths.addEmptyArc(from, next);
            return next;
        }
        int state = from;
        for (int i = 0; i < length; i++) {
            int input = i < pair.input.length ? pair.input[i] : 0;
            int output = i < pair.output.length ? pair.output[i] : 0;
            state = addStep(paths, state, input, output, i == length - 1 ? pair.weight : 0);
        }
        return state;
    }

    private int addStep(Automaton paths, int from, int input, int output, double weight) {
        int label = alphabet.label(input, output);
        int to = paths.extend(from, label, weight);
        if (wildcards != null && wildcards.repeats(label, alphabet)) {
            paths.addArcOnce(to, label, 0, to);
        }
        if (!equivalents.isEmpty()) {
            for (int equivalent : equivalents.of(input)) {
                paths.addArcOnce(from, alphabet.label(equivalent, output), weight, to);
            }
        }
        return to;
    }

    private static int suffixStart(EntryPart.Paradigm paradigm, EntrySet set) {
        Integer start = set.suffixStarts.get(paradigm.name());
        if (start == null) {
            start = set.paths.newState();
            set.paths.setFinal(set.paths.append(start, paradigm.paths()));
            set.suffixStarts.put(paradigm.name(), start);
        }
        return start;
    }

    private static int prefixEnd(EntryPart.Paradigm paradigm, EntrySet set) {
        return set.prefixEnds == null
                ? paradigm.appendTo(set.paths, Automaton.INITIAL)
                : set.prefixEnds.computeIfAbsent(
                        paradigm.name(), name -> paradigm.appendTo(set.paths, Automaton.INITIAL));
    }

    private @Nullable CompiledExpression compiled(XmlElement source) {
        String text = source.text();
        CompiledExpression known = expressions.get(text);
        if (known != null) {
            return known;
        }
        try {
            RegularExpression expression =
                    new RegularExpression(text.codePoints().toArray(), alphabet);
            Transducer paths = expression.compile();
            if (expression.stoppedEarly()) {
                problems.warning(
                        source,
                        "This regular expression ends at a ) that closes nothing, and the rest is ignored.",
                        "Write \\) for the character.");
            }
            CompiledExpression compiled = new CompiledExpression(paths, PathStart.of(paths, alphabet));
            expressions.put(text, compiled);
            return compiled;
        } catch (ParseException e) {
            problems.error(
                    source,
                    "This regular expression is wrong: " + e.getMessage() + ".",
                    "Mend it near character " + (e.getErrorOffset() + 1) + ".");
            return null;
        }
    }
}
