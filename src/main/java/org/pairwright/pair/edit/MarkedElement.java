package org.pairwright.pair.edit;

import java.util.List;
import java.util.NavigableSet;
import java.util.Set;
import java.util.TreeSet;
import org.pairwright.source.TextEdit;
import org.pairwright.source.XmlElement;

/**
 * An entry or a rule in its file's text, with its {@link Mark}.
 *
 * @param text as it stands in the file, from {@code start}
 */
record MarkedElement(int start, String text, XmlElement element, Mark mark) {
    /** Those whose marks begin with one of these, in the order of the file. */
    static List<MarkedElement> in(XmlElement root, XmlText xml, Set<String> beginnings) {
        NavigableSet<String> sorted = new TreeSet<>(beginnings);
        return DixMarkup.within(root, root.is("dictionary") ? "e" : "rule")
                .filter(element -> {
                    String nearest = sorted.floor(element.attribute("c", ""));
                    return nearest != null && element.attribute("c", "").startsWith(nearest);
                })
                .map(element -> of(element, xml))
                .toList();
    }

    static MarkedElement of(XmlElement element, XmlText xml) {
        int start = xml.offsetOf(element.at());
        return new MarkedElement(start, xml.text().substring(start, xml.endOf(element)), element, Mark.of(element));
    }

    TextEdit replacedBy(String other) {
        return new TextEdit(start, start + text.length(), other);
    }

    /** An XML comment inside is the linguist's, and would go with it. */
    boolean isUnchanged() {
        return Mark.isUnchanged(element) && (isOpened() || !text.contains("<!--"));
    }

    /** What it says, without its mark. */
    String content() {
        return Mark.content(element.withAttribute("c", null));
    }

    /** A one-way entry's text once it serves both ways. Under a mark, it remembers how it was. */
    String opened(String newMark, String users) {
        String open = XmlText.withAttribute(text, "r", null);
        return newMark.isEmpty()
                ? open
                : XmlText.withAttribute(
                        open,
                        "c",
                        Mark.comment(element.withAttribute("r", null), newMark, XmlText.attributesOf(text), users));
    }

    /** What taking back leaves of it: nothing, or the one-way entry that it was. */
    String takenBack() {
        return isOpened()
                ? "<e" + mark.oneWay()
                        + text.substring(
                                "<e".length() + XmlText.attributesOf(text).length())
                : "";
    }

    /** Its text as the linguist's own. */
    String unmarked() {
        return isOpened() ? XmlText.withAttribute(takenBack(), "r", null) : XmlText.withAttribute(text, "c", null);
    }

    /** Its text under another candidate's mark. */
    String marked(String other) {
        return XmlText.withAttribute(text, "c", Mark.comment(element, other, mark.oneWay(), mark.earlierUsers()));
    }

    private boolean isOpened() {
        return !mark.oneWay().isEmpty();
    }
}
