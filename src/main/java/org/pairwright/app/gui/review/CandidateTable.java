package org.pairwright.app.gui.review;

import atlantafx.base.theme.Styles;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.animation.PauseTransition;
import javafx.application.Platform;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.css.PseudoClass;
import javafx.scene.control.IndexedCell;
import javafx.scene.control.Menu;
import javafx.scene.control.TableRow;
import javafx.scene.control.TableView;
import javafx.scene.control.skin.VirtualFlow;
import org.pairwright.app.gui.controls.Controls;
import org.pairwright.learn.review.Candidate;
import org.pairwright.learn.table.CandidateRow;
import org.pairwright.learn.table.Query;

/** The candidates. Rows keep their places when scores and decisions change, until the table is arranged anew. */
final class CandidateTable extends TableView<CandidateRow> {
    private static final PseudoClass BEGINS_GROUP = PseudoClass.getPseudoClass("begins-group");

    /** A larger selection is not kept through a new arrangement. */
    private static final int MOST_KEPT = 1_000;

    /** So many rows stay in sight beyond the selected one. */
    private static final int MARGIN = 2;

    private final ReviewViewModel model;
    private final Arrangement arrangement;
    private final CandidateColumns columns;

    private final ObjectProperty<Optional<Long>> current = new SimpleObjectProperty<>(Optional.empty());
    private final PauseTransition settling = new PauseTransition(javafx.util.Duration.millis(120));
    private final BooleanProperty hidesJudgements = new SimpleBooleanProperty();
    private Optional<Long> awaited = Optional.empty();
    private boolean isFilling;

    /** {@code watch} hears which rows are selected or in sight, whenever scrolling has come to rest. */
    CandidateTable(ReviewViewModel model, Arrangement arrangement, Consumer<List<Long>> watch) {
        this.model = model;
        this.arrangement = arrangement;
        Controls.styled(Controls.named(this, "candidates", "Candidates"), "candidates", "first-stop", Styles.DENSE);
        setSelectionModel(new RowSelection<>(this));
        setColumnResizePolicy(CONSTRAINED_RESIZE_POLICY_FLEX_LAST_COLUMN);
        columns = new CandidateColumns(this, model, arrangement);
        setRowFactory(view -> new ShownRow());
        setSortPolicy(table -> {
            arrangement.order.set(columns.order());
            return true;
        });
        settling.setOnFinished(event -> watch.accept(inSight()));
        getSelectionModel().selectedItemProperty().addListener((property, was, now) -> announce());
        arrangement.arrangedProperty().subscribe(arranged -> fill(arranged.rows(), arranged.keepsPlace()));
        Runnable chooseColumns = () -> columns.choose(arrangement.list.get(), hidesJudgements.get());
        arrangement.arrangedProperty().subscribe(arranged -> chooseColumns.run());
        model.listingProperty().subscribe(listing -> chooseColumns.run());
        hidesJudgements.subscribe(hides -> chooseColumns.run());
    }

    /** The id of the candidate that was selected last. */
    ReadOnlyObjectProperty<Optional<Long>> currentProperty() {
        return current;
    }

    /** For the sake of a blind judge. */
    BooleanProperty hidesJudgementsProperty() {
        return hidesJudgements;
    }

    List<Menu> columnMenus() {
        return List.of(columns.filterMenu(), columns.sortMenu());
    }

    List<Candidate> selected() {
        return getSelectionModel().getSelectedIndices().stream()
                .flatMap(index -> model.find(getItems().get(index).id()).stream())
                .toList();
    }

    /** Selects the candidate as soon as it is listed. */
    void await(long id) {
        awaited = Optional.of(id);
    }

    /** Selects the first row that is one of these, if there is one. */
    void reveal(Set<Long> ids) {
        IntStream.range(0, getItems().size())
                .filter(i -> ids.contains(getItems().get(i).id()))
                .findFirst()
                .ifPresent(this::moveTo);
    }

    /** Moves past the selection, so that one key decides one candidate or word after another. */
    void advance() {
        List<Integer> selected = getSelectionModel().getSelectedIndices();
        int last = selected.stream().mapToInt(Integer::intValue).max().orElse(-1);
        if (last >= 0 && last + 1 < getItems().size()) {
            moveTo(last + 1);
        }
    }

