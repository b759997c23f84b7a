package org.pairwright.pair.edit;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.pairwright.source.TextEdit;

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
        define("pardef", "sdefs", paradigms, DixText::affinity);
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
        Map<String, List<String>> missing = new TreeMap<>();
        tags.forEach(tag -> missing.put(tag, List.of("<sdef n=\"" + tag + "\"" + SHARED + "/>")));
        missing.keySet().removeAll(names("sdef"));
        define(
                "sdef",
                "alphabet",
                missing,
                tag -> Comparator.comparing((String other) -> other.compareTo(tag) < 0)
                        .thenComparing(Comparator.naturalOrder()));
    }

    /**
     * Puts each definition after the one that suits it best, and after those that it uses. People who add different ones
     * thus change different lines, and those who add the same one make the same change.
     *
     * @param sibling what the definitions follow, in a file that has none
     */
    private void define(
            String element,
            String sibling,
            Map<String, List<String>> definitions,
            Function<String, Comparator<String>> suiting) {
        if (definitions.isEmpty()) {
            return;
        }
        Map<String, Integer> ends = new HashMap<>();
        Map<String, MatchResult> neighbours = new HashMap<>();
        xml.find(named(element) + "[^>]*>").forEach(tag -> {
            ends.put(tag.group(1), xml.pastNotes(xml.endOf(element, tag)));
            if (text().startsWith("\n", xml.pastNotes(xml.endOf(element, tag)))) {
                neighbours.put(tag.group(1), tag);
            }
        });
        if (neighbours.isEmpty()) {
            append(
                    element + "s",
                    "",
                    sibling,
                    definitions.values().stream().flatMap(List::stream).toList());
            return;
        }
        // Ours differ from clone to clone, so they are neighbours only where there are no others.
        Set<String> ours = neighbours.values().stream()
                .filter(tag -> tag.group().contains(SHARED))
                .map(tag -> tag.group(1))
                .collect(Collectors.toSet());
        List<TextEdit> edits = new ArrayList<>();
        definitions.forEach((name, lines) -> {
            String neighbour = Collections.max(
                    neighbours.keySet(),
                    Comparator.comparing((String other) -> !ours.contains(other))
                            .thenComparing(suiting.apply(name)));
            int place = Stream.concat(
                            Stream.of(neighbour),
                            Pattern.compile(named("par"))
                                    .matcher(String.join("", lines))
                                    .results()
                                    .map(used -> used.group(1)))
                    .mapToInt(each -> ends.getOrDefault(each, 0))
                    .max()
                    .orElseThrow();
            ends.put(name, place);
            String added = xml.indented(
                    lines,
                    xml.indentAt(
                            Objects.requireNonNull(neighbours.get(neighbour)).start()));
            edits.add(TextEdit.insert(
                    place, (xml.hasBlankLineBelow(place) && lines.size() > 1 ? "\n\n" : "\n") + added.stripTrailing()));
        });
        edits.sort(Comparator.comparingInt(TextEdit::start));
        xml.replace(0, text().length(), TextEdit.apply(text(), edits));
    }

    /** One of the new paradigm's category suits it best. Their names say no more, so a hash chooses among those. */
    private static Comparator<String> affinity(String paradigm) {
        String category = paradigm.replaceFirst(".*(__[^_]+)_.*", "$1");
        return Comparator.comparing((String other) -> other.endsWith(category))
                .thenComparingLong(
                        other -> new SplittableRandom(31L * paradigm.hashCode() + other.hashCode()).nextLong());
    }

    /** The beginning of a start tag, with its name as the first group. */
    private static String named(String element) {
        return "<" + element + "\\s[^>]*?\\bn\\s*=\\s*[\"']([^\"']*)";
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
        return xml.find(named(element)).map(tag -> tag.group(1)).collect(Collectors.toSet());
    }
}
