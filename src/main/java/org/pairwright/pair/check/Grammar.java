package org.pairwright.pair.check;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * What may stand where in a kind of file. It is written a line an element, as {@code name: content ; attributes}.
 * Content is a row of choices such as {@code a|b}, each with {@code ?}, {@code *} or {@code +} unless it comes once, or
 * {@code TEXT} among them. An attribute has {@code !} if it is required, and {@code =a|b} or {@code =NUMBER} if its
 * values are limited. Several names may share a line, and a later line replaces an earlier one.
 */
final class Grammar {
    static final String NUMBER = "NUMBER";
    private static final String TEXT = "TEXT";

    record Slot(List<String> names, boolean required, boolean repeats) {}

    /** No values means any. */
    record Attribute(boolean required, List<String> values) {}

    record Element(List<Slot> content, boolean holdsText, Map<String, Attribute> attributes) {
        List<String> childNames() {
            return content.stream().flatMap(slot -> slot.names().stream()).toList();
        }
    }

    private final Map<String, Element> elements = new HashMap<>();

    /** The {@code common} attributes are allowed on every element. */
    Grammar(String lines, String common) {
        for (String line : lines.lines().toList()) {
            String[] parts = line.split("[:;]", -1);
            Element element = element(parts[1], common + " " + (parts.length > 2 ? parts[2] : ""));
            words(parts[0]).forEach(name -> elements.put(name, element));
        }
    }

    @Nullable
    Element element(String name) {
        return elements.get(name);
    }

    private static Element element(String content, String attributes) {
        List<Slot> slots = words(content).stream()
                .filter(word -> !word.equals(TEXT))
                .map(word -> new Slot(
                        List.of(word.replaceAll("[?*+]", "").split("\\|", 0)),
                        !word.endsWith("?") && !word.endsWith("*"),
                        word.endsWith("*") || word.endsWith("+")))
                .toList();
        Map<String, Attribute> byName = new LinkedHashMap<>();
        for (String word : words(attributes)) {
            List<String> parts = List.of(word.replace("!", "").split("[=|]", 0));
            byName.put(parts.get(0), new Attribute(word.contains("!"), parts.subList(1, parts.size())));
        }
        return new Element(slots, content.contains(TEXT), byName);
    }

    private static List<String> words(String text) {
        return text.isBlank() ? List.of() : List.of(text.strip().split(" +", 0));
    }
}
