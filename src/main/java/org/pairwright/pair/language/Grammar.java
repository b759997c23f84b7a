package org.pairwright.pair.language;

import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.pairwright.source.Resources;

/**
 * The elements of one language, read from {@code resources/language/*.grammar}. A later line replaces an earlier one.
 *
 * <pre>
 * GROUP = element element ...
 * element | children | attributes | purpose
 * </pre>
 *
 * A child is an element or a group, perhaps followed by {@code ?}, {@code *} or {@code +}. An attribute is its name,
 * then {@code !} if it is required, then {@code =a,b} for fixed values, {@code +kind} if it defines a name,
 * {@code @kind} if it uses one, or a colon and one of {@link AttributeSpec.Open}.
 */
public final class Grammar {
    private final Map<String, ElementSpec> elements = new HashMap<>();

    public Grammar(String... files) {
        List<String> lines = Stream.of(files)
                .flatMap(file -> Resources.text("language/" + file + ".grammar").lines())
                .filter(line -> !line.isBlank() && !line.startsWith("#"))
                .toList();
        Map<String, List<String>> groups = new HashMap<>();
        lines.stream()
                .filter(line -> !line.contains("|"))
                .map(Grammar::words)
                .forEach(words -> groups.put(words.get(0), words.subList(2, words.size())));
        lines.stream()
                .filter(line -> line.contains("|"))
                .map(line -> element(line.split("\\|", -1), groups))
                .forEach(element -> elements.put(element.name(), element));
    }

    public Optional<ElementSpec> element(String name) {
        return Optional.ofNullable(elements.get(name));
    }

    Collection<ElementSpec> elements() {
        return elements.values();
    }

    private static ElementSpec element(String[] columns, Map<String, List<String>> groups) {
        return new ElementSpec(
                columns[0].strip(),
                words(columns[1]).stream().map(child -> slot(child, groups)).toList(),
                words(columns[2]).stream().map(AttributeSpec::parse).toList(),
                columns[3].strip());
    }

    private static ElementSpec.Slot slot(String child, Map<String, List<String>> groups) {
        String name = child.replaceFirst("[?*+]$", "");
        return new ElementSpec.Slot(
                groups.getOrDefault(name, List.of(name)),
                child.endsWith("?") || child.endsWith("*"),
                child.endsWith("+") || child.endsWith("*"));
    }

    private static List<String> words(String text) {
        return text.isBlank() ? List.of() : List.of(text.strip().split(" +", 0));
    }
}
