package org.pairwright.pair.edit;

import java.text.CollationKey;
import java.text.Collator;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import org.pairwright.source.SourceLocation;
import org.pairwright.source.TextEdit;
import org.pairwright.source.XmlElement;

/**
 * Finds where a new entry or rule goes among others, by the alphabet, so that people who add different words change
 * different lines. No neighbour is parted from a comment beside it or above it. {@link XmlText#replace(List)} takes out
 * exactly what this puts in.
 */
final class Neighbours {
    /** Just after an element, or just before it. */
    record Place(XmlElement neighbour, boolean isAfter, String indent) {}

    private final XmlText xml;
    private final List<XmlElement> elements;
    private final Collator collator = Collator.getInstance(Locale.ROOT);
    private final NavigableMap<CollationKey, List<XmlElement>> byWord = new TreeMap<>();

    /** An element that has another after it on its line is no neighbour. */
    Neighbours(XmlText xml, List<XmlElement> all, Function<XmlElement, String> word) {
        this.xml = xml;
        elements = all.stream()
                .filter(element -> xml.text().startsWith("\n", xml.pastNotes(xml.endOf(element))))
                .toList();
        elements.forEach(element -> byWord.computeIfAbsent(
                        collator.getCollationKey(word.apply(element)), key -> new ArrayList<>(1))
                .add(element));
    }

    /** New elements that share a place go there in this order. */
    static <T> List<T> sorted(List<T> items, Function<T, String> word) {
        Collator collator = Collator.getInstance(Locale.ROOT);
        return items.stream()
                .map(item -> Map.entry(collator.getCollationKey(word.apply(item)), item))
                .sorted(Map.Entry.comparingByKey())
                .map(Map.Entry::getValue)
                .toList();
    }

    /** After the last that sorts before the word, or else before the first. That also suits a file that is only partly sorted. */
    Optional<Place> placeOf(String word) {
        if (byWord.isEmpty()) {
            return Optional.empty();
        }
        Map.Entry<CollationKey, List<XmlElement>> earlier = byWord.floorEntry(collator.getCollationKey(word));
        List<XmlElement> nearest = (earlier == null ? byWord.firstEntry() : earlier).getValue();
        // A comment above may be a heading, which the new one belongs under, or may be about the neighbour.
        boolean isAfter = earlier != null
                || !xml.beginsLineUnderMarkup(xml.offsetOf(nearest.get(0).at()));
        return Optional.of(place(nearest.get(isAfter ? nearest.size() - 1 : 0), isAfter));
    }

    /** After the first that does not stand before this place in the file. */
    Optional<Place> placeFrom(SourceLocation earliest) {
        return elements.stream()
                .filter(element -> SourceLocation.ORDER.compare(element.at(), earliest) >= 0)
                .findFirst()
                .map(element -> place(element, true));
    }

    /** Each begins a line, with a blank line between where the neighbour has that. */
    TextEdit insert(Place place, List<String> markup) {
        int start = xml.offsetOf(place.neighbour().at());
        int end = xml.pastNotes(xml.endOf(place.neighbour()));
        boolean hasLines = xml.text().substring(start, end).contains("\n");
        boolean isSpaced =
                xml.hasBlankLineBelow(end) && (xml.hasBlankLineAbove(start) || (hasLines && place.isAfter()));
        String gap = (isSpaced ? "\n\n" : "\n") + place.indent();
        int lineAbove = xml.text().lastIndexOf('\n', start);
        int before = isSpaced ? xml.text().lastIndexOf('\n', lineAbove - 1) : lineAbove;
        return TextEdit.insert(place.isAfter() ? end : before, gap + String.join(gap, markup));
    }

    private Place place(XmlElement neighbour, boolean isAfter) {
        return new Place(neighbour, isAfter, xml.indentAt(xml.offsetOf(neighbour.at())));
    }
}
