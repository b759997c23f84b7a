package org.pairwright.learn.table;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * A choice of rows and their order.
 *
 * @param byWord whether the rows of a source word stand together, at the place of the first of them
 */
public record Query(Predicate<Row> keeps, Comparator<Row> order, boolean byWord) {
    /** Looks in the two words and the context, whatever their case and accents. */
    public static Predicate<Row> containing(String text) {
        String wanted = Row.key(text.strip());
        return row -> row.sourceKey().contains(wanted)
                || row.targetKey().contains(wanted)
                || (!Column.CONTEXT.text(row).isEmpty()
                        && Row.key(Column.CONTEXT.text(row)).contains(wanted));
    }

    /** An empty category keeps all. */
    public static Predicate<Row> inCategory(String category) {
        return row ->
                category.isEmpty() || row.candidate().proposal().category().equals(category);
    }

    /** The same for the rows that grouping keeps together. */
    public static List<String> wordOf(Row row) {
        return List.of(
                row.candidate().proposal().source(), row.candidate().proposal().category());
    }

    public List<Row> in(Listing listing) {
        Stream<Row> sorted = listing.rows().stream().filter(keeps).sorted(order);
        return byWord
                ? sorted
                        .collect(Collectors.groupingBy(Query::wordOf, LinkedHashMap::new, Collectors.toList()))
                        .values()
                        .stream()
                        .flatMap(List::stream)
                        .toList()
                : sorted.toList();
    }
}
