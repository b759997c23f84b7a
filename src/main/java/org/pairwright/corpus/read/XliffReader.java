package org.pairwright.corpus.read;

import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import org.pairwright.source.XmlElement;

/** XLIFF 1 and 2. Suggestions from memories ({@code alt-trans}, {@code matches}) are not translations. */
final class XliffReader {
    private static final Set<String> CONTAINERS = Set.of("xliff", "file", "body", "group", "unit");
    private static final Pattern UNFINISHED = Pattern.compile("new|needs-.*");

    private XliffReader() {}

    static void read(XmlElement xliff, Sides sides, CorpusBuilder corpus) {
        for (XmlElement file : Markup.children(xliff, "file")) {
            Direction direction = Direction.of(
                    file.attribute("source-language", xliff.attribute("srcLang", "")),
                    file.attribute("target-language", xliff.attribute("trgLang", "")),
                    sides);
            walk(file, direction, "yes", corpus);
        }
    }

    private static void walk(XmlElement element, Direction direction, String inherited, CorpusBuilder corpus) {
        String name = Markup.name(element);
        String translate = element.attribute("translate", inherited);
        if (CONTAINERS.contains(name)) {
            element.children().forEach(child -> walk(child, direction, translate, corpus));
        } else if (name.equals("trans-unit") || name.equals("segment")) {
            if (translate.equals("no")) {
                corpus.skip(element.at(), Skipped.Reason.NOT_TO_TRANSLATE);
            } else if (isUnfinished(element)) {
                corpus.skip(element.at(), Skipped.Reason.UNFINISHED);
            } else {
                corpus.add(
                        element.at(),
                        direction,
                        Markup.text(element, "source"),
                        List.of(Markup.text(element, "target")));
            }
        }
    }

    private static boolean isUnfinished(XmlElement unit) {
        return Markup.children(unit, "target").stream()
                .map(target -> target.attribute("state", ""))
                .anyMatch(UNFINISHED.asMatchPredicate());
    }
}
