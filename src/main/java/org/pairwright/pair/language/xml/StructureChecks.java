package org.pairwright.pair.language.xml;

import java.util.BitSet;
import java.util.List;
import java.util.stream.Collectors;
import org.pairwright.source.Diagnostic;
import org.pairwright.source.Repair;
import org.pairwright.source.SourceLocation;
import org.pairwright.source.Suggestions;
import org.pairwright.source.XmlElement;
import org.pairwright.source.XmlNode;

/** Holds a file's elements and attributes against its schema. */
final class StructureChecks {
    private static final int LONGEST_QUOTE = 40;

    private final XmlSchema schema;
    private final XmlFindings findings;
    private final AttributeChecks attributes;

    private StructureChecks(XmlSchema schema, XmlFindings findings) {
        this.schema = schema;
        this.findings = findings;
        attributes = new AttributeChecks(findings);
    }

    static void check(XmlElement root, XmlSchema schema, XmlFindings findings) {
        Elements.walk(root, new StructureChecks(schema, findings)::check);
    }

    /** Gives, say, {@code <a>, <b> or <c>}. */
    static String anyOf(List<String> names) {
        return alternatives(
                names.stream().distinct().map(name -> "<" + name + ">").toList());
    }

    /** Offers the element's name as it was probably meant. */
    static Diagnostic respelt(Diagnostic wrong, XmlElement element, List<String> allowed) {
        return Suggestions.closest(element.name(), allowed)
                .map(meant -> Diagnostic.error(element.at(), wrong.problem(), "Did you mean <" + meant + ">?")
                        .with(new Repair.RenameElement(meant)))
                .orElse(wrong);
    }

    static String alternatives(List<String> words) {
        int last = words.size() - 1;
        return last == 0 ? words.get(0) : String.join(", ", words.subList(0, last)) + " or " + words.get(last);
    }

    private void check(XmlElement element) {
        schema.accepted(element.name()).ifPresent(rule -> {
            attributes.check(element, rule);
            checkChildren(element, rule);
            if (!rule.holds(ElementSpec.TEXT)) {
                checkText(element);
            }
        });
    }

    private void checkChildren(XmlElement parent, ElementSpec rule) {
        List<ElementSpec.Slot> slots = rule.slots();
        BitSet filled = new BitSet();
        boolean sound = true;
        int next = 0;
        for (XmlElement child : parent.children()) {
            int slot = next;
            while (slot < slots.size() && !slots.get(slot).names().contains(child.name())) {
                slot++;
            }
            if (slot == slots.size() || child.is(ElementSpec.TEXT)) {
                reportMisplaced(child, parent, rule);
                sound = false;
            } else {
                filled.set(slot);
                next = slots.get(slot).repeats() ? slot : slot + 1;
            }
        }
        for (int slot = 0; slot < slots.size() && sound; slot++) {
            if (!slots.get(slot).optional() && !filled.get(slot)) {
                reportMissing(parent, slots.get(slot));
                sound = false;
            }
        }
    }

    private void reportMisplaced(XmlElement child, XmlElement parent, ElementSpec rule) {
        List<String> allowed = rule.slots().stream()
                .flatMap(slot -> slot.names().stream())
                .filter(name -> !name.equals(ElementSpec.TEXT))
                .toList();
        findings.explain(parent);
        if (allowed.contains(child.name())) {
            findings.fault(
                    child,
                    tag(child) + " is out of order, or one too many, in " + tag(parent) + ".",
                    "Write "
                            + rule.slots().stream()
                                    .map(StructureChecks::describe)
                                    .collect(Collectors.joining(", then "))
                            + ".");
            return;
        }
        String remedy = allowed.isEmpty()
                ? "Move it out, or end " + tag(parent) + " before it."
                : "Use " + anyOf(allowed) + ".";
        if (schema.accepted(child.name()).isPresent()) {
            findings.fault(child, tag(child) + " cannot stand in " + tag(parent) + ".", remedy);
        } else {
            String problem = "There is no " + tag(child) + " in this kind of file.";
            findings.add(respelt(Diagnostic.error(child.at(), problem, remedy), child, allowed));
            findings.explain(child);
        }
    }

    /** An empty list does no harm when the file runs, and is left to {@link ValidatorChecks}. */
    private void reportMissing(XmlElement parent, ElementSpec.Slot slot) {
        if (!slot.repeats() || parent.is("pattern")) {
            findings.fault(parent, tag(parent) + " is incomplete.", "Add " + anyOf(slot.names()) + ".");
        }
    }

    private void checkText(XmlElement element) {
        List<XmlNode> content = element.content();
        for (int i = 0; i < content.size(); i++) {
            if (content.get(i) instanceof XmlNode.Text run && !run.text().isBlank()) {
                String text = run.text().strip().replaceAll("\\s+", " ");
                String quote = text.length() > LONGEST_QUOTE ? text.substring(0, LONGEST_QUOTE) + "…" : text;
                findings.explain(element);
                findings.add(Diagnostic.error(
                        placeOfText(element, i),
                        "The text \"" + quote + "\" stands loose in " + tag(element) + ".",
                        "Move it into an element that takes text, or into a comment."));
            }
        }
    }

    /** Text has no place of its own, and a section can be a hundred thousand lines long, so a neighbour gives it one. */
    private static SourceLocation placeOfText(XmlElement parent, int index) {
        List<XmlNode> content = parent.content();
        String text = ((XmlNode.Text) content.get(index)).text();
        if (index + 1 < content.size() && content.get(index + 1) instanceof XmlElement next) {
            int linesAbove = (int)
                    text.stripLeading().chars().filter(letter -> letter == '\n').count();
            return new SourceLocation(next.at().file(), Math.max(1, next.at().line() - linesAbove), 1);
        }
        return index > 0 && content.get(index - 1) instanceof XmlElement previous ? previous.at() : parent.at();
    }

    private static String describe(ElementSpec.Slot slot) {
        return (slot.repeats() ? "any number of " : "one ") + anyOf(slot.names());
    }

    static String tag(XmlElement element) {
        return "<" + element.name() + ">";
    }
}
