package org.pairwright.app.gui.review;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.beans.value.ObservableValue;
import org.pairwright.app.gui.session.Job;
import org.pairwright.app.gui.session.Session;
import org.pairwright.learn.registry.CandidateKinds;
import org.pairwright.learn.review.CandidateList;
import org.pairwright.learn.table.CandidateRow;
import org.pairwright.learn.table.Column;
import org.pairwright.learn.table.Filter;
import org.pairwright.learn.table.Listing;
import org.pairwright.learn.table.Query;

/** Which rows the table shows, and in what order. It is worked out on a worker. Use it on the UI thread. */
final class Arrangement {
    final ObjectProperty<CandidateList> list = new SimpleObjectProperty<>(CandidateKinds.LISTS.get(0));
    final ObjectProperty<Filter> filter = new SimpleObjectProperty<>(Filter.ALL);
    final StringProperty category = new SimpleStringProperty("");
    final StringProperty search = new SimpleStringProperty("");
    final BooleanProperty byWord = new SimpleBooleanProperty();
    final ObjectProperty<Comparator<CandidateRow>> order = new SimpleObjectProperty<>(Column.BEST_FIRST);

    /** The ids to keep to, such as those of the gold sample. */
    final ObjectProperty<Optional<Set<Long>>> among = new SimpleObjectProperty<>(Optional.empty());

    /** The rows as they were when they were arranged, with what the whole review holds. */
    record Arranged(List<CandidateRow> rows, boolean byWord, Map<CandidateList, Long> sizes, List<String> categories) {
        static final Arranged NOTHING = new Arranged(List.of(), false, Map.of(), List.of());
    }

    private final Session session;
    private final ReviewViewModel model;
    private final Job work;
    private final ObjectProperty<Arranged> arranged = new SimpleObjectProperty<>(Arranged.NOTHING);

    Arrangement(Session session, ReviewViewModel model) {
        this.session = session;
        this.model = model;
        work = session.newJob();
        list.subscribe(chosen -> byWord.set(chosen.isGrouped()));
        Stream.<ObservableValue<?>>of(list, filter, category, search, byWord, order, among)
                .forEach(choice -> choice.subscribe((was, now) -> arrange()));
        model.replaced().listen(listing -> {
            // An empty list would hide what has just been learnt.
            if (listing.rows().stream()
                    .noneMatch(row -> CandidateList.of(row.candidate()).equals(list.get()))) {
                list.set(listing.rows().stream()
                        .map(row -> CandidateList.of(row.candidate()))
                        .min(Comparator.comparing(CandidateKinds.LISTS::indexOf))
                        .orElse(CandidateKinds.LISTS.get(0)));
            }
            arrange();
        });
        model.closed().listen(other -> {
            work.cancel();
            arranged.set(Arranged.NOTHING);
            showAll();
        });
    }

    ReadOnlyObjectProperty<Arranged> arrangedProperty() {
        return arranged;
    }

    /** The rows that are shown, as they are now. */
    List<CandidateRow> rows() {
        Listing listing = model.listingProperty().get();
        return arranged.get().rows().stream()
                .map(row -> listing.find(row.id()).orElse(row))
                .toList();
    }

    void showAll() {
        filter.set(Filter.ALL);
        category.set("");
        search.set("");
        among.set(Optional.empty());
    }

    private void arrange() {
        Listing listing = model.listingProperty().get();
        CandidateList chosen = list.get();
        Optional<Set<Long>> ids = among.get();
        Predicate<CandidateRow> isListed =
                row -> CandidateList.of(row.candidate()).equals(chosen);
        Query query = new Query(
                isListed.and(filter.get()::keeps)
                        .and(Query.inCategory(category.get()))
                        .and(Query.containing(search.get()))
                        .and(row -> ids.isEmpty() || ids.get().contains(row.id())),
                order.get(),
                byWord.get());
        work.submit(
                () -> new Arranged(
                        query.in(listing),
                        query.byWord(),
                        listing.rows().stream()
                                .collect(Collectors.groupingBy(
                                        row -> CandidateList.of(row.candidate()), Collectors.counting())),
                        listing.rows().stream()
                                .map(row -> row.candidate().proposal().category())
                                .distinct()
                                .sorted()
                                .toList()),
                arranged::set,
                session::report);
    }
}
