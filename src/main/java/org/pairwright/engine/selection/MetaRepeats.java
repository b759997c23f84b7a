package org.pairwright.engine.selection;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.pairwright.source.XmlElement;
import org.pairwright.source.XmlNode;

/**
 * {@code apertium-metalrx-to-lrx}: pastes in the sequences of a {@code .metalrx} file, and turns a rule with a repeat
 * into one rule for each count.
 */
public final class MetaRepeats {
    private static final Pattern NUMBER = Pattern.compile("\\s*-?(\\d+\\.?\\d*|\\.\\d+)\\s*");

    private final SelectionDiagnostics findings = new SelectionDiagnostics();
    private final ExpansionLimit expansion = new ExpansionLimit(findings);
    private final Map<String, List<XmlElement>> sequences = new HashMap<>();

    private MetaRepeats() {}

    /** Gives a root for {@link SelectionRules#compile}, whose elements keep their places. */
    public static XmlElement expand(XmlElement root) {
        MetaRepeats repeats = new MetaRepeats();
        XmlElement expanded = repeats.rewriteContent(root.is("metalrx") ? repeats.open(root) : root);
        repeats.findings.conclude();
        return expanded;
    }

    private XmlElement open(XmlElement metalrx) {
        for (XmlElement group : metalrx.children("def-seqs")) {
            for (XmlElement sequence : group.children("def-seq")) {
                sequences
                        .computeIfAbsent(sequence.attribute("n", ""), name -> new ArrayList<>())
                        .addAll(sequence.children());
            }
        }
        List<XmlElement> rules = metalrx.children("rules");
        if (rules.size() != 1) {
            throw findings.fatal(metalrx, "<metalrx> has " + rules.size() + " <rules>.", "Put all rules in one.");
        }
        return rules.get(0);
    }

    private XmlElement rewriteContent(XmlElement element) {
        List<XmlNode> content = new ArrayList<>();
        rewriteAll(element.children(), element, content);
        return element.withContent(content);
    }

    private void rewriteAll(List<XmlElement> elements, XmlElement parent, List<XmlNode> out) {
        for (XmlElement element : elements) {
            expansion.enter(element);
            switch (element.name()) {
                case "seq" -> out.addAll(sequences.getOrDefault(element.attribute("n", ""), List.of()));
                case "repeat" -> unroll(element, parent, out);
                case "rule" -> rewriteRule(element, out);
                case "prule" -> {}
                default -> out.add(rewriteContent(element));
            }
            expansion.leave();
            expansion.checkSize(element, out.size());
        }
    }

    private void rewriteRule(XmlElement rule, List<XmlNode> out) {
        List<XmlElement> repeats = rule.children("repeat");
        if (repeats.stream().anyMatch(repeat -> repeat.attribute("upto") != null)) {
            rewriteAll(repeats, rule, out);
        } else {
            out.add(rewriteContent(rule));
        }
    }

    /** The script counts down to 1 whatever {@code from} says, and on to 0 if it says 0. With no upto it gives nothing. */
    private void unroll(XmlElement repeat, XmlElement parent, List<XmlNode> out) {
        if (repeat.attribute("upto") == null) {
            return;
        }
        List<XmlElement> siblings = parent.children();
        int place = siblings.indexOf(repeat);
        List<XmlElement> after = siblings.subList(place + 1, siblings.size());
        if (after.stream().anyMatch(sibling -> sibling.is("repeat"))) {
            findings.error(
                    repeat,
                    "apertium-metalrx-to-lrx allows one <repeat> in a rule.",
                    "Split the rule, or build the file with apertium-metalrx.");
            return;
        }
        boolean optional = number(repeat, "from") == 0;
        for (double count = number(repeat, "upto"); count > 0 || (count == 0 && optional); count--) {
            List<XmlNode> content = new ArrayList<>();
            rewriteAll(siblings.subList(0, place), parent, content);
            for (int done = 0; done < count; done++) {
                expansion.enter(repeat);
                rewriteAll(repeat.children(), repeat, content);
                expansion.leave();
            }
            rewriteAll(after, parent, content);
            out.add(MetaMacros.copy(parent, "rule", parent.at()).withContent(content));
        }
    }

    private static double number(XmlElement repeat, String name) {
        String text = repeat.attribute(name, "");
        return NUMBER.matcher(text).matches() ? Double.parseDouble(text) : Double.NaN;
    }
}
