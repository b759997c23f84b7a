package org.pairwright.pair;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import org.pairwright.source.TextFile;
import org.pairwright.source.XmlData;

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

    private static String description(JsonNode preference, String language) {
        return XmlData.children(preference, "description")
                .min(Comparator.comparing(
                        each -> !language.startsWith(each.path("lang").asText("?"))))
                .map(each -> each.path("").asText(each.asText()).strip())
                .orElse(preference.path("id").asText());
    }
}
