package org.pairwright.pair.edit;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.pairwright.engine.stream.Escapes;
import org.pairwright.engine.stream.Reading;
import org.pairwright.source.XmlElement;

/** The entries of a dictionary's source, searched by what they spell, through their paradigms. */
final class DixEntries {
    static final String LEFT = "l";
    static final String RIGHT = "r";
    static final List<String> VARIANT_ATTRIBUTES = List.of("v", "vl", "vr", "alt");

    /**
     * How much of a form an entry spells.
     *
     * @param furthest the most characters that some way through the entry agrees on
     * @param ends the lengths at which a way through it ends
     */
    record Reach(int furthest, Set<Integer> ends) {
        int longestEnd() {
            return ends.stream().max(Integer::compare).orElse(-1);
        }
    }

    private final Map<String, List<XmlElement>> paradigms = new HashMap<>();
    private final List<XmlElement> sections;

    DixEntries(XmlElement root) {
        sections = root.children("section");
        root.children("pardefs").stream()
                .flatMap(all -> all.children("pardef").stream())
                .forEach(paradigm -> paradigms
                        .computeIfAbsent(paradigm.attribute("n", ""), name -> new ArrayList<>())
                        .addAll(paradigm.children("e")));
    }

    Stream<XmlElement> all() {
        return sections.stream().flatMap(section -> section.children("e").stream());
    }

    /** Those of the sections for ordinary words whose ids pass the test. */
    Stream<XmlElement> standard(Predicate<String> isWanted) {
        return sections.stream()
                .filter(section ->
                        section.attribute("type", "").equals("standard") && isWanted.test(section.attribute("id", "")))
                .flatMap(section -> section.children("e").stream());
    }

    /** Measures entries against one side of a form, which is stream text. It is for one thread. */
    Function<XmlElement, Reach> spelling(String side, String form) {
        Search search = new Search(side, Escapes.unescape(form));
        return entry -> search.through(entry, 0);
    }

    /** The first tag that the entry writes on that side; empty if it writes none. */
    String categoryOf(XmlElement entry, String side) {
        return firstTag(entry, side, new HashSet<>()).orElse("");
    }

    private Optional<String> firstTag(XmlElement entry, String side, Set<String> visited) {
        for (XmlElement part : entry.children()) {
            String name = part.attribute("n", "");
            Optional<String> tag = part.is("par") && visited.add(name)
                    ? paradigms.getOrDefault(name, List.of()).stream()
                            .flatMap(inner -> firstTag(inner, side, visited).stream())
                            .findFirst()
                    : Reading.parse(DixMarkup.side(part, side)).tags().stream().findFirst();
            if (tag.isPresent()) {
                return tag;
            }
        }
        return Optional.empty();
    }

    private final class Search {
        private record Visit(String paradigm, int from) {}

        private final String side;
        private final String form;
        private final Map<Visit, Reach> visits = new HashMap<>();

        Search(String side, String form) {
            this.side = side;
            this.form = form;
        }

        Reach through(XmlElement entry, int from) {
            Reach reach = new Reach(from, Set.of(from));
            for (XmlElement part : entry.children()) {
                if (reach.ends().isEmpty()) {
                    break;
                }
                reach = union(
                        reach.furthest(),
                        reach.ends().stream().map(end -> over(part, end)).toList());
            }
            return reach;
        }

        private Reach over(XmlElement part, int from) {
            if (part.is("par")) {
                return overParadigm(new Visit(part.attribute("n", ""), from));
            }
            String text = DixMarkup.side(part, side);
            int length = 0;
            while (length < text.length()
                    && from + length < form.length()
                    && fits(form.charAt(from + length), text.charAt(length))) {
                length++;
            }
            return new Reach(
                    from + length, length == text.length() && !part.is("re") ? Set.of(from + length) : Set.of());
        }

        private Reach overParadigm(Visit visit) {
            // Noted as a dead end first, so that a paradigm which uses itself cannot loop.
            Reach reach = visits.putIfAbsent(visit, new Reach(visit.from(), Set.of()));
            if (reach == null) {
                reach = union(
                        visit.from(),
                        paradigms.getOrDefault(visit.paradigm(), List.of()).stream()
                                .map(entry -> through(entry, visit.from()))
                                .toList());
                visits.put(visit, reach);
            }
            return reach;
        }

        private static Reach union(int furthest, List<Reach> reaches) {
            return new Reach(
                    reaches.stream().mapToInt(Reach::furthest).reduce(furthest, Math::max),
                    reaches.stream().flatMap(reach -> reach.ends().stream()).collect(Collectors.toSet()));
        }

        /** As in look-up, a capital also fits its small letter. */
        private static boolean fits(char inForm, char inEntry) {
            return inForm == inEntry || Character.toLowerCase(inForm) == inEntry;
        }
    }
}
