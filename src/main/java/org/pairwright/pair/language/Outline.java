package org.pairwright.pair.language;
import org.pairwright.source.TolerantXml;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.pairwright.engine.trace.RuleNumbers;
import org.pairwright.source.TolerantXml.Element;
import org.pairwright.source.SourceLocation;

/** What a file holds: its rules or entries first, since those are what is looked for most, then its definitions. */
public record Outline(List<Group> groups) {
    private static final int DEEPEST_IN_MACRO = 4;

    /** Its items are in the file's order. */
    public record Group(String heading, List<Item> items) {
        /** The position of the item that this line belongs to, or -1. */
        public int indexAt(int line) {
            int low = 0;
            int high = items.size();
            while (low < high) {
                int middle = (low + high) >>> 1;
                if (items.get(middle).at().line() <= line) {
                    low = middle + 1;
                } else {
                    high = middle;
                }
            }
            return low > 0 && items.get(low - 1).lastLine() >= line ? low - 1 : -1;
        }
    }

    /** One rule, entry or definition. It is put into words only when asked: a dictionary has too many to do them all. */
    public static final class Item {
        private final SourceIndex index;
        private final Element element;
        private final int number;
        private volatile @Nullable String searchable;

        private Item(SourceIndex index, Element element, int number) {
            this.index = index;
            this.element = element;
            this.number = number;
        }

        public String title() {
            if (isRule()) {
                String pattern = element.is("macro") ? Summaries.call(element) : Summaries.pattern(element);
                return pattern.isEmpty() ? "(no pattern)" : pattern;
            }
            return element.is("e") ? Summaries.headword(element) : element.value("n");
        }

        public String detail() {
            if (isRule()) {
                return Summaries.comment(element);
            }
            return element.is("e") ? Summaries.entry(element) : Summaries.definition(element);
        }

        public SourceLocation at() {
            return index.locate(element.span().start());
        }

        public boolean isRule() {
            return RuleNumbers.isRule(element.name());
        }

        /** A rule's number, as the trace gives it; 0 for anything else, such as a rule in a macro's definition. */
        public int number() {
            return number;
        }

        public int lastLine() {
            return index.locate((element.lacksEndTag() ? element.tag() : element.span()).end())
                    .line();
        }

        private boolean has(String word) {
            String text = searchable;
            if (text == null) {
                text = (title() + " " + detail()).toLowerCase(Locale.ROOT);
                searchable = text;
            }
            return text.contains(word) || isNumbered(word);
        }

        private boolean isNumbered(String word) {
            return number > 0 && word.equals(Integer.toString(number));
        }
    }

    public static Outline of(SourceIndex index) {
        List<Group> groups = new ArrayList<>(List.of(new Group("Rules", rules(index))));
        index.markup()
                .elements()
                .filter(element -> element.is("section"))
                .forEach(section -> groups.add(new Group("Section " + section.value("id"), entries(index, section))));
        Map<NameKind, List<Item>> definitions = new EnumMap<>(NameKind.class);
        new Names(index)
                .definitions()
                .forEach(each -> definitions
                        .computeIfAbsent(each.kind(), kind -> new ArrayList<>())
                        .add(new Item(index, each.element(), 0)));
        definitions.forEach((kind, items) -> groups.add(new Group(kind.heading(), List.copyOf(items))));
        return withoutEmpty(groups.stream());
    }

    /** The lines on which rules begin. */
    public Set<Integer> ruleLines() {
        return groups.stream()
                .flatMap(group -> group.items.stream())
                .filter(Item::isRule)
                .map(rule -> rule.at().line())
                .collect(Collectors.toSet());
    }

    /** The items that have every word of the query in their title or detail, or as their number. */
    public Outline filtered(String query) {
        if (query.isBlank()) {
            return this;
        }
        List<String> words = List.of(query.strip().toLowerCase(Locale.ROOT).split("\\s+", 0));
        return withoutEmpty(groups.stream()
                .map(group -> new Group(
                        group.heading,
                        group.items.stream()
                                .filter(item -> words.stream().allMatch(item::has))
                                .toList())));
    }

    /** Of the items that match, one with the query as its number or title, or else at its start, or else the first. */
    public Optional<Item> best(String query) {
        String wanted = query.strip();
        return filtered(query).groups.stream()
                .flatMap(group -> group.items.stream())
                .min(Comparator.comparingInt(item -> {
                    int rank = item.isNumbered(wanted) ? 0 : Completion.rank(item.title(), wanted);
                    return rank < 0 ? Integer.MAX_VALUE : rank;
                }));
    }

    private static Outline withoutEmpty(Stream<Group> groups) {
        return new Outline(groups.filter(group -> !group.items.isEmpty()).toList());
    }

    private static List<Item> rules(SourceIndex index) {
        if (index.dialect() == Dialect.OTHER) {
            return List.of();
        }
        List<Item> items = new ArrayList<>();
        int count = 0;
        for (Element element : index.markup()
                .elements()
                .filter(each -> RuleNumbers.isRule(each.name()))
                .toList()) {
            // A rule that lacks its end tag has the later ones inside it, and they still count.
            boolean isTemplate = Stream.iterate(
                            element.parent(),
                            Optional::isPresent,
                            above -> above.orElseThrow().parent())
                    .limit(DEEPEST_IN_MACRO)
                    .anyMatch(above -> above.orElseThrow().is("def-macro") && index.dialect() == Dialect.SELECTION);
            items.add(new Item(index, element, isTemplate ? 0 : ++count));
        }
        return List.copyOf(items);
    }

    /** An entry that lacks its end tag has those after it inside it, and must not hide them. */
    private static List<Item> entries(SourceIndex index, Element section) {
        return section.descendants()
                .filter(element -> element.is("e"))
                .map(entry -> new Item(index, entry, 0))
                .toList();
    }
}
