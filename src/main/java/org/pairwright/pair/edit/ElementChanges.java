package org.pairwright.pair.edit;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.pairwright.pair.PairEdit;
import org.pairwright.source.TextEdit;
import org.pairwright.source.XmlElement;

/** Gathers what becomes of some elements of one file, and shows it as lines that go and lines that come. */
final class ElementChanges {
    private final Path file;
    private final XmlText xml;
    private final List<TextEdit> edits = new ArrayList<>();
    private final List<String> shown = new ArrayList<>();

    ElementChanges(Path file, XmlText xml) {
        this.file = file;
        this.xml = xml;
    }

    /** What comes in its place is put a line each. */
    void replace(XmlElement element, Function<MarkedElement, List<String>> change) {
        MarkedElement old = MarkedElement.of(element, xml);
        List<String> others = change.apply(old);
        if (!others.equals(List.of(old.text()))) {
            edits.add(old.replacedBy(String.join("\n" + xml.indentAt(old.start()), others)));
            shown.add("- " + onOneLine(old.text()));
            others.forEach(other -> shown.add("+ " + onOneLine(other)));
        }
    }

    /** {@code finish} gets the file's text once the elements are changed. */
    PairEdit edit(UnaryOperator<String> finish) {
        if (edits.isEmpty()) {
            return PairEdit.NONE;
        }
        XmlText changed = new XmlText(xml.text());
        changed.replace(edits);
        return PairEdit.replacing(file, String.join("\n", shown), xml.text(), finish.apply(changed.text()));
    }

    private static String onOneLine(String markup) {
        return markup.replaceAll("(?<!--)>\\s+<(?!!)", "><").replaceAll("\\s+", " ");
    }
}
