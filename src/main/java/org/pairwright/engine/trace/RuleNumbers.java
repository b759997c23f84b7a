package org.pairwright.engine.trace;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.pairwright.source.XmlElement;
import org.pairwright.source.XmlNode;

/**
 * Gives a transfer or selection rule its one number: its place among the rules that the linguist wrote in the file,
 * whichever of them a variant leaves out. A call of a selection macro counts as one rule, and all that a call or a
 * repeat is expanded to shares its number. The number is an attribute, so it outlasts every rewriting of the file.
 */
public final class RuleNumbers {
    /** No XML file can have an attribute of this name. */
    private static final String NUMBER = "#";

    private static final Set<String> RULES = Set.of("rule", "macro");
    private static final Set<String> GROUPS =
            Set.of("transfer", "interchunk", "postchunk", "section-rules", "lrx", "metalrx", "rules", "capitalization");

    private int count;

    private RuleNumbers() {}

    /** Whether an element of this name is numbered, outside a macro's definition. */
    public static boolean isRule(String name) {
        return RULES.contains(name);
    }

    /** Call it before a file is filtered or expanded. A rule that has its number keeps it. */
    public static XmlElement addTo(XmlElement root) {
        return new RuleNumbers().number(root);
    }

    public static int of(XmlElement rule, int otherwise) {
        String number = rule.attribute(NUMBER);
        return number == null ? otherwise : Integer.parseInt(number);
    }

    /** For a rule that is made from another element. */
    public static XmlElement numberedAs(XmlElement rule, XmlElement written) {
        return rule.withAttribute(NUMBER, written.attribute(NUMBER));
    }

    private XmlElement number(XmlElement element) {
        if (isRule(element.name())) {
            count++;
            return element.attribute(NUMBER) == null ? element.withAttribute(NUMBER, Integer.toString(count)) : element;
        }
        if (!GROUPS.contains(element.name())) {
            return element;
        }
        List<XmlNode> content = new ArrayList<>();
        for (XmlNode node : element.content()) {
            content.add(node instanceof XmlElement child ? number(child) : node);
        }
        return element.withContent(content);
    }
}
