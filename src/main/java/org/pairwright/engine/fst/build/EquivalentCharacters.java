package org.pairwright.engine.fst.build;

import java.util.List;
import java.util.Map;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;
import org.pairwright.source.InputException;
import org.pairwright.source.XmlElement;

/** An ACX file: for a character of a dictionary, the others that may stand for it in a text. */
public final class EquivalentCharacters {
    public static final EquivalentCharacters NONE = new EquivalentCharacters(Map.of());

    private final Map<Integer, List<Integer>> equivalents;

    private EquivalentCharacters(Map<Integer, List<Integer>> equivalents) {
        this.equivalents = equivalents;
    }

    /** When a character is listed twice its first list holds, as in lttoolbox. */
    public static EquivalentCharacters read(XmlElement root) {
        Map<Integer, List<Integer>> equivalents = new TreeMap<>();
        for (XmlElement listed : root.children()) {
            int character = character(listed, "char");
            SortedSet<Integer> others = new TreeSet<>();
            for (XmlElement other : listed.children()) {
                others.add(character(other, "equiv-char"));
            }
            if (!others.isEmpty()) {
                equivalents.putIfAbsent(character, List.copyOf(others));
            }
        }
        return new EquivalentCharacters(equivalents);
    }

    public boolean isEmpty() {
        return equivalents.isEmpty();
    }

    /** In the order of their code points. */
    public List<Integer> of(int symbol) {
        return equivalents.getOrDefault(symbol, List.of());
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof EquivalentCharacters that && equivalents.equals(that.equivalents);
    }

    @Override
    public int hashCode() {
        return equivalents.hashCode();
    }

    /** The same for equal lists, so it can be part of a cache's key. */
    @Override
    public String toString() {
        return equivalents.toString();
    }

    private static int character(XmlElement element, String expected) {
        if (!element.is(expected)) {
            throw new InputException(
                    element.at(), "<" + element.name() + "> cannot stand here.", "Write <" + expected + ">.");
        }
        String value = element.attribute("value", "");
        if (value.codePointCount(0, value.length()) != 1) {
            throw new InputException(
                    element.at(), "The value \"" + value + "\" is not one character.", "Give exactly one.");
        }
        return value.codePointAt(0);
    }
}
