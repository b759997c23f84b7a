package org.pairwright.pair.language.dictionary;

import java.util.ArrayList;
import java.util.List;
import org.pairwright.pair.language.FileUsage;
import org.pairwright.pair.language.Outline;
import org.pairwright.pair.language.SourceUnit;
import org.pairwright.pair.language.xml.XmlFindings;
import org.pairwright.pair.language.xml.XmlIndex;
import org.pairwright.pair.language.xml.XmlSchema;
import org.pairwright.source.XmlElement;

/** Separable multiwords, which are a dictionary of that type whether or not the file says so. Its entries are rules. */
public final class SeparableLanguage extends DictionaryLanguage {
    public SeparableLanguage() {
        super("Separable words", Subject.OTHER, ".lsx .l1x .l2x");
    }

    @Override
    public boolean hasRules() {
        return true;
    }

    @Override
    protected XmlSchema schema(String root) {
        return Schemas.SEPARABLE;
    }

    @Override
    protected List<Outline.Group> groups(XmlIndex index) {
        List<Outline.Item> entries = new ArrayList<>();
        index.elements("section")
                .flatMap(section -> section.descendants().filter(element -> element.is("e")))
                .forEach(entry -> entries.add(Outline.Item.rule(
                        index,
                        XmlIndex.spanOf(entry),
                        entries.size() + 1,
                        () -> headword(entry),
                        () -> "→ " + side(entry, "r"))));
        return List.of(new Outline.Group("Entries", entries));
    }

    @Override
    protected void check(XmlElement root, SourceUnit unit, FileUsage usage, XmlFindings findings) {
        super.check(root.withAttribute("type", "separable"), unit, usage, findings);
        new SeparableChecks(root, usage, findings).run();
    }
}
