package org.pairwright.pair.language;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.pairwright.pair.language.Markup.Element;
import org.pairwright.source.SourceLocation;

/** What a file holds: its rules or entries first, since those are what is looked for most, then its definitions. */
public record Outline(List<Group> groups) {
    public static final Outline EMPTY = new Outline(List.of());

    public record Group(String heading, List<Item> items) {}

    /**
     * One rule, entry or definition.
     *
     * @param number a transfer rule's number as the trace gives it, or else 0
     */
    public record Item(String title, String detail, SourceLocation at, int lastLine, boolean isRule, int number) {
        public boolean covers(int line) {
            return at.line() <= line && line <= lastLine;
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
                        .add(item(index, each.element(), each.name(), Summaries.definition(each.element()), 0)));
        definitions.forEach((kind, items) -> groups.add(new Group(kind.heading(), List.copyOf(items))));
        return withoutEmpty(groups.stream());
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
                        group.items.stream().filter(item -> has(item, words)).toList())));
    }

    private static boolean has(Item item, List<String> words) {
        String text = (item.title + " " + item.detail).toLowerCase(Locale.ROOT);
        return words.stream()
                .allMatch(
                        word -> text.contains(word) || (item.number > 0 && word.equals(Integer.toString(item.number))));
    }

    private static Outline withoutEmpty(Stream<Group> groups) {
        return new Outline(groups.filter(group -> !group.items.isEmpty()).toList());
    }

    private static List<Item> rules(SourceIndex index) {
        if (index.dialect() == Dialect.OTHER) {
            return List.of();
        }
        List<Item> items = new ArrayList<>();
        index.markup().elements().filter(element -> element.is("rule")).forEachOrdered(rule -> {
            int number = index.dialect() == Dialect.SELECTION ? 0 : items.size() + 1;
            String pattern = Summaries.pattern(rule);
            items.add(item(index, rule, pattern.isEmpty() ? "(no pattern)" : pattern, Summaries.comment(rule), number));
        });
        return List.copyOf(items);
    }

    /** An entry that lacks its end tag has those after it inside it, and must not hide them. */
    private static List<Item> entries(SourceIndex index, Element section) {
        return section.descendants()
                .filter(element -> element.is("e"))
                .map(entry -> item(index, entry, Summaries.headword(entry), Summaries.entry(entry), 0))
                .toList();
    }

    private static Item item(SourceIndex index, Element element, String title, String detail, int number) {
        Span span = element.lacksEndTag() ? element.tag() : element.span();
        return new Item(
                title, detail, index.locate(span.start()), index.lineOf(span.end()) + 1, element.is("rule"), number);
    }
}
