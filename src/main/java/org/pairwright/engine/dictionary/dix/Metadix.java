package org.pairwright.engine.dictionary.dix;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.pairwright.source.SourceLocation;
import org.pairwright.source.XmlElement;
import org.pairwright.source.XmlNode;

/**
 * Expands paradigms with a parameter, as the stylesheets {@code buscaPar.xsl} and {@code principal.xsl} of several
 * language packages do. {@code <par n="x" prm="ab"/>} uses a copy of paradigm x with the text "ab" for each {@code
 * <prm/>} or {@code <sa/>}, and {@code <par n="x" sa="ab"/>} one with the tag {@code <ab>} there. Source locations are
 * kept. Like the stylesheets, it drops the variants, alternatives and weights of entries.
 */
public final class Metadix {
    private record Use(String paradigm, String argument, boolean isTag) {
        /** The order in which the stylesheets write the copies, which decides how their labels are numbered. */
        static final Comparator<Use> ORDER = Comparator.comparing(Use::isTag)
                .thenComparing(Use::paradigm, Comparator.reverseOrder())
                .thenComparing(Use::argument, Comparator.reverseOrder());

        String name() {
            return paradigm + "__" + argument;
        }
    }

    private final SortedSet<Use> uses = new TreeSet<>(Use.ORDER);

    private Metadix() {}

    public static XmlElement expand(XmlElement dictionary) {
        Metadix metadix = new Metadix();
        XmlElement plain = metadix.fill(dictionary, null);
        List<XmlNode> copies = metadix.copies(dictionary);
        return XmlRewriting.children(plain, child -> {
            if (!child.is("pardefs")) {
                return child;
            }
            List<XmlNode> content = new ArrayList<>(child.content());
            content.addAll(copies);
            return child.withContent(content);
        });
    }

    /** A paradigm that does not exist gets an empty copy, so its entries are left out as they are natively. */
    private List<XmlNode> copies(XmlElement dictionary) {
        Map<String, List<XmlElement>> definitions = dictionary.children("pardefs").stream()
                .flatMap(pardefs -> pardefs.children("pardef").stream())
                .collect(Collectors.groupingBy(definition -> definition.attribute("n", "")));
        List<XmlNode> copies = new ArrayList<>();
        for (Use use : List.copyOf(uses)) {
            List<XmlNode> entries = new ArrayList<>();
            SourceLocation at = dictionary.at();
            for (XmlElement definition : definitions.getOrDefault(use.paradigm(), List.of())) {
                entries.addAll(fill(definition, use).content());
                at = definition.at();
            }
            copies.add(XmlElement.of("pardef", entries, at).withAttribute("n", use.name()));
        }
        return copies;
    }

    private XmlElement fill(XmlElement parent, @Nullable Use use) {
        return XmlRewriting.children(parent, child -> switch (child.name()) {
            case "prm", "sa" -> use == null ? null : argument(use, child.at());
            case "par" -> reference(child);
            case "m" -> null;
            case "e" -> fill(XmlRewriting.withoutChoices(child), use);
            default -> fill(child, use);
        });
    }

    private static XmlNode argument(Use use, SourceLocation at) {
        return use.isTag()
                ? XmlElement.of("s", List.of(), at).withAttribute("n", use.argument())
                : new XmlNode.Text(use.argument());
    }

    private XmlElement reference(XmlElement par) {
        String tag = par.attribute("sa");
        String argument = tag == null ? par.attribute("prm") : tag;
        if (argument == null) {
            return par;
        }
        Use use = new Use(par.attribute("n", ""), argument, tag != null);
        uses.add(use);
        return XmlElement.of("par", List.of(), par.at()).withAttribute("n", use.name());
    }
}
