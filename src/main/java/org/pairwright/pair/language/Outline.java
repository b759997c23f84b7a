package org.pairwright.pair.language;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.pairwright.source.LineIndex;
import org.pairwright.source.SourceLocation;
import org.pairwright.source.TextSpan;

/** What a file holds: its rules or entries first, since those are what is looked for most, then its definitions. */
public record Outline(List<Group> groups) {

    /** Its items are in the file's order. */
    public record Group(String heading, List<Item> items) {
        /** The position of the item that this line belongs to, or -1. */
        public int indexAt(int line) {
            int found = lastWhere(item -> item.at().line() <= line);
            return found >= 0 && items.get(found).lastLine() >= line ? found : -1;
        }

        private Stream<Item> touching(int offset) {
            int found = lastWhere(item -> item.span.start() <= offset);
            return found >= 0 && items.get(found).span.end() >= offset ? Stream.of(items.get(found)) : Stream.empty();
        }

        private int lastWhere(Predicate<Item> hasBegun) {
            int low = 0;
            int high = items.size();
            while (low < high) {
                int middle = (low + high) >>> 1;
                if (hasBegun.test(items.get(middle))) {
                    low = middle + 1;
                } else {
                    high = middle;
                }
            }
            return low - 1;
        }
    }

    /** One rule, entry or definition. It is put into words only when asked: a dictionary has too many to do them all. */
    public static final class Item {
        private static final int ENTRY = -1;
        private static final int DEFINITION = -2;

        private final SourceIndex index;
        private final TextSpan span;
        private final int number;
        private final Supplier<String> title;
        private final Supplier<String> detail;
        private volatile @Nullable String searchable;

        private Item(SourceIndex index, TextSpan span, int number, Supplier<String> title, Supplier<String> detail) {
            this.index = index;
            this.span = span;
            this.number = number;
            this.title = title;
            this.detail = detail;
        }

        /** It begins where the trace says that the rule is. Its number is the trace's, or 0 if it has none. */
        public static Item rule(
                SourceIndex index, TextSpan span, int number, Supplier<String> title, Supplier<String> detail) {
            return new Item(index, span, number, title, detail);
        }

        public static Item entry(SourceIndex index, TextSpan span, Supplier<String> title, Supplier<String> detail) {
            return new Item(index, span, ENTRY, title, detail);
        }

        public String title() {
            return title.get();
        }

        public String detail() {
            return detail.get();
        }

        public SourceLocation at() {
            return index.locate(span.start());
        }

        public boolean isRule() {
            return number >= 0;
        }

        /** A rule's number, as the trace gives it; 0 for anything else, such as a rule in a macro's definition. */
        public int number() {
            return Math.max(0, number);
        }

        TextSpan span() {
            return span;
        }

        boolean isEntry() {
            return number == ENTRY;
        }

        int lastLine() {
            return index.locate(span.end()).line();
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

    static Outline of(SourceIndex index) {
        Map<String, Group> definitions = new LinkedHashMap<>();
        index.definitions()
                .forEach(each -> definitions
                        .computeIfAbsent(each.kind().heading(), heading -> new Group(heading, new ArrayList<>()))
                        .items
                        .add(new Item(
                                index,
                                Objects.requireNonNull(each.definition()),
                                Item.DEFINITION,
                                each::name,
                                () -> index.summaryOf(each))));
        return withoutEmpty(Stream.concat(index.groups().stream(), definitions.values().stream()));
    }

    /** The lines on which rules begin. */
    public Set<Integer> ruleLines() {
        return items().filter(Item::isRule).map(rule -> rule.at().line()).collect(Collectors.toSet());
    }

    Stream<Item> items() {
        return groups.stream().flatMap(group -> group.items.stream());
    }

    /** A rule or entry counts before the definition that it is in. */
    Optional<Item> itemAt(int offset) {
        return groups.stream().flatMap(group -> group.touching(offset)).findFirst();
    }

    /** Those that the caret is in, then those that its line ends in. */
    Stream<Item> itemsAround(int caret, LineIndex lines) {
        int lineEnd = lines.lineAt(caret).end();
        return Stream.of(caret, lineEnd).flatMap(offset -> groups.stream().flatMap(group -> group.touching(offset)));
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
        return filtered(query).items().min(Comparator.comparingInt(item -> {
            int rank = item.isNumbered(wanted) ? 0 : Completion.rank(item.title(), wanted);
            return rank < 0 ? Integer.MAX_VALUE : rank;
        }));
    }

    private static Outline withoutEmpty(Stream<Group> groups) {
        return new Outline(groups.filter(group -> !group.items.isEmpty()).toList());
    }
}
