package org.pairwright.engine.dictionary;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import org.pairwright.engine.stream.Unicode;
import org.pairwright.source.InputException;
import org.pairwright.source.Xml;
import org.pairwright.source.XmlElement;

/**
 * The liberties that analysis takes with characters.
 *
 * @param ignored characters that are dropped from the text
 * @param restored for a character of the text, the others that it may stand for, such as {@code é} for {@code e}
 */
public record CharacterOptions(Set<Integer> ignored, Map<Integer, Set<Integer>> restored) {
    private static final int SOFT_HYPHEN = 0xAD;

    public static final CharacterOptions DEFAULT = new CharacterOptions(Set.of(SOFT_HYPHEN), Map.of());

    public CharacterOptions {
        ignored = Set.copyOf(ignored);
        restored = Map.copyOf(restored);
    }

    /** An ICX file brings the soft hyphen with it in any case. Otherwise an RCX file turns it off. */
    static CharacterOptions read(List<Path> icxFiles, List<Path> rcxFiles, boolean ignoreSoftHyphen) {
        Set<Integer> ignored = new HashSet<>();
        if (!icxFiles.isEmpty() || (ignoreSoftHyphen && rcxFiles.isEmpty())) {
            ignored.add(SOFT_HYPHEN);
        }
        for (Path file : icxFiles) {
            ignored.addAll(characters(root(file, "ignored-chars"), "char"));
        }
        Map<Integer, Set<Integer>> restored = new HashMap<>();
        for (Path file : rcxFiles) {
            for (XmlElement plain : children(root(file, "restore-chars"), "char")) {
                for (int other : characters(plain, "restore-char")) {
                    restored.computeIfAbsent(character(plain), key -> new HashSet<>())
                            .add(other);
                }
            }
        }
        restored.replaceAll((plain, others) -> Set.copyOf(others));
        return new CharacterOptions(ignored, restored);
    }

    /** Reads a character of the text, or anything that it may stand for. */
    Walk read(Walk walk, int symbol, CaseMatching matching) {
        Set<Integer> listed = restored.get(symbol);
        if (listed == null) {
            return walk.read(symbol, matching);
        }
        SortedSet<Integer> others = new TreeSet<>(listed);
        if (symbol <= 'Z' && walk.mayLower(symbol, matching)) { // here lt-proc lowers only ASCII
            int small = Unicode.lower(symbol);
            others.add(small);
            others.addAll(restored.getOrDefault(small, Set.of()));
        }
        return walk.readAny(symbol, others);
    }

    private static XmlElement root(Path file, String name) {
        return expect(Xml.read(file), name);
    }

    private static List<XmlElement> children(XmlElement parent, String name) {
        return parent.children().stream().map(child -> expect(child, name)).toList();
    }

    private static List<Integer> characters(XmlElement parent, String name) {
        return children(parent, name).stream().map(CharacterOptions::character).toList();
    }

    private static XmlElement expect(XmlElement element, String name) {
        if (!element.is(name)) {
            throw new InputException(
                    element.at(), "<" + element.name() + "> does not belong here.", "Use <" + name + ">.");
        }
        return element;
    }

    /** Only the first UTF-16 unit counts for lt-proc. */
    private static int character(XmlElement element) {
        String value = element.attribute("value", "");
        if (value.isEmpty()) {
            throw new InputException(
                    element.at(), "<" + element.name() + "> names no character.", "Give it one, as in value=\"e\".");
        }
        return value.charAt(0);
    }
}
