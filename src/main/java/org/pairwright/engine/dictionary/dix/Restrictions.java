package org.pairwright.engine.dictionary.dix;

import it.unimi.dsi.fastutil.ints.IntList;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.IntFunction;
import org.pairwright.engine.fst.Alphabet;
import org.pairwright.engine.fst.CompiledDictionary;
import org.pairwright.engine.fst.Transducer;
import org.pairwright.engine.fst.build.AlphabetBuilder;
import org.pairwright.engine.fst.build.Automaton;
import org.pairwright.engine.fst.build.Dictionaries;
import org.pairwright.engine.fst.build.Relabelling;

/** {@code lt-restrict}: picks one direction and variant out of a dictionary compiled {@link Direction#UNRESTRICTED}. */
public final class Restrictions {
    private Restrictions() {}

    /**
     * Takes the direction and the four names from the options.
     *
     * @param minimize {@code -m}
     */
    public static CompiledDictionary apply(CompiledDictionary unrestricted, DixOptions options, boolean minimize) {
        Alphabet before = unrestricted.alphabet();
        AlphabetBuilder alphabet = new AlphabetBuilder(before);
        boolean backwards = options.direction() == Direction.RIGHT_TO_LEFT;
        Map<String, String> chosen = Map.of(
                "r", backwards ? "RL" : "LR",
                "alt", options.alternative(),
                "v", options.variant(),
                "vl", options.leftVariant(),
                "vr", options.rightVariant());
        IntFunction<IntList> replacement = label -> {
            int left = before.input(label);
            int right = before.output(label);
            String[] restriction = left < 0 && left == right ? nameAndValue(before.tag(left)) : new String[0];
            String wanted = restriction.length == 2 ? chosen.get(restriction[0]) : null;
            if (wanted == null) {
                return IntList.of(backwards ? alphabet.label(right, left) : label);
            }
            boolean holds = wanted.equals(restriction[1]) || (restriction[0].equals("v") && wanted.isEmpty());
            return holds ? IntList.of(Automaton.EMPTY) : IntList.of();
        };
        SortedMap<String, Transducer> sections = new TreeMap<>(unrestricted.sections());
        sections.replaceAll((name, section) -> {
            Transducer restricted = Relabelling.apply(section, replacement);
            return minimize ? Automaton.of(restricted).minimal() : restricted;
        });
        return new CompiledDictionary(Dictionaries.asRewritten(unrestricted.letters()), alphabet.build(), sections);
    }

    private static String[] nameAndValue(String tag) {
        return tag.substring(1, tag.length() - 1).split(":", 2);
    }
}
