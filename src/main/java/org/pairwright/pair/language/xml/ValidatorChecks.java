package org.pairwright.pair.language.xml;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import org.pairwright.source.XmlElement;

/** Warns of what runs, but stops a build at Apertium's validator. An element that has an error already is left out. */
final class ValidatorChecks {
    private static final String REFUSED = ", which Apertium's validator refuses.";

    /** Variants are filtered out before a file is validated. */
    private static final Set<String> VARIANTS = Set.of("v", "alt");

    private static final Pattern XML_NAME = Pattern.compile(
            "[\\p{L}_:\\u2070-\\u218F\\u2C00-\\uD7FF][\\p{L}\\p{M}\\p{N}_:.·\\u2070-\\u218F\\u2C00-\\uD7FF-]*");

    private final XmlSchema schema;
    private final XmlFindings findings;
    private final Map<String, XmlElement> identified = new HashMap<>();

    private ValidatorChecks(XmlSchema schema, XmlFindings findings) {
        this.schema = schema;
        this.findings = findings;
    }

    static void check(XmlElement root, XmlSchema schema, XmlFindings findings) {
        ValidatorChecks checks = new ValidatorChecks(schema, findings);
        Elements.walk(
                root,
                element -> schema.valid(element.name())
                        .filter(spec -> !findings.isExplained(element))
                        .ifPresent(spec -> {
                            checks.checkAttributes(element, spec);
                            checks.checkChildren(element, spec);
                        }));
    }

    private void checkAttributes(XmlElement element, ElementSpec spec) {
        element.attributes().forEach((name, value) -> {
            if (spec.attribute(name).isEmpty() && !VARIANTS.contains(name) && isAccepted(element, name)) {
                findings.warn(
                        element,
                        StructureChecks.tag(element) + " has the attribute " + name + REFUSED,
                        "Remove it, or move its text into a comment.");
            } else if (spec.valueOf(name) == AttributeSpec.Open.ID) {
                checkName(element, value);
            }
        });
    }

    /** Any other attribute is an error already. */
    private boolean isAccepted(XmlElement element, String attribute) {
        return AttributeChecks.ALWAYS_ALLOWED.contains(attribute)
                || schema.accepted(element.name())
                        .flatMap(spec -> spec.attribute(attribute))
                        .isPresent();
    }

    /** Each name may stand once in a file, whatever it names. One that is defined twice as the same is an error already. */
    private void checkName(XmlElement element, String name) {
        XmlElement first = identified.putIfAbsent(name, element);
        if (!XML_NAME.matcher(name).matches()) {
            findings.warn(
                    element,
                    "\"" + name + "\" is no XML name" + REFUSED,
                    "Begin with a letter, and use only letters, digits, - and _.");
        } else if (first != null
                && (!first.is(element.name()) || element.is("section"))
                && Elements.meet(first, element, "alt")) {
            findings.warn(
                    element,
                    "\"" + name + "\" is also the name of the " + StructureChecks.tag(first) + " on line "
                            + first.at().line() + REFUSED,
                    "Rename one.");
        }
    }

    private void checkChildren(XmlElement parent, ElementSpec spec) {
        List<ElementSpec.Slot> slots = spec.slots();
        int slot = 0;
        boolean filled = false;
        for (XmlElement child : parent.children()) {
            if (!spec.holds(child.name())) {
                if (schema.valid(child.name()).isPresent()) {
                    findings.warn(
                            child,
                            StructureChecks.tag(child) + " stands in " + StructureChecks.tag(parent) + REFUSED,
                            "Move it out, or write it another way.");
                }
                return;
            }
            while (slot < slots.size()
                    && !(slots.get(slot).names().contains(child.name())
                            && (!filled || slots.get(slot).repeats()))) {
                if (!filled && !slots.get(slot).optional()) {
                    reportMissing(parent, slots.get(slot));
                    return;
                }
                slot++;
                filled = false;
            }
            filled = true;
        }
        slots.stream()
                .skip(filled ? slot + 1 : slot)
                .filter(rest -> !rest.optional())
                .findFirst()
                .ifPresent(rest -> reportMissing(parent, rest));
    }

    private void reportMissing(XmlElement parent, ElementSpec.Slot slot) {
        String tag = StructureChecks.tag(parent);
        if (parent.children().stream().anyMatch(child -> slot.names().contains(child.name()))) {
            findings.warn(
                    parent,
                    tag + " holds only one element" + REFUSED,
                    "Add another, or remove the " + tag + " around it.");
        } else {
            findings.warn(
                    parent,
                    tag + " has no " + StructureChecks.anyOf(slot.names()) + REFUSED,
                    parent.children().isEmpty() ? "Fill it or remove it." : "Add one.");
        }
    }
}
