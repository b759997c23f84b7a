package org.pairwright.pair;

import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import org.pairwright.source.Xml;
import org.pairwright.source.XmlElement;

/** A choice of style that a mode offers, such as one of two spellings. */
public record Preference(String id, String description) {
    /** Reads a {@code preferences} file, with descriptions in the given language where it has them. */
    static List<Preference> read(Path file, String language) {
        return Xml.read(file).children("preference").stream()
                .map(preference -> new Preference(preference.attribute("id", ""), description(preference, language)))
                .filter(preference -> !preference.id().isEmpty())
                .toList();
    }

    private static String description(XmlElement preference, String language) {
        return preference.children("description").stream()
                .min(Comparator.comparing(description -> !language.startsWith(description.attribute("lang", "?"))))
                .map(description -> description.text().strip())
                .orElse(preference.attribute("id", ""));
    }
}
