package org.pairwright.pair.check;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.pairwright.source.Diagnostic;
import org.pairwright.source.Repair;
import org.pairwright.source.SourceLocation;
import org.pairwright.source.TextEdit;
import org.pairwright.source.TextFile;
import org.pairwright.source.Xml;
import org.pairwright.source.XmlElement;
import org.pairwright.source.XmlOffsets;

/** Turns repairs into edits of a file's text. One that cannot be placed, as in what a macro made, is left out. */
final class Repairs {
    /** A section that is added goes before the first of these. */
    private static final Set<String> LATER_SECTIONS =
            Set.of("section-def-lists", "section-def-macros", "section-rules", "pardefs", "section");

    private final Path file;
    private final String text;
    private final XmlElement root;
    private final XmlOffsets offsets;
    private final Map<String, List<XmlElement>> declarations = new HashMap<>();

    Repairs(TextFile source, XmlElement root) {
        this.root = root;
        file = source.path();
        text = source.text();
        offsets = new XmlOffsets(text);
    }

    Finding resolve(Diagnostic diagnostic) {
        SourceLocation at = diagnostic.at();
        int start = at == null ? -1 : offsets.start(at);
        List<QuickFix> fixes = new ArrayList<>();
        for (Repair repair : start < 0 ? List.<Repair>of() : diagnostic.repairs()) {
            edit(repair, start).ifPresent(edit -> fixes.add(new QuickFix(repair.title(), file, edit, text.hashCode())));
        }
        return new Finding(diagnostic, fixes);
    }

    private Optional<TextEdit> edit(Repair repair, int start) {
        if (repair instanceof Repair.ChangeValue change) {
            return changeValue(change, start);
        } else if (repair instanceof Repair.ChangeText change) {
            int from = offsets.tagEnd(start);
            int found = text.substring(from, offsets.end(start)).indexOf(change.wrong());
            return found < 0
                    ? Optional.empty()
                    : Optional.of(new TextEdit(
                            from + found, from + found + change.wrong().length(), Xml.escape(change.right())));
        } else if (repair instanceof Repair.RenameAttribute rename) {
            return offsets.attributes(start).stream()
                    .filter(attribute -> attribute.group(1).equals(rename.wrong()))
                    .findFirst()
                    .map(attribute -> new TextEdit(attribute.start(1), attribute.end(1), rename.right()));
        } else if (repair instanceof Repair.RenameElement rename) {
            return Optional.of(rename(start, rename.right()));
        } else if (repair instanceof Repair.Declare declaration) {
            return declare(declaration);
        } else if (repair instanceof Repair.AddLetter add) {
            return written(root.children("alphabet").stream())
                    .filter(alphabet -> !offsets.closesItself(alphabet))
                    .map(alphabet -> TextEdit.insert(offsets.lastTag(alphabet), add.letter()));
        }
        return Optional.of(remove(start));
    }

    /** Left alone if two attributes have the value, since either may be meant. */
    private Optional<TextEdit> changeValue(Repair.ChangeValue change, int start) {
        List<TextEdit> edits = offsets.attributes(start).stream()
                .map(attribute -> new TextEdit(attribute.start(2) + 1, attribute.end(2) - 1, ""))
                .filter(value -> text.substring(value.start(), value.end()).equals(Xml.escape(change.wrong())))
                .toList();
        if (edits.size() != 1) {
            return Optional.empty();
        }
        TextEdit value = edits.get(0);
        String right = Xml.escape(change.right());
        return Optional.of(new TextEdit(
                value.start(), value.end(), text.charAt(value.end()) == '\'' ? right.replace("'", "&apos;") : right));
    }

    private TextEdit rename(int start, String name) {
        int last = offsets.lastTag(start);
        int nameEnd = offsets.nameEnd(start);
        return last == start
                ? new TextEdit(start + 1, nameEnd, name)
                : new TextEdit(start + 1, offsets.nameEnd(last + 1), name + text.substring(nameEnd, last + 2) + name);
    }

    /** Lines that hold nothing else go with the element. */
    private TextEdit remove(int start) {
        int end = offsets.end(start);
        int lineEnd = offsets.pastNotes(end);
        String lead = offsets.lead(start);
        return !lead.isEmpty()
                        && text.startsWith("\n", lineEnd)
                        && text.substring(end, lineEnd).isBlank()
                ? new TextEdit(start - lead.length(), lineEnd, "")
                : new TextEdit(start, end, "");
    }

    private Optional<TextEdit> declare(Repair.Declare declaration) {
        String name = declaration.section();
        String added = "<" + declaration.element() + " n=\"" + Xml.escape(declaration.name()) + "\"/>";
        String whole = "<" + name + ">" + added + "</" + name + ">";
        List<XmlElement> sections = root.children(name);
        if (sections.isEmpty()) {
            return written(root.children().stream().filter(section -> LATER_SECTIONS.contains(section.name())))
                    .map(next -> TextEdit.insert(next, whole + offsets.lead(next)));
        }
        List<XmlElement> declared =
                declarations.computeIfAbsent(name, key -> sections.get(0).children());
        if (declared.isEmpty()) {
            return written(sections.stream())
                    .map(section -> offsets.closesItself(section)
                            ? new TextEdit(section, offsets.end(section), whole)
                            : TextEdit.insert(offsets.tagEnd(section), added));
        }
        return written(Stream.of(declared.get(declared.size() - 1)))
                .map(last -> TextEdit.insert(offsets.pastNotes(offsets.end(last)), offsets.lead(last) + added));
    }

    /** Where the first of the elements starts. */
    private Optional<Integer> written(Stream<XmlElement> elements) {
        return elements.findFirst().map(element -> offsets.start(element.at())).filter(start -> start >= 0);
    }
}
