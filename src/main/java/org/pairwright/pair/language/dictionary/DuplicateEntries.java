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

    private static EntryText textOf(XmlElement entry) {
        return entry.children().stream().map(EntryText::of).reduce(EntryText.NOTHING, EntryText::then);
    }
}
