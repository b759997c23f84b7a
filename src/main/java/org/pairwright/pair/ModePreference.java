package org.pairwright.pair;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.pairwright.source.TextFile;
import org.pairwright.source.Xml;
import org.pairwright.source.XmlData;
import org.pairwright.source.XmlElement;

/** A choice of style that a mode offers, such as one of two spellings. */
public record ModePreference(String id, String description) {
    /** Reads a {@code preferences} file, with descriptions in the given language where it has them. */
    static List<ModePreference> read(Path file, String language) {
        return XmlData.children(XmlData.read(TextFile.read(file)), "preference")
                .map(preference ->
                        new ModePreference(preference.path("id").asText(), description(preference, language)))
                .filter(preference -> !preference.id().isEmpty())
                .toList();
    }

    /** Turns {@code key=-a:b} into the key with all its options but those, as Apertium 3.9 does. Any other stays. */
    static String inverted(String setting, List<Path> files) {
        String[] halves = setting.split("=", 2);
        if (halves.length < 2 || !halves[1].startsWith("-")) {
            return setting;
        }
        List<String> unwanted = List.of(halves[1].substring(1).split(":", -1));
        return files.stream()
                .flatMap(file -> within(Xml.read(file), "preference"))
                .filter(preference -> halves[0].equals(preference.attribute("id")))
                .flatMap(preference -> within(preference, "option"))
                .map(option -> option.attribute("id", ""))
                .filter(id -> !id.isEmpty() && !unwanted.contains(id))
                .collect(Collectors.joining(":", halves[0] + "=", ""));
    }

    private static Stream<XmlElement> within(XmlElement parent, String name) {
        return parent.children().stream().flatMap(child -> child.is(name) ? Stream.of(child) : within(child, name));
    }

    private static String description(JsonNode preference, String language) {
        return XmlData.children(preference, "description")
                .min(Comparator.comparing(
                        each -> !language.startsWith(each.path("lang").asText("?"))))
                .map(each -> each.path("").asText(each.asText()).strip())
                .orElse(preference.path("id").asText());
    }
}
