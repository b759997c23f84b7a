package org.pairwright.corpus.read;

import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.pairwright.source.XmlElement;

/** Translation memories, TMX 1.1 to 1.4. Several variants in the target language are several references. */
final class TmxReader {
    private TmxReader() {}

    static void read(XmlElement tmx, Sides sides, CorpusBuilder corpus) {
        List<XmlElement> units = Markup.children(tmx, "body").stream()
                .flatMap(body -> Markup.children(body, "tu").stream())
                .toList();
        List<String> present = units.stream()
                .flatMap(unit -> Markup.children(unit, "tuv").stream())
                .map(TmxReader::language)
                .distinct()
                .toList();
        if (present.isEmpty()) {
            return;
        }
        String original = Markup.children(tmx, "header").stream()
                .map(header -> header.attribute("srclang", ""))
                .findFirst()
                .orElse("");
        LanguageChoice choice = LanguageChoice.of(tmx.at().file(), present, original, sides);
        for (XmlElement unit : units) {
            String source = segments(unit, choice.source()).stream().findFirst().orElse("");
            corpus.add(unit.at(), source, segments(unit, choice.target()));
        }
    }

    private static List<String> segments(XmlElement unit, Set<String> languages) {
        return Markup.children(unit, "tuv").stream()
                .filter(variant -> languages.contains(language(variant)))
                .map(variant -> Markup.text(variant, "seg"))
                .toList();
    }

    private static String language(XmlElement variant) {
        return variant.attribute("xml:lang", variant.attribute("lang", "")).toLowerCase(Locale.ROOT);
    }
}
