package org.pairwright.pair.edit;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.pairwright.engine.dictionary.dix.DixCompiler;
import org.pairwright.engine.dictionary.dix.DixOptions;
import org.pairwright.engine.fst.CompiledDictionary;
import org.pairwright.source.SourceLocation;
import org.pairwright.source.TextFile;
import org.pairwright.source.Xml;
import org.pairwright.source.XmlElement;
import org.pairwright.source.XmlNode;

/**
 * What one dictionary gains.
 *
 * @param entries a line each
 * @param paradigms the lines of each new paradigm, by its name; a tab stands for a level of indentation
 * @param borrowed the dictionary's own paradigms that the entries use
 */
record Snippet(List<String> entries, Map<String, List<String>> paradigms, List<XmlElement> borrowed) {
    private static final int LINES_SHOWN = 7;

    static Snippet of(List<String> entries) {
        return new Snippet(entries, Map.of(), List.of());
    }

    /** Paradigms that several share come once, and the dictionary's own in their file's order. */
    static Snippet joined(List<Snippet> snippets) {
        Map<String, List<String>> paradigms = new LinkedHashMap<>();
        Set<XmlElement> borrowed = new TreeSet<>(Comparator.comparing(XmlElement::at, SourceLocation.ORDER));
        for (Snippet snippet : snippets) {
            paradigms.putAll(snippet.paradigms());
            borrowed.addAll(snippet.borrowed());
        }
        return new Snippet(
                snippets.stream().flatMap(snippet -> snippet.entries().stream()).toList(),
                paradigms,
                List.copyOf(borrowed));
    }

    List<String> paradigmLines() {
        return paradigms.values().stream().flatMap(List::stream).toList();
    }

    /** The first tag of its new paradigm, which comes after those that it uses; empty if it has none. */
    Optional<String> categoryOfParadigm() {
        return paradigms.values().stream()
                .reduce((earlier, later) -> later)
                .flatMap(lines -> lines.stream().flatMap(DixMarkup::tagsIn).findFirst());
    }

    /** Escaped, in the order of first use. */
    Stream<String> tags() {
        return Stream.concat(paradigmLines().stream(), entries.stream())
                .flatMap(DixMarkup::tagsIn)
                .distinct();
    }

    /** For people to read, so a long paradigm is cut short. */
    String text() {
        List<String> lines = new ArrayList<>(paradigmLines());
        if (lines.size() > 2 * LINES_SHOWN) {
            int more = lines.size() - LINES_SHOWN - 1;
            lines.subList(LINES_SHOWN, lines.size() - 1).clear();
            lines.add(LINES_SHOWN, "\t<!-- and " + more + " more forms -->");
        }
        return Stream.concat(entries.stream(), lines.stream())
                .collect(Collectors.joining("\n"))
                .replace("\t", "  ");
    }

    /** Compiles it alone, as one section. */
    CompiledDictionary compile(Path file, String section, DixOptions options) {
        String tags = Stream.concat(tags(), borrowed.stream().flatMap(Snippet::tagsIn))
                .distinct()
                .map(tag -> "<sdef n=\"" + tag + "\"/>")
                .collect(Collectors.joining());
        XmlElement root = Xml.parse(TextFile.of(
                file,
                "<dictionary><alphabet/><sdefs>" + tags + "</sdefs><pardefs>" + String.join("", paradigmLines())
                        + "</pardefs><section id=\"" + section + "\" type=\"standard\">" + String.join("", entries)
                        + "</section></dictionary>"));
        List<XmlNode> parts = new ArrayList<>(root.children());
        parts.add(2, XmlElement.of("pardefs", List.copyOf(borrowed), root.at()));
        return DixCompiler.compile(root.withContent(parts), options).dictionary();
    }

    private static Stream<String> tagsIn(XmlElement element) {
        return element.is("s")
                ? Stream.of(Xml.escape(element.attribute("n", "")))
                : element.children().stream().flatMap(Snippet::tagsIn);
    }
}
