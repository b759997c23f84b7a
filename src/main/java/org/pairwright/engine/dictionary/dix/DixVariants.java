package org.pairwright.engine.dictionary.dix;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.pairwright.source.XmlElement;

/** Apertium's scripts that choose among a dictionary's entries before it is compiled. Source locations are kept. */
public final class DixVariants {
    /** The side of the dictionary on which the variants differ. */
    public enum Side {
        LEFT,
        RIGHT
    }

    private DixVariants() {}

    /**
     * {@code apertium-filter-dix}: entries of other variants can still be read, and are no longer written. Like the
     * script, it brings ignored entries back and drops weights, {@code alt} and morpheme boundaries.
     */
    public static XmlElement filter(XmlElement dictionary, String variant, Side side) {
        return XmlRewriting.entries(dictionary, entry -> {
            String own = entry.attribute("v", variant);
            String direction = entry.attribute("r");
            if (!own.equals(variant)) {
                if (side == Side.RIGHT && "LR".equals(direction)) {
                    return null;
                }
                direction = side == Side.LEFT ? "LR" : "RL";
            }
            return withoutBoundaries(XmlRewriting.restricted(entry, direction));
        });
    }

    /** {@code apertium-genvdix}. */
    public static XmlElement chooseVariant(XmlElement dictionary, String variant) {
        return choose(dictionary, "v", variant);
    }

    /** {@code apertium-genvldix}. */
    public static XmlElement chooseLeftVariant(XmlElement dictionary, String variant) {
        return choose(dictionary, "vl", variant);
    }

    /** {@code apertium-genvrdix}. */
    public static XmlElement chooseRightVariant(XmlElement dictionary, String variant) {
        return choose(dictionary, "vr", variant);
    }

    /**
     * {@code apertium-translate-to-default-equivalent}: of the translations marked with {@code slr} or {@code srl}, only
     * the default one, whose mark ends in " D", stays in that direction.
     */
    public static XmlElement keepDefaultSenses(XmlElement dictionary) {
        return XmlRewriting.children(
                dictionary,
                child -> child.is("section") ? XmlRewriting.entries(child, DixVariants::inDefaultDirections) : child);
    }

    /** Replaces each list of variants by the chosen one, or by a name that is not it. */
    private static XmlElement choose(XmlElement dictionary, String attribute, String variant) {
        String another = variant.equals("other") ? "rehto" : "other";
        return XmlRewriting.entries(dictionary, entry -> {
            String listed = entry.attribute(attribute);
            if (listed == null) {
                return entry;
            }
            boolean chosen = Arrays.asList(listed.strip().split("\\s+", 0)).contains(variant);
            return entry.withAttribute(attribute, chosen ? variant : another);
        });
    }

    private static @Nullable XmlElement inDefaultDirections(XmlElement entry) {
        if (entry.attribute("slr") == null && entry.attribute("srl") == null) {
            return entry;
        }
        String forwardSense = entry.attribute("slr", "");
        String backwardSense = entry.attribute("srl", "");
        String direction = entry.attribute("r", "");
        // A direction without a sense stays, unless the entry was only for the direction that has one.
        boolean forwards = forwardSense.isEmpty()
                ? !backwardSense.isEmpty() && !direction.equals("RL")
                : forwardSense.endsWith(" D");
        boolean backwards = backwardSense.isEmpty()
                ? !forwardSense.isEmpty() && !direction.equals("LR")
                : backwardSense.endsWith(" D");
        if (forwards == backwards) {
            return forwards ? XmlRewriting.restricted(entry, null) : null;
        }
        return XmlRewriting.restricted(entry, forwards ? "LR" : "RL");
    }

    private static XmlElement withoutBoundaries(XmlElement parent) {
        return XmlRewriting.children(parent, child -> child.is("m") ? null : withoutBoundaries(child));
    }
}
