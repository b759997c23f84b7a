package org.pairwright.pair.language.xml;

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
public final class Elements {
    private static final Set<String> NOTES = Set.of("c", "comment", "id", "a", "lm");

    private Elements() {}

    /** Visits the element and all inside it, in the order written. */
    public static void walk(XmlElement element, Consumer<XmlElement> visitor) {
        visitor.accept(element);
        for (XmlNode node : element.content()) {
            if (node instanceof XmlElement child) {
                walk(child, visitor);
            }
        }
    }

    public static List<XmlElement> named(XmlElement root, String... names) {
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
    public static String settings(XmlElement element) {
        Map<String, String> attributes = new TreeMap<>(element.attributes());
        attributes.keySet().removeAll(NOTES);
        return attributes.toString();
    }

    /** The same for elements that differ only in comments and layout. Text is not looked at. */
    public static String meaning(XmlElement element) {
        return element.children().stream()
                .map(Elements::meaning)
                .collect(Collectors.joining(" ", element.name() + settings(element) + "(", ")"));
    }

    /** Whether some variant of the file has both elements. */
    public static boolean meet(XmlElement first, XmlElement second, String... variantAttributes) {
        return Stream.of(variantAttributes)
                .allMatch(name -> meet(first.attribute(name, ""), second.attribute(name, "")));
    }

    static boolean meet(String these, String those) {
        return these.isBlank() || those.isBlank() || !Collections.disjoint(variants(these), variants(those));
    }

    static List<String> variants(String names) {
        return names.isBlank() ? List.of() : List.of(names.strip().split(" +", 0));
    }
}
