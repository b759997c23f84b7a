package org.pairwright.pair.check;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.pairwright.engine.transfer.VariantFilter;
import org.pairwright.source.XmlElement;
import org.pairwright.source.XmlNode;

/** A file of rules as each of its variants has it, by {@code v} and {@code alt}. */
final class RuleVariants {
    /** On these, {@code v} is a value. */
    private static final Set<String> VALUED = Set.of("lit", "lit-tag", "list-item", "def-var", "with-param");

    private RuleVariants() {}

    /** The file itself, if it names no variant. */
    static List<XmlElement> named(XmlElement root) {
        Set<String> variants = new TreeSet<>();
        Set<String> alternatives = new TreeSet<>();
        Elements.walk(root, element -> {
            alternatives.addAll(Elements.variants(element, "alt"));
            if (!VALUED.contains(element.name()) && element.attribute("v") != null) {
                variants.add(element.attribute("v", ""));
            }
        });
        Stream<XmlElement> byVariant = variants.isEmpty()
                ? Stream.of(root)
                : variants.stream().map(variant -> VariantFilter.apply(root, variant));
        return byVariant
                .flatMap(view -> alternatives.isEmpty()
                        ? Stream.of(view)
                        : alternatives.stream().map(alternative -> withAlternative(view, alternative)))
                .toList();
    }

    /** What a variant that the file never names gets. */
    static XmlElement unnamed(XmlElement root) {
        return withAlternative(VariantFilter.apply(root, ""), "");
    }

    private static XmlElement withAlternative(XmlElement parent, String alternative) {
        List<XmlNode> kept = new ArrayList<>();
        for (XmlElement child : parent.children()) {
            List<String> own = Elements.variants(child, "alt");
            if (own.isEmpty() || own.contains(alternative)) {
                kept.add(withAlternative(child, alternative));
            }
        }
        return parent.withContent(kept);
    }
}
