package org.pairwright.engine.transfer;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.pairwright.source.XmlElement;

/** The sections of a rule file. Apertium's compiler stops reading, without a word, at one that is out of order. */
final class Sections {
    static final String CATEGORIES = "section-def-cats";
    static final String ATTRIBUTES = "section-def-attrs";
    static final String VARIABLES = "section-def-vars";
    static final String LISTS = "section-def-lists";
    static final String MACROS = "section-def-macros";
    static final String RULES = "section-rules";
    private static final List<String> ORDER = List.of(CATEGORIES, ATTRIBUTES, VARIABLES, LISTS, MACROS, RULES);

    private final Map<String, XmlElement> byName = new HashMap<>();
    private final TransferDiagnostics findings;

    Sections(XmlElement root, TransferDiagnostics findings) {
        this.findings = findings;
        List<XmlElement> sections = root.children();
        String remedy = "Sections come once each, in this order: " + String.join(", ", ORDER) + ".";
        if (sections.isEmpty() || !sections.get(0).is(CATEGORIES)) {
            findings.error(
                    sections.isEmpty() ? root : sections.get(0),
                    "The file must begin with <" + CATEGORIES + ">.",
                    remedy);
        }
        int last = -1;
        for (XmlElement section : sections) {
            if (ORDER.indexOf(section.name()) <= last) {
                findings.warn(
                        section,
                        "<" + section.name() + "> is out of place, so it and all after it are ignored.",
                        remedy);
                // A check reads on, or all that the later sections define would seem undefined.
                if (!findings.isChecking()) {
                    break;
                }
            }
            last = ORDER.indexOf(section.name());
            byName.put(section.name(), section);
        }
    }

    List<XmlElement> entries(String section, String entryName) {
        XmlElement found = byName.get(section);
        return found == null ? List.of() : only(entryName, found, !section.equals(MACROS) && !section.equals(RULES));
    }

    /** The items of a definition. */
    List<XmlElement> items(XmlElement definition, String itemName) {
        return only(itemName, definition, true);
    }

    private List<XmlElement> only(String name, XmlElement parent, boolean strict) {
        List<XmlElement> wanted = new ArrayList<>();
        for (XmlElement child : parent.children()) {
            if (child.is(name)) {
                wanted.add(child);
                continue;
            }
            String problem = "<" + child.name() + "> cannot stand in <" + parent.name() + ">.";
            if (strict) {
                findings.error(child, problem, "Only <" + name + "> can.");
            } else {
                findings.warn(child, problem, "Only <" + name + "> can.");
            }
        }
        return wanted;
    }
}
