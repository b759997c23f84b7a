package org.pairwright.pair.language.xml;

import java.util.List;
import java.util.stream.Stream;
import org.pairwright.pair.language.SourceLanguage;

/** XML in none of the known languages. */
public final class OtherXmlLanguage extends XmlLanguage {
    private final List<String> knownRoots;

    public OtherXmlLanguage(Stream<SourceLanguage> known) {
        super("XML", Subject.OTHER, ".xml", "tagger", "preferences");
        knownRoots = known.flatMap(each -> each instanceof XmlLanguage xml ? xml.roots().stream() : Stream.empty())
                .toList();
    }

    @Override
    List<String> expectedRoots() {
        return knownRoots;
    }
}
