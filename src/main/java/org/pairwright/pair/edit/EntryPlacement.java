package org.pairwright.pair.edit;

import java.text.Collator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.pairwright.engine.stream.Reading;
import org.pairwright.source.TextFile;
import org.pairwright.source.Xml;
import org.pairwright.source.XmlElement;

/** Writes entries beside their alphabetical neighbour of the same category, laid out as that neighbour is. */
final class EntryPlacement {
    /** The tags before which a dictionary may have white space. */
    private static final Pattern JOINT = Pattern.compile("(\\s*)(<(?:i|p|l|r|/p|/e)>|<par\\b)");

    private final XmlText xml;
    private final DixEntries dix;
    private final String side;
    private final Collator collator = Collator.getInstance(Locale.ROOT);

    /** Entries are ordered by their {@code lm}, or else by what they have on this side. */
    private EntryPlacement(TextFile file, String side) {
        this.xml = new XmlText(file.text());
        this.dix = new DixEntries(Xml.parse(file));
        this.side = side;
    }

    /** The section takes the entries if the file has none yet. */
    static String add(TextFile file, Snippet snippet, String side, String section) {
        EntryPlacement placement = new EntryPlacement(file, side);
        XmlElement first = Xml.parse(TextFile.of(file.path(), snippet.entries().get(0)));
        Optional<XmlElement> neighbour = placement.neighbourOf(first);
        neighbour.ifPresent(found -> placement.insert(snippet.entries(), found, placement.compare(first, found) >= 0));
        DixText text = new DixText(placement.xml.text());
        if (neighbour.isPresent()) {
            text.define(List.of(snippet));
        } else {
            text.add(List.of(snippet), section);
        }
        return text.text();
    }

    /** The last entry that sorts before it, or else the first after it. That also suits a file that is only partly sorted. */
    private Optional<XmlElement> neighbourOf(XmlElement entry) {
        String kind = kindOf(entry);
        List<XmlElement> alike =
                dix.standard().filter(other -> kindOf(other).equals(kind)).toList();
        List<XmlElement> candidates = alike.isEmpty() ? dix.standard().toList() : alike;
        return candidates.stream()
                .filter(other -> compare(other, entry) <= 0)
                .reduce((latest, other) -> compare(other, latest) >= 0 ? other : latest)
                .or(() -> candidates.stream().min(this::compare));
    }

    private String kindOf(XmlElement entry) {
        return dix.categoryOf(entry, side) + (lemmaOf(entry).contains(" ") ? " multiword" : "");
    }

    private int compare(XmlElement one, XmlElement other) {
        return collator.compare(lemmaOf(one), lemmaOf(other));
    }

    private String lemmaOf(XmlElement entry) {
        String lemma = entry.attribute("lm");
        return lemma != null
                ? lemma
                : Reading.parse(DixMarkup.side(entry, side)).lemma();
    }

    private void insert(List<String> entries, XmlElement neighbour, boolean after) {
        String text = xml.text();
        int start = xml.offsetOf(neighbour.at());
        int end = xml.endOf(neighbour);
        String model = text.substring(start, end);
        int lineEnd = text.indexOf('\n', end) < 0 ? text.length() : text.indexOf('\n', end);
        boolean isSpaced = model.contains("\n")
                && Pattern.compile("\n[ \t]*\n")
                        .matcher(text)
                        .region(lineEnd, text.length())
                        .lookingAt();
        String gap = (isSpaced ? "\n\n" : "\n") + xml.indentAt(start);
        String added =
                entries.stream().map(entry -> laidOut(entry, neighbour, model)).collect(Collectors.joining(gap));
        // A comment on the neighbour's line stays with it.
        int behind = text.substring(end, lineEnd).matches("\\s*(<!--((?!-->).)*-->\\s*)?") ? lineEnd : end;
        xml.replace(after ? behind : start, after ? behind : start, after ? gap + added : added + gap);
    }

    private String laidOut(String entry, XmlElement neighbour, String model) {
        Map<String, MatchResult> joints = new HashMap<>();
        JOINT.matcher(model).results().forEach(joint -> joints.putIfAbsent(joint.group(2), joint));
        // An identity and a pair begin in the same place.
        Optional.ofNullable(joints.get("<p>")).ifPresent(pair -> joints.putIfAbsent("<i>", pair));
        Optional.ofNullable(joints.get("<i>")).ifPresent(identity -> joints.putIfAbsent("<p>", identity));
        StringBuilder laidOut = new StringBuilder();
        Matcher joint = JOINT.matcher(named(entry, neighbour));
        while (joint.find()) {
            joint.appendReplacement(laidOut, "");
            laidOut.append(spaceLike(joints.get(joint.group(2)), laidOut.length()))
                    .append(joint.group(2));
        }
        return joint.appendTail(laidOut).toString();
    }

    /** Several spaces on a line mean that the file keeps its entries' parts in columns. */
    private static String spaceLike(@Nullable MatchResult joint, int column) {
        String space = joint == null ? "" : joint.group(1);
        return joint != null && space.matches(" {2,}") ? " ".repeat(Math.max(0, joint.start(2) - column)) : space;
    }

    /** Some bilingual dictionaries give their entries a lemma too. */
    private String named(String entry, XmlElement neighbour) {
        XmlElement parsed = Xml.parse(TextFile.of(neighbour.at().file(), entry));
        return neighbour.attribute("lm") == null || parsed.attribute("lm") != null
                ? entry
                : "<e" + DixMarkup.attribute("lm", lemmaOf(parsed).replace("#", "")) + entry.substring("<e".length());
    }
}
