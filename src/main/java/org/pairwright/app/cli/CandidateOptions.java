package org.pairwright.app.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.pairwright.learn.registry.CandidateKinds;
import org.pairwright.learn.review.CandidateList;
import org.pairwright.learn.table.CandidateRow;
import org.pairwright.learn.table.Column;
import org.pairwright.learn.table.Filter;
import org.pairwright.learn.table.Listing;
import org.pairwright.learn.table.Query;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Narrows the candidates that a command lists or exports, and orders them. */
final class CandidateOptions {
    @Option(names = "--recommended", description = "Only those that are recommended.")
    private boolean recommended;

    @Option(
            names = "--only",
            paramLabel = "WHICH",
            description =
                    "pending, recommended, doubted, changing, accepted, rejected, unsure or disputed. Repeatable.")
    private List<Filter> filters = new ArrayList<>();

    @Option(names = "--search", paramLabel = "TEXT", description = "Only those with this in a word or the context.")
    private String search = "";

    @Option(names = "--category", paramLabel = "TAG", description = "Only those of this category, such as n.")
    private String category = "";

    @Option(
            names = "--sort",
            paramLabel = "COLUMN",
            description = "Sort by a column, such as source, frequency or bleu; numbers from the largest. Default: id.")
    private String sort = Column.ID.name();

    @Option(names = "--reverse", description = "Turn the order round.")
    private boolean reverse;

    @Option(names = "--limit", paramLabel = "N", converter = CountConverter.class, description = "Only the first N.")
    private long limit = Long.MAX_VALUE;

    @Mixin
    private ListOptions lists = new ListOptions();

    /** One list after another. */
    List<CandidateRow> chosen(Listing listing) {
        Column column = Column.all(CandidateKinds.ALL).stream()
                .filter(each -> each.name().equalsIgnoreCase(sort))
                .findFirst()
                .orElse(Column.ID);
        Usage.require(
                column.name().equalsIgnoreCase(sort),
                Column.all(CandidateKinds.ALL).stream()
                        .map(Column::name)
                        .collect(Collectors.joining(", ", "--sort takes one of ", ".")));
        Predicate<CandidateRow> keeps = Query.containing(search)
                .and(Query.inCategory(category))
                .and(row -> !recommended || row.candidate().isRecommended())
                .and(row -> filters.stream().allMatch(filter -> filter.keeps(row)));
        return lists.chosen().stream()
                .flatMap(list -> new Query(
                                keeps.and(
                                        row -> CandidateList.of(row.candidate()).equals(list)),
                                reverse ? column.order().reversed() : column.order(),
                                list.isGrouped())
                        .in(listing).stream())
                .limit(limit)
                .toList();
    }

    boolean takes(CandidateList list) {
        return lists.chosen().contains(list);
    }
}
