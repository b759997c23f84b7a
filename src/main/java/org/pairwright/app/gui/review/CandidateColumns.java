package org.pairwright.app.gui.review;

import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Predicate;
import javafx.application.Platform;
import javafx.beans.property.ReadOnlyObjectWrapper;
import javafx.css.PseudoClass;
import javafx.geometry.Pos;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.Menu;
import javafx.scene.control.MenuItem;
import javafx.scene.control.TableColumn;
import javafx.scene.control.TableView;
import javafx.scene.layout.Pane;
import javafx.scene.layout.StackPane;
import javafx.scene.text.Text;
import org.kordamp.ikonli.feather.Feather;
import org.pairwright.app.gui.controls.Controls;
import org.pairwright.app.gui.controls.Hover;
import org.pairwright.learn.registry.CandidateKinds;
import org.pairwright.learn.review.CandidateList;
import org.pairwright.learn.review.KeyColumn;
import org.pairwright.learn.review.Opinion;
import org.pairwright.learn.table.CandidateRow;
import org.pairwright.learn.table.Column;

/** The table's columns: their titles, their widths, and which of them show. */
final class CandidateColumns {
    static final List<Column> KEYS = Column.ofKeys(CandidateKinds.ALL);

    /** The size of text for which the widths are given. */
    private static final double USUAL_TEXT_SIZE = 13;

    private static final double LEAST_ROOM = 104;
    private static final PseudoClass FILTERED = PseudoClass.getPseudoClass("filtered");

    private final CandidateTable table;
    private final ReviewViewModel model;
    private final Arrangement arrangement;
    private final Map<Column, TableColumn<CandidateRow, CandidateRow>> columns = new LinkedHashMap<>();
    private final Map<Column, Double> widths = new HashMap<>();

    /** An empty text in a heading hears of the zoom, which a column does not. */
    private final Text gauge = new Text();

    CandidateColumns(CandidateTable table, ReviewViewModel model, Arrangement arrangement) {
        this.table = table;
        this.arrangement = arrangement;
        this.model = model;
        KEYS.forEach(key -> add(key, key.title(), key.title().equals(KeyColumn.CATEGORY.title()) ? 92 : 160));
        add(Column.TODAY, "Today", 140);
        add(Column.FREQUENCY, "Frequency", 104);
        add(Column.BETTER, "Better", 78);
        add(Column.WORSE, "Worse", 78);
        add(Column.BLEU, "BLEU", 105);
        add(Column.ORIGIN, "Origin", 120);
        add(Column.JUDGED, "Judged", 90);
        add(Column.GOLD, "Gold", 70);
        add(Column.DECISION, "Decision", 105);
        add(Column.REVIEWER, "Reviewer", 130);
        add(Column.NOTE, "Note", 150);
        add(Column.RECOMMENDED, "Recommendation", 290);
        ((Pane) table.getColumns().get(0).getGraphic()).getChildren().add(gauge);
        gauge.setManaged(false);
        gauge.fontProperty().subscribe(font -> Platform.runLater(this::refit));
    }

    /** The table's own comparator reads the columns as they change, so it cannot go to a worker. */
    Comparator<CandidateRow> order() {
        return table.getSortOrder().stream()
                .flatMap(sorted -> columns.values().stream().filter(sorted::equals))
                .map(column -> column.getSortType() == TableColumn.SortType.ASCENDING
                        ? column.getComparator()
                        : column.getComparator().reversed())
                .reduce(Comparator::thenComparing)
                .orElse(Column.BEST_FIRST);
    }

    /** Sorts as a click on a heading does, for the keyboard. */
    Menu sortMenu() {
        Menu menu = new Menu("Sort by", null, Controls.menuItem("Best first", table.getSortOrder()::clear));
        for (TableColumn<CandidateRow, ?> column : table.getColumns()) {
            MenuItem item = Controls.menuItem(column.getText(), () -> {
                boolean reverses =
                        table.getSortOrder().contains(column) && column.getSortType() == TableColumn.SortType.ASCENDING;
                column.setSortType(reverses ? TableColumn.SortType.DESCENDING : TableColumn.SortType.ASCENDING);
                table.getSortOrder().setAll(List.of(column));
            });
            item.visibleProperty().bind(column.visibleProperty());
            menu.getItems().add(item);
        }
        return menu;
    }

    /** Opens any column's filter from the keyboard, also that of one which is not shown. */
    Menu filterMenu() {
        Menu menu = new Menu("Filter by");
        columns.forEach((column, shown) -> menu.getItems()
                .add(Controls.menuItem(
                        shown.getText(),
                        () -> ColumnFilterForm.show(
                                column,
                                arrangement,
                                table,
                                shown.isVisible()
                                        ? shown.getGraphic()
                                        : table.getColumns().get(0).getGraphic()))));
        return menu;
    }

