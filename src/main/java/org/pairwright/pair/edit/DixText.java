package org.pairwright.pair.edit;

import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Writes snippets into the text of a dictionary, and takes them out again. */
final class DixText {
    /** See {@link EntryPlace#OWN_SECTION}. */
    static final String SECTION = "reviewed";

    /** On tags and paradigms, which entries share. They go when their last user does. */
    static final String SHARED = " c=\"Added by Pairwright\"";

    private static final String REPLACED = "<!-- Replaced by ";
    private static final Pattern RESTRICTED =
            Pattern.compile("(" + REPLACED + ".*? -->)(?:<e (?:r=\"..\"|i=\"yes\")|<!--(?s:(<e\\b.*?))-->)");

    private final XmlText xml;

    DixText(String text) {
        xml = new XmlText(text);
    }

    String text() {
        return xml.text();
    }

    /** Puts entries at the end of the section with this id, which is made if the file lacks it. */
    void append(String section, List<String> entries) {
        append("section", section, "section", entries);
    }

    /** Adds the tags and paradigms that the entries need and the file lacks. */
    void define(List<Snippet> snippets) {
        Snippet all = Snippet.joined(snippets);
        declare(all.tags());
        Map<String, List<String>> paradigms = new LinkedHashMap<>(all.paradigms());
        paradigms.keySet().removeAll(names("pardef"));
        append(
                "pardefs",
                "",
                "sdefs",
                paradigms.values().stream().flatMap(List::stream).toList());
    }

    /**
     * Switches an entry off behind a comment from which {@link #tidyAfter} can undo it. One that serves both directions
     * gets the restriction. Any other is commented out if it can be, since some pairs' filters for variants drop {@code i}.
     */
    static String restricted(String entry, String restriction, String mark) {
        if (restriction.isEmpty() && !entry.contains("--")) {
            return replacedBy(mark) + "<!--" + entry + "-->";
        }
        return replacedBy(mark) + "<e" + (restriction.isEmpty() ? " i=\"yes\"" : restriction)
                + entry.substring("<e".length());
    }

    /** Whether {@link #restricted} wrote the entry that starts here. */
    static boolean isRestricted(String text, int start) {
        return text.startsWith("-->", start - "-->".length())
                && text.startsWith(REPLACED, text.lastIndexOf("<!--", start));
    }

    /** Once entries with these marks have gone from the earlier text, undoes what else writing them did. */
    void tidyAfter(String earlier, Set<String> marks) {
        lift(marks);
        DixText before = new DixText(earlier);
        boolean hadParadigms = !names("pardef").isEmpty();
        // A paradigm's own paradigms go after it.
        removeUnused("pardef", "par", before);
        removeUnused("pardef", "par", before);
        removeUnused("sdef", "s", before);
        removeIfEmpty("section", "<section id=\"" + SECTION + "\"[^>]*>");
        if (hadParadigms) {
            removeIfEmpty("pardefs", "<pardefs>");
        }
    }

    private void removeIfEmpty(String name, String startTag) {
        xml.remove(name, xml.find(startTag).filter(tag -> xml.inside(name, tag).isBlank()));
    }

    private void lift(Set<String> marks) {
        Set<String> restrictions = marks.stream().map(DixText::replacedBy).collect(Collectors.toSet());
        xml.replace(
                0,
                xml.text().length(),
                RESTRICTED
                        .matcher(xml.text())
                        .replaceAll(found -> Matcher.quoteReplacement(
                                restrictions.contains(found.group(1))
                                        ? Objects.requireNonNullElse(found.group(2), "<e")
                                        : found.group())));
    }

    private static String replacedBy(String mark) {
        return REPLACED + mark.replaceAll("-(?=-)", "- ") + " -->";
    }

    private void declare(Stream<String> tags) {
        Set<String> declared = names("sdef");
        append(
                "sdefs",
                "",
                "alphabet",
                tags.distinct()
                        .filter(tag -> !declared.contains(tag))
                        .map(tag -> "<sdef n=\"" + tag + "\"" + SHARED + "/>")
                        .toList());
    }

    /** Adds to an element, which is first made after the last {@code sibling} if need be. */
    private void append(String name, String id, String sibling, List<String> lines) {
        if (lines.isEmpty()) {
            return;
        }
        String withId = id.isEmpty() ? "" : "[^>]*\\bid\\s*=\\s*[\"']" + Pattern.quote(id) + "[\"']";
        String startTag = "<" + name + "\\b" + withId + "[^>]*>";
        if (xml.last(startTag).isEmpty()) {
            String attributes = id.isEmpty() ? "" : " id=\"" + id + "\" type=\"standard\"";
            xml.addAfter(
                    xml.last("</" + sibling + "\\s*>|<" + sibling + "\\b[^>]*/>")
                            .or(() -> xml.last("<dictionary\\b[^>]*>"))
                            .orElseThrow(),
                    List.of("<" + name + attributes + ">", "</" + name + ">"));
        }
        xml.append(xml.last(startTag).orElseThrow(), name, lines);
    }

    /** Removes the definitions of our making that have just lost their last user, and are as we wrote them. */
    private void removeUnused(String name, String user, DixText before) {
        Set<String> unused = new HashSet<>(before.names(user));
        unused.removeAll(names(user));
        xml.remove(
                name,
                xml.find("<" + name + " n=\"([^\"]*)\"" + SHARED + "/?>")
                        .filter(tag -> unused.contains(tag.group(1))
                                && (name.equals("sdef")
                                        || NewParadigm.isAsNamed(tag.group(1), xml.inside(name, tag)))));
    }

    private Set<String> names(String element) {
        return xml.find("<" + element + "\\s[^>]*?\\bn\\s*=\\s*[\"']([^\"']*)")
                .map(tag -> tag.group(1))
                .collect(Collectors.toSet());
    }
}
