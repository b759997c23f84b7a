package org.pairwright.pair.language.dictionary;

import java.util.HashMap;
import java.util.Map;
import org.pairwright.engine.dictionary.dix.DixDirection;
import org.pairwright.pair.language.xml.Elements;
import org.pairwright.pair.language.xml.XmlFindings;
import org.pairwright.source.Diagnostic;
import org.pairwright.source.Repair;
import org.pairwright.source.XmlElement;

/** Finds entries that say again what an earlier one says, for the same direction and variants. */
final class DuplicateEntries {
    private record Meaning(String place, String settings, EntryText text) {}

    private DuplicateEntries() {}

    static void check(XmlElement dictionary, XmlFindings findings) {
        Map<Meaning, XmlElement> seen = new HashMap<>();
        for (XmlElement group : Elements.named(dictionary, "pardef", "section")) {
            String place =
                    group.is("pardef") ? group.at().format() : group.attribute("type", "") + group.attribute("alt", "");
            for (XmlElement entry : group.children("e")) {
                XmlElement first = DixDirection.UNRESTRICTED.takes(entry)
                        ? seen.putIfAbsent(new Meaning(place, Elements.settings(entry), textOf(entry)), entry)
                        : null;
                if (first != null) {
                    findings.add(Diagnostic.warning(
                                    entry.at(),
                                    "This entry repeats the one on line "
                                            + first.at().line() + ".",
                                    "Remove it.")
                            .with(new Repair.Remove()));
                }
            }
        }
    }

    /** In a generator, two entries with one lemma and the same paradigms make every form twice. */
    static void checkGenerated(XmlElement dictionary, XmlFindings findings) {
        Map<String, XmlElement> seen = new HashMap<>();
        for (XmlElement section : dictionary.children("section")) {
            for (XmlElement entry : section.children("e")) {
                EntryText text = textOf(entry);
                XmlElement first =
                        DixDirection.RIGHT_TO_LEFT.takes(entry) && !text.left().contains("<")
                                ? seen.putIfAbsent(
                                        section.attribute("alt", "") + Elements.settings(entry) + text.right(), entry)
                                : null;
                if (first != null && !textOf(first).left().equals(text.left())) {
                    findings.warn(
                            entry,
                            "The entry on line " + first.at().line()
                                    + " generates the same word, so both spellings are printed with a slash between them.",
                            "Give one of them r=\"LR\".");
                }
            }
        }
    }

    private static EntryText textOf(XmlElement entry) {
        return entry.children().stream().map(EntryText::of).reduce(EntryText.NOTHING, EntryText::then);
    }
}
