package org.pairwright.corpus.read;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.pairwright.source.XmlElement;

/** XLIFF 1 and 2. Suggestions from memories ({@code alt-trans}, {@code matches}) are not translations. */
final class XliffReader {
    private static final Set<String> CONTAINERS = Set.of("xliff", "file", "body", "group", "unit");
    private static final Pattern UNFINISHED = Pattern.compile("new|initial|needs-.*");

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
            if (translate.equals("no") || element.attribute("restype", "").equals("x-gettext-domain-header")) {
                corpus.skip(element.at(), Skipped.Reason.NOT_TO_TRANSLATE);
            } else if (isUnfinished(element)) {
                corpus.skip(element.at(), Skipped.Reason.UNFINISHED);
            } else {
                add(element, direction, corpus);
            }
        }
    }

    /** A unit that is cut into segments gives a pair for each, if its translation is cut too. */
    private static void add(XmlElement unit, Direction direction, CorpusBuilder corpus) {
        List<XmlElement> sources = segments(unit, "seg-source");
        Map<String, String> targets = new HashMap<>();
        segments(unit, "target").forEach(segment -> targets.put(segment.attribute("mid", ""), Markup.text(segment)));
        if (sources.isEmpty() || targets.isEmpty()) {
            corpus.add(unit.at(), direction, Markup.text(unit, "source"), List.of(Markup.text(unit, "target")));
            return;
        }
        for (XmlElement segment : sources) {
            corpus.add(
                    segment.at(),
                    direction,
                    Markup.text(segment),
                    List.of(targets.getOrDefault(segment.attribute("mid", ""), "")));
        }
    }

    private static List<XmlElement> segments(XmlElement unit, String side) {
        return Markup.children(unit, side).stream()
                .flatMap(XliffReader::segmentsIn)
                .toList();
    }

    private static Stream<XmlElement> segmentsIn(XmlElement element) {
        return element.attribute("mtype", "").equals("seg")
                ? Stream.of(element)
                : element.children().stream().flatMap(XliffReader::segmentsIn);
    }

    /** XLIFF 1 has the state on the target, and XLIFF 2 on the segment. Many tools write none. */
    private static boolean isUnfinished(XmlElement unit) {
        return Stream.concat(Stream.of(unit), Markup.children(unit, "target").stream())
                .map(part -> part.attribute("state", ""))
                .anyMatch(UNFINISHED.asMatchPredicate());
    }
}
