package org.pairwright.pair.edit;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.pairwright.source.Once;
import org.pairwright.source.SourceLocation;
import org.pairwright.source.TextEdit;
import org.pairwright.source.XmlElement;

/** Writes entries beside their alphabetical neighbours of the same category, laid out as those are. */
final class EntryPlacement {
    /** The tags before which a dictionary may have white space. */
    private static final Pattern JOINT = Pattern.compile("(\\s*)(<(?:i|p|l|r|/p|/e)>|<par\\b)");

    private static final int MANY_ALIKE = 100;

    private final DixFile file;
    private final UnaryOperator<String> finish;
    private final Once<ReadingOrder> order;
    private final Map<EntryPlace, Map<String, List<XmlElement>>> byKind = new EnumMap<>(EntryPlace.class);
    private final Map<List<Object>, Neighbours> neighbours = new HashMap<>();
    private final List<TextEdit> edits = new ArrayList<>();

    private EntryPlacement(DixFile file, UnaryOperator<String> finish) {
        this.file = file;
        this.finish = finish;
        order = new Once<>(() -> new ReadingOrder(file));
    }

    /**
     * The file's text with the snippets, however many, in one pass.
     *
     * @param finish gets each entry once it is laid out
     */
    static String add(DixFile file, Map<EntryPlace, List<Snippet>> snippets, UnaryOperator<String> finish) {
        EntryPlacement placement = new EntryPlacement(file, finish);
        Map<String, List<String>> appended = new LinkedHashMap<>();
        snippets.forEach((place, added) -> {
            for (Snippet snippet : Neighbours.sorted(
                    added,
                    each -> placement.lemmaOf(DixMarkup.parse(each.entries().get(0))))) {
                if (!placement.insert(snippet, place)) {
                    boolean isFirst = place == EntryPlace.AMONG_ALL
                            && placement.byKind(place).isEmpty();
                    snippet.entries().stream()
                            .map(finish)
                            .forEach(appended.computeIfAbsent(
                                    isFirst ? file.standardSection() : file.section(), id -> new ArrayList<>())::add);
                }
            }
        });
        placement.edits.sort(Comparator.comparingInt(TextEdit::start));
        DixText text = new DixText(TextEdit.apply(file.text(), placement.edits));
        text.define(snippets.values().stream().flatMap(List::stream).toList());
        appended.forEach(text::append);
        return text.text();
    }

    /** False if there is no neighbour. */
    private boolean insert(Snippet snippet, EntryPlace where) {
        List<XmlElement> entries =
                snippet.entries().stream().map(DixMarkup::parse).toList();
        String lemma = lemmaOf(entries.get(0));
        String category = snippet.categoryOfParadigm()
                .orElseGet(() -> file.entries().categoryOf(entries.get(0), file.sortedSide()));
        // All new multiwords would pile up beside a few old ones, where two people's additions conflict.
        boolean hasMany =
                byKind(where).getOrDefault(kindOf(category, lemma), List.of()).size() >= MANY_ALIKE;
        String kind = kindOf(category, hasMany || !byKind(where).containsKey(kindOf(category, "")) ? lemma : "");
        Neighbours alike = neighbours(where, byKind(where).containsKey(kind) ? kind : "");
        Optional<Neighbours.Place> place = alike.placeOf(lemma);
        Optional<SourceLocation> earliest = place.isEmpty() || file.isLayer()
                ? Optional.empty()
                : order.get().earliest(entries);
        if (earliest.isPresent()
                && SourceLocation.ORDER.compare(place.orElseThrow().neighbour().at(), earliest.get())
                        < (place.orElseThrow().isAfter() ? 0 : 1)) {
            place = alike.placeFrom(earliest.get())
                    .or(() -> neighbours(where, "").placeFrom(earliest.get()));
        }
        place.ifPresent(found -> {
            String model = MarkedElement.of(found.neighbour(), file.xml()).text();
            // Some bilingual dictionaries give their entries a lemma too.
            boolean needsLemma =
                    found.neighbour().attribute("lm") != null && entries.get(0).attribute("lm") == null;
            String start = "<e" + (needsLemma ? DixMarkup.attribute("lm", lemma) : "");
            edits.add(alike.insert(
                    found,
                    snippet.entries().stream()
                            .map(entry -> finish.apply(laidOut(start + entry.substring("<e".length()), model)))
                            .toList()));
        });
        return place.isPresent();
    }

    /** The empty kind stands for all. */
    private Neighbours neighbours(EntryPlace place, String kind) {
        return neighbours.computeIfAbsent(
                List.of(place, kind),
                key -> new Neighbours(
                        file.xml(),
                        kind.isEmpty() ? file.entries(place) : byKind(place).getOrDefault(kind, List.of()),
                        this::lemmaOf));
    }

    private Map<String, List<XmlElement>> byKind(EntryPlace place) {
        return byKind.computeIfAbsent(
                place,
                key -> file.entries(place).stream()
                        .collect(Collectors.groupingBy(
                                entry -> kindOf(file.entries().categoryOf(entry, file.sortedSide()), lemmaOf(entry)))));
    }

    private static String kindOf(String category, String lemma) {
        return category + (lemma.contains(" ") ? " multiword" : " word");
    }

    private String lemmaOf(XmlElement entry) {
        String lemma = entry.attribute("lm");
        return lemma != null ? lemma : DixMarkup.lemma(entry, file.sortedSide());
    }

    static String laidOut(String entry, String model) {
        Map<String, MatchResult> joints = new HashMap<>();
        JOINT.matcher(model).results().forEach(joint -> joints.putIfAbsent(joint.group(2), joint));
        // An identity and a pair begin in the same place.
        Optional.ofNullable(joints.get("<p>")).ifPresent(pair -> joints.putIfAbsent("<i>", pair));
        Optional.ofNullable(joints.get("<i>")).ifPresent(identity -> joints.putIfAbsent("<p>", identity));
        StringBuilder laidOut = new StringBuilder();
        Matcher joint = JOINT.matcher(entry);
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
}
