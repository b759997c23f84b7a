package org.pairwright.learn.table;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A choice of rows and their order.
 *
 * @param byWord whether the rows of a source word stand together, at the place of the first of them
 */
public record Query(Predicate<CandidateRow> keeps, Comparator<CandidateRow> order, boolean byWord) {
    /** Looks in the words of the key, whatever their case and accents. */
    public static Predicate<CandidateRow> containing(String text) {
        String wanted = CandidateRow.key(text.strip());
        return row -> wanted.isEmpty()
                || IntStream.range(0, row.sortKeys().size())
                        .anyMatch(i -> row.candidate().kind().columns().get(i).isSearched()
                                && row.sortKeys().get(i).contains(wanted));
    }

    /** An empty category keeps all. */
    public static Predicate<CandidateRow> inCategory(String category) {
        return row ->
                category.isEmpty() || row.candidate().proposal().category().equals(category);
    }

    /** The same for the rows that grouping keeps together. */
    public static List<String> wordOf(CandidateRow row) {
        return List.of(
                row.candidate().proposal().key().parts().get(0),
                row.candidate().proposal().category());
    }

    public List<CandidateRow> in(Listing listing) {
        Stream<CandidateRow> sorted = listing.rows().stream().filter(keeps).sorted(order);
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
