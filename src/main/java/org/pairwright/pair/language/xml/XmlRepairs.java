package org.pairwright.pair.language.xml;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.pairwright.source.Repair;
import org.pairwright.source.TextEdit;
import org.pairwright.source.TextSpan;
import org.pairwright.source.TolerantXml.Element;
import org.pairwright.source.Xml;
import org.pairwright.source.XmlAttribute;

/** Turns the repairs of an element into edits of its file's text. */
final class XmlRepairs {
    /** A section that is added goes before the first of these. */
    private static final Set<String> LATER_SECTIONS =
            Set.of("section-def-lists", "section-def-macros", "section-rules", "pardefs", "section");

    private final XmlIndex index;
    private final String text;

    XmlRepairs(XmlIndex index) {
        this.index = index;
        text = index.text();
    }

    Optional<TextEdit> edit(Repair repair, Element element) {
        if (repair instanceof Repair.ChangeValue change) {
            return changeValue(change, element);
        } else if (repair instanceof Repair.ChangeText change) {
            int from = element.content().start();
            return Optional.of(element.content().in(text).indexOf(change.wrong()))
                    .filter(found -> found >= 0)
                    .map(found -> new TextEdit(
                            from + found, from + found + change.wrong().length(), Xml.escape(change.right())));
        } else if (repair instanceof Repair.RenameAttribute rename) {
            return element.attributes().stream()
                    .filter(attribute -> attribute.name().equals(rename.wrong()))
                    .findFirst()
                    .map(found -> new TextEdit(
                            found.nameStart(), found.nameStart() + found.name().length(), rename.right()));
        } else if (repair instanceof Repair.RenameElement rename) {
            return Optional.of(rename(element, rename.right()));
        } else if (repair instanceof Repair.Declare declaration) {
            return declare(declaration, rootOf(element));
        } else if (repair instanceof Repair.AddLetter add) {
            return rootOf(element)
                    .children("alphabet")
                    .findFirst()
                    .filter(Element::isContainer)
                    .map(alphabet -> TextEdit.insert(alphabet.content().end(), add.letter()));
        }
        return Optional.of(index.lines().removal(element.span()));
    }

    /** Left alone if two attributes have the value, since either may be meant. */
    private Optional<TextEdit> changeValue(Repair.ChangeValue change, Element element) {
        List<TextSpan> values = element.attributes().stream()
                .filter(attribute -> attribute.value().equals(change.wrong()))
                .map(XmlAttribute::span)
                .toList();
        return values.stream()
                .filter(value -> values.size() == 1)
                .findFirst()
                .map(value ->
                        new TextEdit(value.start(), value.end(), Xml.escape(change.right(), text.charAt(value.end()))));
    }

    private TextEdit rename(Element element, String name) {
        int start = element.span().start() + 1;
        int length = element.name().length();
        int last = element.content().end() + "</".length();
        return element.isContainer()
                ? new TextEdit(start, last + length, name + text.substring(start + length, last) + name)
                : new TextEdit(start, start + length, name);
    }

    private Optional<TextEdit> declare(Repair.Declare declaration, Element root) {
        String name = declaration.section();
        String added = "<" + declaration.element() + " n=\"" + Xml.escape(declaration.name()) + "\"/>";
        String whole = "<" + name + ">" + added + "</" + name + ">";
        Element section = root.children(name).findFirst().orElse(null);
        if (section == null) {
            return root.children()
                    .filter(later -> LATER_SECTIONS.contains(later.name()))
                    .findFirst()
                    .map(next -> TextEdit.insert(next.span().start(), whole + breakBefore(next)));
        }
        TextSpan tag = section.tag();
        return Optional.of(section.lastChild()
                .map(last ->
                        TextEdit.insert(index.markup().pastComments(last.span().end()), breakBefore(last) + added))
                .orElse(
                        section.isContainer()
                                ? TextEdit.insert(tag.end(), added)
                                : new TextEdit(tag.start(), tag.end(), whole)));
    }

    private String breakBefore(Element element) {
        return index.lines().breakBefore(element.span().start());
    }

    private static Element rootOf(Element element) {
        return element.lineage().reduce((inner, outer) -> outer).orElseThrow();
    }
}
