package org.pairwright.pair.edit;

import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.pairwright.engine.stream.Escapes;
import org.pairwright.source.TextFile;
import org.pairwright.source.Xml;
import org.pairwright.source.XmlElement;
import org.pairwright.source.XmlNode;

/** Writes stream text as the inside of a dictionary entry, and reads it back. */
final class DixMarkup {
    private static final Pattern TAG = Pattern.compile("<s n=\"([^\"]*)\"");

    private DixMarkup() {}

    static String pair(String left, String right) {
        return "<p><l>" + of(left) + "</l><r>" + of(right) + "</r></p>";
    }

    static String stemAndParadigm(String stem, String paradigm) {
        return (stem.isEmpty() ? "" : identity(stem)) + "<par" + attribute("n", paradigm) + "/>";
    }

    static String identity(String text) {
        return "<i>" + of(text) + "</i>";
    }

    /** The element written out again, on one line. */
    static String of(XmlElement element) {
        String attributes = element.attributes().entrySet().stream()
                .map(each -> attribute(each.getKey(), each.getValue()))
                .collect(Collectors.joining());
        String content = element.content().stream()
                .map(node ->
                        node instanceof XmlNode.Text run ? Xml.escape(run.text().strip()) : of((XmlElement) node))
                .collect(Collectors.joining());
        return "<" + element.name() + attributes
                + (content.isEmpty() ? "/>" : ">" + content + "</" + element.name() + ">");
    }

    /** What an entry or a part of one spells on the side {@code l} or {@code r}, without its paradigms. */
    static String side(XmlNode node, String side) {
        if (!(node instanceof XmlElement element)) {
            return ((XmlNode.Text) node).text();
        }
        return switch (element.name()) {
            case "s" -> "<" + element.attribute("n", "") + ">";
            case "b" -> " ";
            case "j" -> "+";
            case "g" -> "#" + side(element.content(), side);
            case "e" -> side(element.children(), side);
            case "p" -> side(element.children(side), side);
            default -> side(element.content(), side);
        };
    }

    private static String side(List<? extends XmlNode> nodes, String side) {
        return nodes.stream().map(node -> side(node, side)).collect(Collectors.joining());
    }

    static String attribute(String name, String value) {
        return " " + name + "=\"" + Xml.escape(value) + "\"";
    }

    /** The tags that the markup uses, still escaped. */
    static Stream<String> tagsIn(String markup) {
        return TAG.matcher(markup).results().map(tag -> tag.group(1));
    }

    private static String of(String text) {
        int queue = Escapes.indexOf(text, '#', 0);
        if (queue < 0) {
            return withoutQueue(text);
        }
        int tag = Escapes.indexOf(text, '<', queue);
        int end = tag < 0 ? text.length() : tag;
        return withoutQueue(text.substring(0, queue)) + "<g>" + withoutQueue(text.substring(queue + 1, end)) + "</g>"
                + of(text.substring(end));
    }

    private static String withoutQueue(String text) {
        StringBuilder markup = new StringBuilder();
        int i = 0;
        while (i < text.length()) {
            char c = text.charAt(i++);
            switch (c) {
                case '<' -> {
                    int end = text.indexOf('>', i);
                    markup.append("<s")
                            .append(attribute("n", text.substring(i, end)))
                            .append("/>");
                    i = end + 1;
                }
                case ' ' -> markup.append("<b/>");
                // Before any tag it is a part of the word, as in I+D.
                case '+' -> markup.append(text.lastIndexOf('>', i - 1) < 0 ? "+" : "<j/>");
                case '~' -> markup.append("<a/>");
                default -> markup.append(Xml.escape(String.valueOf(c == '\\' ? text.charAt(i++) : c)));
            }
        }
        return markup.toString();
    }

    /** Reads one element of our own making. */
    static XmlElement parse(String markup) {
        return Xml.parse(TextFile.of(Path.of("new.xml"), markup));
    }

    /** The outermost elements of this name. */
    static Stream<XmlElement> within(XmlElement element, String name) {
        return element.is(name)
                ? Stream.of(element)
                : element.children().stream().flatMap(child -> within(child, name));
    }

    /** What an entry spells on one side, without its tags and the sign of its queue. */
    static String lemma(XmlElement entry, String side) {
        String form = side(entry, side);
        int tags = form.indexOf('<');
        return (tags < 0 ? form : form.substring(0, tags) + form.substring(form.lastIndexOf('>') + 1)).replace("#", "");
    }
}
