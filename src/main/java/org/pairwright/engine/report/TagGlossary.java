package org.pairwright.engine.report;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.pairwright.engine.stream.Reading;
import org.pairwright.source.InputException;
import org.pairwright.source.Resources;
import org.pairwright.source.TextFile;
import org.pairwright.source.Xml;
import org.pairwright.source.XmlElement;

/** What tags mean: as the pair's own dictionaries say, and otherwise as Apertium usually has them. */
public final class TagGlossary {
    public static final TagGlossary USUAL = new TagGlossary(usual());

    private static final String END_OF_TAGS = "</sdefs>";

    private final Map<String, String> meanings;

    private TagGlossary(Map<String, String> meanings) {
        this.meanings = Map.copyOf(meanings);
    }

    /** The first dictionary with a comment on a tag has the last word. One that cannot be read adds nothing. */
    public static TagGlossary of(List<Path> dictionaries) {
        Map<String, String> meanings = new HashMap<>();
        for (Path dictionary : dictionaries) {
            for (XmlElement tag : definitions(dictionary)) {
                if (!tag.attribute("c", "").isBlank()) {
                    meanings.putIfAbsent(
                            tag.attribute("n", ""), tag.attribute("c", "").strip());
                }
            }
        }
        USUAL.meanings.forEach(meanings::putIfAbsent);
        return new TagGlossary(meanings);
    }

    public Optional<String> meaning(String tag) {
        return tag.matches("[0-9]+")
                ? Optional.of("Takes the value of the chunk's tag " + tag)
                : Optional.ofNullable(meanings.get(tag));
    }

    /** A line for each of the reading's tags. */
    public String explain(Reading reading) {
        return reading.morphemes().stream()
                .flatMap(part -> part.tags().stream())
                .distinct()
                .map(tag -> tag + ": " + meaning(tag).orElse("not described; give its <sdef> a c=\"…\""))
                .collect(Collectors.joining("\n"));
    }

    /** Parses the head of the file alone, since its entries may run to megabytes. */
    private static List<XmlElement> definitions(Path dictionary) {
        try {
            String text = TextFile.read(dictionary).text();
            int end = text.indexOf(END_OF_TAGS);
            int start = text.lastIndexOf("<sdefs", end);
            return start < 0
                    ? List.of()
                    : Xml.parse(TextFile.of(dictionary, text.substring(start, end) + END_OF_TAGS))
                            .children("sdef");
        } catch (InputException reportedByLoading) {
            return List.of();
        }
    }

    private static Map<String, String> usual() {
        return Resources.text("report/tags.tsv")
                .lines()
                .filter(line -> !line.startsWith("#"))
                .map(line -> line.split("\t", 2))
                .collect(Collectors.toMap(fields -> fields[0], fields -> fields[1]));
    }
}
