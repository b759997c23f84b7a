package org.pairwright.engine.transfer;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.pairwright.source.XmlElement;
import org.pairwright.source.XmlNode;

/**
 * {@code apertium-filter-rules}: keeps, in a file of transfer or selection rules, what has no {@code v} attribute or
 * the wanted variant's. What is kept still knows its place in the linguist's file, and a rule keeps its comment.
 */
public final class VariantFilter {
    /** The elements that may belong to a variant. On a literal or a variable, {@code v} is the value. */
    private static final Set<String> VARYING = Set.of(
            "section-def-cats",
            "def-cat",
            "cat-item",
            "section-def-attrs",
            "def-attr",
            "attr-item",
            "def-macro",
            "rule",
            "lrx",
            "metalrx",
            "rules",
            "def-seqs",
            "def-seq",
            "def-macros",
            "macro",
            "match",
            "select",
            "remove",
            "or",
            "repeat",
            "seq");

    private VariantFilter() {}

    public static XmlElement apply(XmlElement root, String variant) {
        boolean actions = root.is(Sections.RULES) || root.is(Sections.MACROS);
        List<XmlNode> kept = new ArrayList<>();
        for (XmlNode node : root.content()) {
            if (!(node instanceof XmlElement child)) {
                kept.add(node);
            } else if (!VARYING.contains(child.name()) || child.attribute("v") == null) {
                kept.add(actions ? child : apply(child, variant));
            } else if (variant.equals(child.attribute("v"))) {
                kept.add((actions ? child : apply(child, variant)).withAttribute("v", null));
            }
        }
        return root.withContent(kept);
    }
}
