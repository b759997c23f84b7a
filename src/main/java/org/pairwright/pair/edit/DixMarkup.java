package org.pairwright.pair.edit;

import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.pairwright.engine.stream.Escapes;
import org.pairwright.source.Xml;

/** Writes stream text as the inside of a dictionary entry. */
final class DixMarkup {
    private static final Pattern TAG = Pattern.compile("<s n=\"([^\"]*)\"");

    private DixMarkup() {}

    static String pair(String left, String right) {
        return "<p><l>" + of(left) + "</l><r>" + of(right) + "</r></p>";
    }

    static String stemAndParadigm(String stem, String paradigm) {
        return (stem.isEmpty() ? "" : "<i>" + of(stem) + "</i>") + "<par" + attribute("n", paradigm) + "/>";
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
                case '+' -> markup.append("<j/>");
                case '~' -> markup.append("<a/>");
                default -> markup.append(Xml.escape(String.valueOf(c == '\\' ? text.charAt(i++) : c)));
            }
        }
        return markup.toString();
    }
}
