package org.pairwright.engine.selection;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.pairwright.engine.trace.RuleNumbers;
import org.pairwright.source.Diagnostic;
import org.pairwright.source.SourceLocation;
import org.pairwright.source.XmlElement;
import org.pairwright.source.XmlNode;

/** {@code apertium-metalrx}: fills in the text macros of a {@code .metalrx} file. */
public final class MetaMacros {
    /** Of all attributes as they are filled in. An argument may name others, and so double the text at each step. */
    private static final long MOST_LETTERS = 50_000_000;

    private final SelectionDiagnostics findings = new SelectionDiagnostics();
    private final ExpansionLimit expansion = new ExpansionLimit(findings);
    private final Map<String, XmlElement> definitions = new HashMap<>();
    private long letters;

    private MetaMacros() {}

    /**
     * Gives a root for {@link SelectionRules#compile}. The rules that macros make go after all others, and each is
     * placed at the call that made it.
     */
    public static XmlElement expand(XmlElement root) {
        return new MetaMacros().expandRoot(root);
    }

    private XmlElement expandRoot(XmlElement root) {
        for (XmlElement definition : descendants(root, "def-macro")) {
            definitions.putIfAbsent(definition.attribute("name", ""), definition);
        }
        List<XmlNode> content = new ArrayList<>(root.content());
        root.children("def-macros").stream().findFirst().ifPresent(content::remove);
        Set<XmlElement> strayCalls = new LinkedHashSet<>(descendants(root, "macro"));
        root.children("rules").stream().findFirst().ifPresent(rules -> {
            rules.children("macro").forEach(strayCalls::remove);
            content.set(content.indexOf(rules), expandCalls(rules));
        });
        for (XmlElement call : strayCalls) {
            findings.error(call, "A macro cannot be called here.", "Call it directly in the first <rules>.");
        }
        findings.conclude();
        return copy(root, root.is("metalrx") ? "lrx" : root.name(), root.at()).withContent(content);
    }

    private XmlElement expandCalls(XmlElement rules) {
        List<XmlNode> content = new ArrayList<>(rules.content());
        content.removeIf(node -> node instanceof XmlElement element && element.is("macro"));
        for (XmlElement call : rules.children("macro")) {
            String name = call.attribute("name", "");
            XmlElement definition = name.isEmpty() ? null : definitions.get(name);
            if (definition == null) {
                findings.add(Diagnostic.error(
                                call.at(),
                                "No macro has name=\"" + name + "\".",
                                "Define it with <def-macro name=\"...\">.")
                        .suggesting(name, definitions.keySet()));
                continue;
            }
            Map<String, String> arguments = call.attributes();
            arguments.keySet().removeIf(key -> !key.startsWith("p"));
            for (XmlElement rule : descendants(definition, "rule")) {
                content.add(RuleNumbers.numberedAs(copy(fill(rule, arguments), "rule", call.at()), call));
            }
        }
        return rules.withContent(content);
    }

    private XmlElement fill(XmlElement template, Map<String, String> arguments) {
        expansion.enter(template);
        List<XmlNode> content = new ArrayList<>();
        for (XmlNode node : template.content()) {
            content.add(node instanceof XmlElement child ? fill(child, arguments) : node);
        }
        expansion.leave();
        XmlElement filled = template.withContent(content);
        for (Map.Entry<String, String> attribute : template.attributes().entrySet()) {
            String value = attribute.getValue();
            if (value.contains("{{")) {
                for (Map.Entry<String, String> argument : arguments.entrySet()) {
                    value = replaced(template, value, "{{" + argument.getKey() + "}}", argument.getValue());
                }
                filled = filled.withAttribute(attribute.getKey(), value);
            }
        }
        return filled;
    }

    private String replaced(XmlElement template, String value, String parameter, String argument) {
        for (int at = value.indexOf(parameter); at >= 0; at = value.indexOf(parameter, at + 1)) {
            letters += argument.length();
        }
        if (letters > MOST_LETTERS) {
            throw findings.fatal(
                    template,
                    "The macros expand to more than " + MOST_LETTERS + " characters here.",
                    "Check for arguments that name one another.");
        }
        return value.replace(parameter, argument);
    }

    /** The same attributes and content, under another name or at another place. */
    static XmlElement copy(XmlElement element, String name, SourceLocation at) {
        XmlElement copy = XmlElement.of(name, element.content(), at);
        for (Map.Entry<String, String> attribute : element.attributes().entrySet()) {
            copy = copy.withAttribute(attribute.getKey(), attribute.getValue());
        }
        return copy;
    }

    private static List<XmlElement> descendants(XmlElement parent, String name) {
        List<XmlElement> found = new ArrayList<>();
        for (XmlElement child : parent.children()) {
            if (child.is(name)) {
                found.add(child);
            }
            found.addAll(descendants(child, name));
        }
        return found;
    }
}