    /** A column with nothing in it takes no room. */
    void choose(CandidateList list, boolean hidesJudgements) {
        List<CandidateRow> rows = model.listingProperty().get().rows();
        Predicate<CandidateRow> isListed =
                row -> CandidateList.of(row.candidate()).equals(list);
        List<Column> keys = Column.ofKeys(CandidateKinds.ALL.stream()
                .filter(kind -> kind.list().equals(list)
                        || rows.stream().anyMatch(row -> row.candidate().kind() == kind && isListed.test(row)))
                .toList());
        KEYS.forEach(key -> show(
                key,
                keys.contains(key)
                        && (list.isGrouped()
                                || KEYS.indexOf(key) < Column.ALWAYS_SHOWN
                                || rows.stream().anyMatch(row -> !key.text(row).isEmpty() && isListed.test(row)))));
        show(
                Column.ORIGIN,
                rows.stream()
                                .filter(isListed)
                                .map(Column.ORIGIN::text)
                                .distinct()
                                .limit(2)
                                .count()
                        > 1);
        show(
                Column.REVIEWER,
                rows.stream()
                        .filter(row -> !row.candidate().opinions().isEmpty())
                        .flatMap(row -> row.candidate().opinions().stream())
                        .map(Opinion::reviewer)
                        .anyMatch(name ->
                                !name.equals(model.circumstancesProperty().get().reviewer())));
        show(
                Column.NOTE,
                rows.stream()
                        .anyMatch(row -> !row.candidate().opinions().isEmpty()
                                && isListed.test(row)
                                && !Column.NOTE.text(row).isEmpty()));
        show(Column.FREQUENCY, rows.stream().anyMatch(row -> row.candidate().frequency() > 0));
        show(
                Column.JUDGED,
                !hidesJudgements && rows.stream().anyMatch(row -> row.judged().size() > 0 && isListed.test(row)));
        show(Column.GOLD, rows.stream().anyMatch(row -> row.gold().isPresent() && isListed.test(row)));
    }

    private void show(Column column, boolean isShown) {
        TableColumn<CandidateRow, CandidateRow> shown = Objects.requireNonNull(columns.get(column));
        if (shown.isVisible() != isShown) {
            shown.setVisible(isShown);
            refit();
        }
    }

    private void refit() {
        double zoom = gauge.getFont().getSize() / USUAL_TEXT_SIZE;
        widths.forEach((column, width) -> {
            TableColumn<CandidateRow, CandidateRow> each = Objects.requireNonNull(columns.get(column));
            each.setMinWidth(zoom * Math.min(width, LEAST_ROOM));
            // A column that has been squeezed to make room would not get it back.
            each.setPrefWidth(each.getWidth());
            each.setPrefWidth(zoom * width);
        });
        var unused = table.getColumnResizePolicy().call(new TableView.ResizeFeatures<>(table, null, 0.0));
        // Otherwise new cells stay at the top of their rows.
        table.refresh();
    }

    private void add(Column column, String title, double width) {
        TableColumn<CandidateRow, CandidateRow> shown = new TableColumn<>(title);
        shown.setGraphic(heading(column, title));
        shown.setPrefWidth(width);
        widths.put(column, width);
        shown.setComparator(column.equals(Column.RECOMMENDED) ? Column.BEST_FIRST : column.order());
        shown.setCellValueFactory(row -> new ReadOnlyObjectWrapper<>(row.getValue()));
        shown.setCellFactory(view -> new CandidateCell(column, table, model));
        if (column.isNumber()) {
            shown.getStyleClass().add("number");
        }
        columns.put(column, shown);
        table.getColumns().add(shown);
    }

    /** Its funnel shows under the pointer, and stays while the column filters. */
    private Pane heading(Column column, String title) {
        Label name = Controls.label(title);
        Button funnel = Controls.iconButton(Feather.FILTER, "Filter by " + title, () -> {});
        Pane heading = Controls.styled(new StackPane(name, funnel), "heading");
        funnel.setOnAction(event -> ColumnFilterForm.show(column, arrangement, table, heading));
        funnel.setFocusTraversable(false);
        arrangement.columnFilters.subscribe(
                filters -> heading.pseudoClassStateChanged(FILTERED, filters.containsKey(column)));
        StackPane.setAlignment(name, column.isNumber() ? Pos.CENTER_RIGHT : Pos.CENTER_LEFT);
        StackPane.setAlignment(funnel, column.isNumber() ? Pos.CENTER_LEFT : Pos.CENTER_RIGHT);
        name.setAccessibleHelp(column.explanation());
        Hover.explain(heading, column::explanation);
        return heading;
    }
}
