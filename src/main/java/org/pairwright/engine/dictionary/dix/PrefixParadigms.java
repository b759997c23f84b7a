package org.pairwright.engine.dictionary.dix;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.pairwright.source.XmlElement;
import org.pairwright.source.XmlNode;

/**
 * Lets single words take prefixes, as {@code convert-metadix-dix.py} does in the Catalan and Spanish packages. If there
 * is a paradigm {@code prefixes_n}, it is put before each word of the main section whose paradigm's name ends in {@code
 * __n} or, lacking a paradigm, whose first tag is {@code <n>}. Source locations are kept.
 */
public final class PrefixParadigms {
    private static final String MARK = "prefixes_";

    private final Set<String> categories = new LinkedHashSet<>();
    private final boolean separateR;

    private PrefixParadigms(XmlElement dictionary, boolean separateR) {
        this.separateR = separateR;
        for (XmlElement pardefs : dictionary.children("pardefs")) {
            for (XmlElement definition : pardefs.children("pardef")) {
                String name = definition.attribute("n", "");
                if (name.startsWith(MARK) && name.indexOf('_', MARK.length()) < 0) {
                    categories.add(name.substring(MARK.length()));
                }
            }
        }
    }

    /** With {@code separateR}, as in the Spanish script, words that begin with r take {@code prefixes_n_r} instead. */
    public static XmlElement insert(XmlElement dictionary, boolean separateR) {
        PrefixParadigms prefixes = new PrefixParadigms(dictionary, separateR);
        XmlElement main = dictionary.children("section").stream()
                .filter(section -> "main".equals(section.attribute("id")))
                .findFirst()
                .orElse(null);
        return XmlRewriting.children(
                dictionary, child -> child.equals(main) ? XmlRewriting.entries(child, prefixes::prefixed) : child);
    }

    /** Whether a paradigm of this name is used without any entry naming it. */
    public static boolean isPrefixes(String paradigm) {
        return paradigm.startsWith(MARK);
    }

    private XmlElement prefixed(XmlElement entry) {
        String category = isMultiword(entry) ? "" : category(entry);
        if (!categories.contains(category)) {
            return entry;
        }
        String name = MARK + category + (separateR && stem(entry).startsWith("r") ? "_r" : "");
        List<XmlNode> content = new ArrayList<>(entry.content());
        content.add(0, XmlElement.of("par", List.of(), entry.at()).withAttribute("n", name));
        return entry.withContent(content);
    }

    private static String category(XmlElement entry) {
        Optional<String> paradigm = first(entry, "par").map(par -> par.attribute("n", ""));
        if (paradigm.isPresent()) {
            int split = paradigm.get().lastIndexOf("__");
            return split < 0 ? "" : paradigm.get().substring(split + 2);
        }
        return first(entry, "p", "r", "s")
                .or(() -> first(entry, "i", "s"))
                .map(tag -> tag.attribute("n", ""))
                .orElse("");
    }

    /** Only the first pair is looked at, as in the script. */
    private static boolean isMultiword(XmlElement entry) {
        return entry.children("i").stream().anyMatch(part -> first(part, "b").isPresent())
                || first(entry, "p").stream()
                        .flatMap(pair -> pair.children().stream())
                        .flatMap(side -> side.children().stream())
                        .anyMatch(mark -> mark.is("b") || mark.is("g"));
    }

    /** The text that begins the last {@code <i>}, or else the first {@code <l>}. */
    private static String stem(XmlElement entry) {
        return entry.children("i").stream()
                .reduce((earlier, later) -> later)
                .flatMap(PrefixParadigms::leadingText)
                .or(() -> first(entry, "p", "l").flatMap(PrefixParadigms::leadingText))
                .orElse("");
    }

    private static Optional<String> leadingText(XmlElement element) {
        return !element.content().isEmpty() && element.content().get(0) instanceof XmlNode.Text run
                ? Optional.of(run.text())
                : Optional.empty();
    }

    /** Goes down through the first child of each name. */
    private static Optional<XmlElement> first(XmlElement parent, String... names) {
        Optional<XmlElement> found = Optional.of(parent);
        for (String name : names) {
            found = found.flatMap(element -> element.children(name).stream().findFirst());
        }
        return found;
    }
}
