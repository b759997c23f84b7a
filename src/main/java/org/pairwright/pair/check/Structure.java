package org.pairwright.pair.check;

import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.pairwright.source.Diagnostic;
import org.pairwright.source.Repair;
import org.pairwright.source.Suggestions;
import org.pairwright.source.XmlElement;
import org.pairwright.source.XmlNode;

/** Holds a file's elements and attributes against its grammar. */
final class Structure {
    private static final Pattern NUMBER = Pattern.compile("\\s*[-+]?\\d+\\s*");
    private static final int LONGEST_QUOTE = 40;

    private final Grammar grammar;
    private final Report report;

    private Structure(Grammar grammar, Report report) {
        this.grammar = grammar;
        this.report = report;
    }

    static void check(XmlElement root, Grammar grammar, Report report) {
        Elements.walk(root, new Structure(grammar, report)::check);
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

    private static String alternatives(List<String> words) {
        int last = words.size() - 1;
        return last == 0 ? words.get(0) : String.join(", ", words.subList(0, last)) + " or " + words.get(last);
    }

    private void check(XmlElement element) {
        Grammar.Element rule = grammar.element(element.name());
        if (rule != null) {
            checkAttributes(element, rule.attributes());
            checkChildren(element, rule);
            if (!rule.holdsText()) {
                checkText(element);
            }
        }
    }

    private void checkAttributes(XmlElement element, Map<String, Grammar.Attribute> allowed) {
        Map<String, String> given = element.attributes();
        Set<String> misspelt = new HashSet<>();
        given.forEach((name, value) -> {
            Grammar.Attribute attribute = allowed.get(name);
            if (attribute != null) {
                checkValue(element, name, value, attribute);
            } else if (!name.startsWith("xml") && !name.contains(":")) {
                reportUnknown(element, name, allowed).ifPresent(misspelt::add);
            }
        });
        allowed.forEach((name, attribute) -> {
            if (attribute.required() && !given.containsKey(name)) {
                report.explain(element);
                if (!misspelt.contains(name)) {
                    fault(element, tag(element) + " has no " + name + ".", "Add " + name + "=\"...\".");
                }
            }
        });
    }

    /** Gives the attribute that was probably meant. */
    private Optional<String> reportUnknown(XmlElement element, String name, Map<String, Grammar.Attribute> allowed) {
        List<String> unused = allowed.keySet().stream()
                .filter(other -> element.attribute(other) == null)
                .toList();
        List<String> required = unused.stream()
                .filter(other -> Objects.requireNonNull(allowed.get(other)).required())
                .toList();
        // Any two names of a letter or two are close, which suggests nothing.
        Optional<String> meant = required.size() == 1
                ? Optional.of(required.get(0))
                : Suggestions.closest(name, unused).filter(other -> other.length() > 2 && name.length() > 2);
        String problem = tag(element) + " takes no attribute \"" + name + "\".";
        report.add(meant.map(right -> Diagnostic.error(element.at(), problem, Suggestions.didYouMean(right))
                        .with(new Repair.RenameAttribute(name, right)))
                .orElse(Diagnostic.error(element.at(), problem, "Remove it.")));
        return meant;
    }

    private void checkValue(XmlElement element, String name, String value, Grammar.Attribute attribute) {
        List<String> values = attribute.values();
        if (values.isEmpty() || values.contains(value)) {
            return;
        }
        String written = name + "=\"" + value + "\"";
        if (!values.contains(Grammar.NUMBER)) {
            Diagnostic wrong =
                    Diagnostic.error(element.at(), written + " is not allowed.", "Use " + alternatives(values) + ".");
            List<String> close = values.stream()
                    .filter(right -> right.equalsIgnoreCase(value)
                            || (right.length() > 3
                                    && Suggestions.closest(value, List.of(right))
                                            .isPresent()))
                    .toList();
            report.add(close.size() == 1 ? wrong.with(new Repair.ChangeValue(value, close.get(0))) : wrong);
            report.explain(element);
        } else if (!NUMBER.matcher(value).matches()) {
            fault(element, written + " is not a number.", "Write digits only.");
        }
    }

    private void checkChildren(XmlElement parent, Grammar.Element rule) {
        List<Grammar.Slot> slots = rule.content();
        BitSet filled = new BitSet();
        boolean sound = true;
        int next = 0;
        for (XmlElement child : parent.children()) {
            int slot = next;
            while (slot < slots.size() && !slots.get(slot).names().contains(child.name())) {
                slot++;
            }
            if (slot == slots.size()) {
                reportMisplaced(child, parent, rule);
                sound = false;
            } else {
                filled.set(slot);
                next = slots.get(slot).repeats() ? slot : slot + 1;
            }
        }
        for (int slot = 0; slot < slots.size() && sound; slot++) {
            if (slots.get(slot).required() && !filled.get(slot)) {
                reportMissing(parent, slots.get(slot));
                sound = false;
            }
        }
    }

    private void reportMisplaced(XmlElement child, XmlElement parent, Grammar.Element rule) {
        List<String> allowed = rule.childNames();
        report.explain(parent);
        if (allowed.contains(child.name())) {
            fault(
                    child,
                    tag(child) + " is out of order, or one too many, in " + tag(parent) + ".",
                    "Write " + rule.content().stream().map(Structure::describe).collect(Collectors.joining(", then "))
                            + ".");
            return;
        }
        String remedy = allowed.isEmpty()
                ? "Move it out, or end " + tag(parent) + " before it."
                : "Use " + anyOf(allowed) + ".";
        if (grammar.element(child.name()) != null) {
            fault(child, tag(child) + " cannot stand in " + tag(parent) + ".", remedy);
        } else {
            String problem = "There is no " + tag(child) + " in this kind of file.";
            report.add(respelt(Diagnostic.error(child.at(), problem, remedy), child, allowed));
            report.explain(child);
        }
    }

    /** An empty list does no harm when the file runs, but Apertium's validator stops a build at it. */
    private void reportMissing(XmlElement parent, Grammar.Slot slot) {
        if (slot.repeats() && !parent.is("pattern")) {
            report.warn(
                    parent,
                    tag(parent) + " has no " + anyOf(slot.names()) + ", which Apertium's validator refuses.",
                    "Fill it or remove it.");
            return;
        }
        fault(parent, tag(parent) + " is incomplete.", "Add " + anyOf(slot.names()) + ".");
    }

    private void checkText(XmlElement element) {
        for (XmlNode node : element.content()) {
            if (node instanceof XmlNode.Text run && !run.text().isBlank()) {
                String text = run.text().strip().replaceAll("\\s+", " ");
                String quote = text.length() > LONGEST_QUOTE ? text.substring(0, LONGEST_QUOTE) + "…" : text;
                fault(
                        element,
                        "The text \"" + quote + "\" stands loose in " + tag(element) + ".",
                        "Move it into an element that takes text, or into a comment.");
            }
        }
    }

    private void fault(XmlElement element, String problem, String remedy) {
        report.add(Diagnostic.error(element.at(), problem, remedy));
        report.explain(element);
    }

    private static String describe(Grammar.Slot slot) {
        return (slot.repeats() ? "any number of " : "one ") + anyOf(slot.names());
    }

    private static String tag(XmlElement element) {
        return "<" + element.name() + ">";
    }
}