    /** Selects all the rows of the selected row's word. */
    void selectWord() {
        Optional.ofNullable(getSelectionModel().getSelectedItem())
                .map(Query::wordOf)
                .ifPresent(word -> select(
                        getSelectionModel().getSelectedIndex(),
                        row -> Query.wordOf(row).equals(word)));
    }

    /** Whether the row is grouped under the word of the one above. */
    boolean continuesGroup(int index) {
        return arrangement.arrangedProperty().get().byWord()
                && index > 0
                && index < getItems().size()
                && Query.wordOf(getItems().get(index))
                        .equals(Query.wordOf(getItems().get(index - 1)));
    }

    private void moveTo(int index) {
        getSelectionModel().clearAndSelect(index);
        flow().ifPresent(flow -> {
            flow.scrollTo(Math.min(getItems().size() - 1, index + MARGIN));
            flow.scrollTo(index);
        });
    }

    private void fill(List<CandidateRow> rows, boolean keepsPlace) {
        isFilling = true;
        Optional<Integer> top = flow().filter(flow -> keepsPlace)
                .map(VirtualFlow::getFirstVisibleCell)
                .map(IndexedCell::getIndex);
        Optional<Long> wanted = awaited.filter(id -> rows.stream().anyMatch(row -> row.id() == id));
        Set<Long> kept =
                wanted.isEmpty() && getSelectionModel().getSelectedIndices().size() <= MOST_KEPT
                        ? selected().stream().map(Candidate::id).collect(Collectors.toSet())
                        : Set.of();
        long main = wanted.or(current::get).orElse(-1L);
        getSelectionModel().clearSelection();
        getFocusModel().focus(-1);
        getItems().setAll(rows);
        int place = IntStream.range(0, rows.size())
                .filter(i -> rows.get(i).id() == main)
                .findFirst()
                .orElse(0);
        // After a new order its top is what is wanted, unless several rows were picked to be followed.
        if (wanted.isPresent() || kept.size() > 1) {
            select(place, row -> kept.contains(row.id()));
            scrollTo(top.orElse(Math.max(0, place - MARGIN)));
            top.flatMap(first -> flow()).ifPresent(flow -> Platform.runLater(() -> flow.scrollTo(place)));
        } else {
            getSelectionModel().selectFirst();
            scrollTo(0);
        }
        if (wanted.isPresent()) {
            awaited = Optional.empty();
        }
        isFilling = false;
        announce();
    }

    private void select(int main, Predicate<CandidateRow> others) {
        int[] indices = IntStream.concat(
                        IntStream.range(0, getItems().size())
                                .filter(i -> i != main && others.test(getItems().get(i))),
                        IntStream.of(main))
                .toArray();
        getSelectionModel().selectIndices(indices[0], indices);
    }

    private void announce() {
        if (!isFilling) {
            current.set(
                    Optional.ofNullable(getSelectionModel().getSelectedItem()).map(CandidateRow::id));
            settling.playFromStart();
        }
    }

    private List<Long> inSight() {
        IntStream indices = flow().filter(
                        flow -> flow.getFirstVisibleCell() != null && flow.getLastVisibleCell() != null)
                .map(flow -> IntStream.rangeClosed(
                        flow.getFirstVisibleCell().getIndex(),
                        flow.getLastVisibleCell().getIndex()))
                .orElseGet(IntStream::empty);
        return Stream.concat(
                        current.get().stream(),
                        indices.filter(i -> i >= 0 && i < getItems().size())
                                .mapToObj(i -> getItems().get(i).id()))
                .toList();
    }

    private Optional<VirtualFlow<?>> flow() {
        return getChildrenUnmodifiable().stream()
                .<VirtualFlow<?>>mapMulti((child, found) -> {
                    if (child instanceof VirtualFlow<?> flow) {
                        found.accept(flow);
                    }
                })
                .findFirst();
    }

    private final class ShownRow extends TableRow<CandidateRow> {
        @Override
        public void updateIndex(int index) {
            super.updateIndex(index);
            pseudoClassStateChanged(
                    BEGINS_GROUP,
                    index > 0 && arrangement.arrangedProperty().get().byWord() && !continuesGroup(index));
            settling.playFromStart();
        }
    }
}
