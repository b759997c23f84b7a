package org.pairwright.corpus.read;

import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.pairwright.source.XmlElement;
import org.pairwright.source.XmlNode;

/** What TMX and XLIFF have in common. */
final class Markup {
    /** These hold the codes of the original document, not its words. */
    private static final Set<String> CODES = Set.of("bpt", "ept", "it", "ph", "ut", "x");

    private static final Pattern BREAK = Pattern.compile("(?i)(x-|xlf:)?(lb|br|tab)|<(w:)?(br|tab)\\b.*");

    private Markup() {}

    /** An element's name without its namespace prefix. */
    static String name(XmlElement element) {
        return element.name().substring(element.name().indexOf(':') + 1);
    }

    static List<XmlElement> children(XmlElement parent, String name) {
        return parent.children().stream()
                .filter(child -> name(child).equals(name))
                .toList();
    }

    /** The words in the children of that name, without inline tags. */
    static String text(XmlElement parent, String name) {
        StringBuilder text = new StringBuilder();
        children(parent, name).forEach(child -> append(child, text));
        return text.toString();
    }

    private static void append(XmlElement element, StringBuilder text) {
        if (CODES.contains(name(element))) {
            text.append(isBreak(element) ? " " : "");
            return;
        }
        for (XmlNode node : element.content()) {
            if (node instanceof XmlElement child) {
                append(child, text);
            } else if (node instanceof XmlNode.Text run) {
                text.append(run.text());
            }
        }
    }

    /** A line break or tab parts two words even when no space stands beside it. */
    private static boolean isBreak(XmlElement code) {
        return Stream.of(
                        code.attribute("type", ""),
                        code.attribute("ctype", ""),
                        code.attribute("subType", ""),
                        code.text())
                .anyMatch(BREAK.asMatchPredicate());
    }
}
