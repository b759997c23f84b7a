package org.pairwright.pair.language.xml;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.pairwright.engine.stage.ApertiumRelease;
import org.pairwright.engine.trace.RuleNumbers;
import org.pairwright.engine.transfer.VariantFilter;
import org.pairwright.source.XmlElement;
import org.pairwright.source.XmlNode;

/** A file of rules as each of its variants has it, by {@code v} and {@code alt}. */
public final class RuleVariants {
    /** On these, {@code v} is a value. */
    private static final Set<String> VALUED = Set.of("lit", "lit-tag", "list-item", "def-var", "with-param");

    private final XmlElement root;
    private final ApertiumRelease release;
    private final Set<String> variants = new TreeSet<>();
    private final Set<String> alternatives = new TreeSet<>();

    public RuleVariants(XmlElement root, ApertiumRelease release) {
        this.release = release;
        this.root = RuleNumbers.addTo(root);
        Elements.walk(root, element -> {
            alternatives.addAll(Elements.variants(element.attribute("alt", "")));
            if (namesVariants(element.name(), "v") && element.attribute("v") != null) {
                String written = element.attribute("v", "");
                variants.addAll(release == ApertiumRelease.V3_8 ? List.of(written) : Elements.variants(written));
            }
        });
    }

    static boolean namesVariants(String element, String attribute) {
        return !attribute.equals("v") || !VALUED.contains(element);
    }

    /** The file itself, if it names no variant. */
    public List<XmlElement> named() {
        return views(true);
    }

    /** What variants that the file never names would get. The pair may have none. */
    public List<XmlElement> unnamed() {
        return views(false);
    }

    private List<XmlElement> views(boolean named) {
        List<XmlElement> views = new ArrayList<>();
        for (String variant : withUnnamed(variants)) {
            for (String alternative : withUnnamed(alternatives)) {
                if (named == (isNamed(variant, variants) && isNamed(alternative, alternatives))) {
                    XmlElement view = variants.isEmpty() ? root : VariantFilter.apply(root, List.of(variant), release);
                    views.add(alternatives.isEmpty() ? view : withAlternative(view, alternative));
                }
            }
        }
        return views;
    }

    private static List<String> withUnnamed(Set<String> names) {
        return Stream.concat(names.stream(), Stream.of("")).distinct().toList();
    }

    private static boolean isNamed(String name, Set<String> names) {
        return names.isEmpty() || names.contains(name);
    }

    private static XmlElement withAlternative(XmlElement parent, String alternative) {
        List<XmlNode> kept = new ArrayList<>();
        for (XmlElement child : parent.children()) {
            List<String> own = Elements.variants(child.attribute("alt", ""));
            if (own.isEmpty() || own.contains(alternative)) {
                kept.add(withAlternative(child, alternative));
            }
        }
        return parent.withContent(kept);
    }
}
