package org.pairwright.app.gui.review;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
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
import org.pairwright.learn.review.Candidate;
import org.pairwright.learn.review.CandidateList;
import org.pairwright.learn.table.CandidateRow;
import org.pairwright.learn.table.Column;
import org.pairwright.learn.table.ColumnFilter;
import org.pairwright.learn.table.Filter;
import org.pairwright.learn.table.Listing;
import org.pairwright.learn.table.Query;

/** Which rows the table shows, and in what order. It is worked out on a worker. Use it on the UI thread. */
final class Arrangement {
    final ObjectProperty<CandidateList> list = new SimpleObjectProperty<>(CandidateKinds.LISTS.get(0));
    final ObjectProperty<Filter> filter = new SimpleObjectProperty<>(Filter.ALL);
    final ObjectProperty<Map<Column, ColumnFilter>> columnFilters = new SimpleObjectProperty<>(Map.of());

    /** Whether the rows that change nothing are shown. A search always finds them. */
    final BooleanProperty showsIdle = new SimpleBooleanProperty();

    final StringProperty search = new SimpleStringProperty("");
    final BooleanProperty byWord = new SimpleBooleanProperty();
    final ObjectProperty<Comparator<CandidateRow>> order = new SimpleObjectProperty<>(Column.BEST_FIRST);

    /** The ids to keep to, such as those of the gold sample. */
    final ObjectProperty<Optional<Set<Long>>> among = new SimpleObjectProperty<>(Optional.empty());

    /**
     * The rows as they were when they were arranged, with what the whole review holds.
     *
     * @param idle how many of the rows that pass the filters change nothing
     * @param keepsPlace whether the table should stay scrolled as it is
     */
    record Arranged(
            List<CandidateRow> rows, boolean byWord, Map<CandidateList, Long> sizes, long idle, boolean keepsPlace) {
        static final Arranged NOTHING = new Arranged(List.of(), false, Map.of(), 0, false);
    }

    private record Edit(long old, long now) {}

    private final ReviewViewModel model;
    private final Job work;
    private final ObjectProperty<Arranged> arranged = new SimpleObjectProperty<>(Arranged.NOTHING);

    /** What was typed in here is shown, whatever it changes. */
    private final Set<Long> typed = new HashSet<>();

    private Optional<Edit> edit = Optional.empty();

    Arrangement(Session session, ReviewViewModel model) {

        this.model = model;
        work = session.newJob();
        list.subscribe(chosen -> byWord.set(chosen.isGrouped()));
        Stream.<ObservableValue<?>>of(list, filter, columnFilters, showsIdle, search, byWord, order, among)
                .forEach(choice -> choice.subscribe((was, now) -> arrange()));
        model.replaced().listen(listing -> {
            if (insertEdited(listing)) {
                return;
            }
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
            typed.clear();
            edit = Optional.empty();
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
        columnFilters.set(Map.of());
        search.set("");
        among.set(Optional.empty());
    }

    /** Clears the filters, so that a candidate that was just typed in is listed. */
    void reveal(Candidate candidate) {
        typed.add(candidate.id());
        showAll();
        list.set(CandidateList.of(candidate));
    }

    /** Once it is listed, an edited candidate goes under the one that it corrects. No other row moves, and the filters stay. */
    void placeAfter(long old, long now) {
        typed.add(now);
        edit = Optional.of(new Edit(old, now));
    }

    void filter(ColumnFilter wanted) {
        Map<Column, ColumnFilter> filters = new HashMap<>(columnFilters.get());
        filters.put(wanted.column(), wanted);
        filters.remove(wanted.column(), ColumnFilter.none(wanted.column()));
        if (!filters.equals(columnFilters.get())) {
            columnFilters.set(Map.copyOf(filters));
        }
    }

    /** All the rows of the chosen list, whatever the filters. */
    Stream<CandidateRow> listed() {
        return model.listingProperty().get().rows().stream()
                .filter(row -> CandidateList.of(row.candidate()).equals(list.get()));
    }

    private boolean insertEdited(Listing listing) {
        Optional<CandidateRow> added = edit.flatMap(each -> listing.find(each.now()));
        if (added.isEmpty()) {
            return false;
        }
        Arranged was = arranged.get();
        List<CandidateRow> rows = new ArrayList<>(was.rows());
        List<Long> ids = rows.stream().map(CandidateRow::id).toList();
        if (!ids.contains(added.get().id())) {
            rows.add(ids.indexOf(edit.orElseThrow().old()) + 1, added.get());
        }
        edit = Optional.empty();
        arranged.set(new Arranged(rows, was.byWord(), sizes(listing), was.idle(), true));
        return true;
    }

    private void arrange() {
        Listing listing = model.listingProperty().get();
        CandidateList chosen = list.get();
        Optional<Set<Long>> ids = among.get();
        Set<Long> shownAnyway = Set.copyOf(typed);
        boolean mayHide = search.get().isBlank() && ids.isEmpty();
        boolean hides = !showsIdle.get();
        Predicate<CandidateRow> isIdle = row -> mayHide && row.candidate().isIdle() && !shownAnyway.contains(row.id());
        Predicate<CandidateRow> keeps = Query.containing(search.get())
                .and(row -> CandidateList.of(row.candidate()).equals(chosen))
                .and(filter.get()::keeps)
                .and(row -> ids.isEmpty() || ids.get().contains(row.id()));
        for (ColumnFilter each : columnFilters.get().values()) {
            keeps = keeps.and(each);
        }
        Query query = new Query(hides ? keeps.and(isIdle.negate()) : keeps, order.get(), byWord.get());
        Predicate<CandidateRow> isCounted = isIdle.and(keeps);
        work.submit(
                () -> new Arranged(
                        query.in(listing),
                        query.byWord(),
                        sizes(listing),
                        listing.rows().stream().filter(isCounted).count(),
                        false),
                arranged::set);
    }

    private static Map<CandidateList, Long> sizes(Listing listing) {
        return listing.rows().stream()
                .collect(Collectors.groupingBy(row -> CandidateList.of(row.candidate()), Collectors.counting()));
    }
}
