package org.pairwright.pair.check;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.pairwright.source.XmlElement;
import org.pairwright.source.XmlNode;

/** Walks and compares elements. */
final class Elements {
    private static final Set<String> NOTES = Set.of("c", "comment", "id", "a", "lm");

    private Elements() {}

    /** Visits the element and all inside it, in the order written. */
    static void walk(XmlElement element, Consumer<XmlElement> visitor) {
        visitor.accept(element);
        for (XmlNode node : element.content()) {
            if (node instanceof XmlElement child) {
                walk(child, visitor);
            }
        }
    }

    static List<XmlElement> named(XmlElement root, String... names) {
        List<String> wanted = List.of(names);
        List<XmlElement> found = new ArrayList<>();
        walk(root, element -> {
            if (wanted.contains(element.name())) {
                found.add(element);
            }
        });
        return found;
    }

    /** Its attributes without comments, in a fixed order. */
    static String settings(XmlElement element) {
        Map<String, String> attributes = new TreeMap<>(element.attributes());
        attributes.keySet().removeAll(NOTES);
        return attributes.toString();
    }

    /** The same for elements that differ only in comments and layout. Text is not looked at. */
    static String meaning(XmlElement element) {
        return element.children().stream()
                .map(Elements::meaning)
                .collect(Collectors.joining(" ", element.name() + settings(element) + "(", ")"));
    }

    /** Whether some variant of the file has both elements. */
    static boolean meet(XmlElement first, XmlElement second, String... variantAttributes) {
        return Stream.of(variantAttributes).allMatch(name -> {
            List<String> these = variants(first, name);
            List<String> those = variants(second, name);
            return these.isEmpty() || those.isEmpty() || !Collections.disjoint(these, those);
        });
    }

    static List<String> variants(XmlElement element, String attribute) {
        String names = element.attribute(attribute, "").strip();
        return names.isEmpty() ? List.of() : List.of(names.split(" +", 0));
    }
}
