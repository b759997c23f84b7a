package org.pairwright.engine.transfer;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.pairwright.engine.stage.ApertiumRelease;
import org.pairwright.source.XmlElement;
import org.pairwright.source.XmlNode;

/**
 * {@code apertium-filter-rules}: keeps, in a file of transfer or selection rules, what has no {@code v} attribute or
 * the wanted variant's. What is kept still knows its place in the linguist's file, and a rule keeps its comment.
 */
public final class VariantFilter {
    /** Since 3.9, all but these may belong to a variant, or to several. On most of them {@code v} is the value. */
    private static final Set<String> UNVARYING =
            Set.of("with-param", "param", "list-item", "lit", "lit-tag", "attr-item", "def-var");

    /** The elements that may belong to a variant in 3.8. */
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

    /** Keeps what belongs to all the variants. Only Apertium 3.9 takes more than one. */
    public static XmlElement apply(XmlElement root, List<String> variants, ApertiumRelease release) {
        if (release == ApertiumRelease.V3_8 && variants.size() == 1) {
            return apply(root, variants.get(0));
        }
        List<XmlNode> kept = new ArrayList<>();
        for (XmlNode node : root.content()) {
            if (!(node instanceof XmlElement child) || UNVARYING.contains(child.name())) {
                kept.add(node);
            } else if (child.attribute("v") == null) {
                kept.add(apply(child, variants, release));
            } else if (List.of(child.attribute("v", "").split("\\s+", 0)).containsAll(variants)) {
                kept.add(apply(child, variants, release).withAttribute("v", null));
            }
        }
        return root.withContent(kept);
    }

    private static XmlElement apply(XmlElement root, String variant) {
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
