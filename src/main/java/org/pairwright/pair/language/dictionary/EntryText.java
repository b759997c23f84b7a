package org.pairwright.pair.language.dictionary;

import java.util.List;
import org.pairwright.engine.dictionary.dix.DixDirection;
import org.pairwright.engine.stream.Escapes;
import org.pairwright.pair.language.xml.Elements;
import org.pairwright.source.XmlElement;
import org.pairwright.source.XmlNode;

/** The two sides of a stretch of an entry, written as in the stream. */
record EntryText(String left, String right) {
    static final EntryText NOTHING = new EntryText("", "");

    /** A paradigm or an expression stands for itself, in brackets that no entry has. */
    static EntryText of(XmlElement part) {
        return switch (part.name()) {
            case "p" -> new EntryText(side(part.children("l")), side(part.children("r")));
            case "i" -> same(side(List.of(part)));
            case "ig" -> new EntryText(side(List.of(part)), "#" + side(List.of(part)));
            default -> same("\0" + part.name() + Elements.settings(part) + part.text() + "\0");
        };
    }

    EntryText then(EntryText next) {
        return new EntryText(left + next.left, right + next.right);
    }

    EntryText reading(DixDirection direction) {
        return direction == DixDirection.RIGHT_TO_LEFT ? new EntryText(/* left= */ right, /* right= */ left) : this;
    }

    private static EntryText same(String text) {
        return new EntryText(text, text);
    }

    private static String side(List<XmlElement> sides) {
        StringBuilder text = new StringBuilder();
        sides.forEach(side -> append(side, text));
        return text.toString();
    }

    private static void append(XmlElement parent, StringBuilder text) {
        for (XmlNode node : parent.content()) {
            if (!(node instanceof XmlElement mark)) {
                text.append(Escapes.escape(((XmlNode.Text) node).text()));
                continue;
            }
            text.append(
                    switch (mark.name()) {
                        case "s" -> "<" + mark.attribute("n", "") + ">";
                        case "b" -> " ";
                        case "j" -> "+";
                        case "a" -> "~";
                        case "g" -> "#";
                        default -> "\0" + mark.name() + Elements.settings(mark) + "\0";
                    });
            append(mark, text);
        }
    }
}
