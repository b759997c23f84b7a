package org.pairwright.pair.language.xml;

import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import org.pairwright.source.Diagnostic;
import org.pairwright.source.Repair;
import org.pairwright.source.Suggestions;
import org.pairwright.source.XmlElement;

/** Holds an element's attributes against its schema. */
final class AttributeChecks {
    /** Comments and variants, which may be anywhere. */
    static final Set<String> ALWAYS_ALLOWED = Set.of("c", "comment", "v", "alt");

    private static final Pattern NUMBER = Pattern.compile("\\s*[-+]?\\d+\\s*");

    private final XmlFindings findings;

    AttributeChecks(XmlFindings findings) {
        this.findings = findings;
    }

    void check(XmlElement element, ElementSpec rule) {
        Set<String> misspelt = new HashSet<>();
        element.attributes().forEach((name, value) -> {
            Optional<AttributeSpec> known = rule.attribute(name);
            if (known.isPresent()) {
                checkValue(element, known.get(), value);
            } else if (!ALWAYS_ALLOWED.contains(name) && !name.startsWith("xml") && !name.contains(":")) {
                reportUnknown(element, name, rule).ifPresent(misspelt::add);
            }
        });
        for (AttributeSpec attribute : rule.attributes()) {
            String name = attribute.name();
            if (misspelt.contains(name)) {
                findings.explain(element);
            } else if (attribute.required() && element.attribute(name) == null) {
                findings.fault(
                        element, StructureChecks.tag(element) + " has no " + name + ".", "Add " + name + "=\"...\".");
            }
        }
    }

    /** Gives the attribute that was probably meant. */
    private Optional<String> reportUnknown(XmlElement element, String name, ElementSpec rule) {
        List<AttributeSpec> absent = rule.attributes().stream()
                .filter(other -> element.attribute(other.name()) == null)
                .toList();
        List<String> required = absent.stream()
                .filter(AttributeSpec::required)
                .map(AttributeSpec::name)
                .toList();
        // Any two names of a letter or two are close, which suggests nothing.
        Optional<String> meant = required.size() == 1
                ? Optional.of(required.get(0))
                : Suggestions.closest(
                                name, absent.stream().map(AttributeSpec::name).toList())
                        .filter(other -> other.length() > 2 && name.length() > 2);
        String problem = StructureChecks.tag(element) + " takes no attribute \"" + name + "\".";
        findings.add(meant.map(right -> Diagnostic.error(element.at(), problem, Suggestions.didYouMean(right))
                        .with(new Repair.RenameAttribute(name, right)))
                .orElse(Diagnostic.error(element.at(), problem, "Remove it.")));
        return meant;
    }

    private void checkValue(XmlElement element, AttributeSpec attribute, String value) {
        AttributeSpec.Value kind = attribute.value();
        boolean numeric = kind == AttributeSpec.Open.NUMBER || kind == AttributeSpec.Open.POSITION;
        if (numeric && !NUMBER.matcher(value).matches()) {
            findings.fault(element, written(attribute, value) + " is not a number.", "Write digits only.");
        } else if (kind instanceof AttributeSpec.OneOf allowed
                && !allowed.choices().contains(value)) {
            Diagnostic wrong = Diagnostic.error(
                    element.at(),
                    written(attribute, value) + " is not allowed.",
                    "Use " + StructureChecks.alternatives(allowed.choices()) + ".");
            List<String> close = allowed.choices().stream()
                    .filter(right -> isClose(value, right))
                    .toList();
            findings.add(close.size() == 1 ? wrong.with(new Repair.ChangeValue(value, close.get(0))) : wrong);
            findings.explain(element);
        }
    }

    private static boolean isClose(String value, String right) {
        return right.equalsIgnoreCase(value)
                || (right.length() > 3
                        && Suggestions.closest(value, List.of(right)).isPresent());
    }

    private static String written(AttributeSpec attribute, String value) {
        return attribute.name() + "=\"" + value + "\"";
    }
}
