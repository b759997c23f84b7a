package org.pairwright.app.gui.review;

import atlantafx.base.theme.Styles;
import java.math.BigDecimal;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.geometry.Bounds;
import javafx.scene.Node;
import javafx.scene.control.TextField;
import javafx.scene.control.cell.CheckBoxListCell;
import javafx.scene.layout.VBox;
import org.controlsfx.control.CheckListView;
import org.controlsfx.control.PopOver;
import org.pairwright.app.gui.controls.Controls;
import org.pairwright.app.gui.controls.Theme;
import org.pairwright.learn.table.Column;
import org.pairwright.learn.table.ColumnFilter;

/** Says what a column means, and filters the table by it as one types or ticks. */
final class ColumnFilterForm extends VBox {
    /** A column with more different values is filtered by text alone. */
    private static final int MOST_VALUES = 40;

    private final Column column;
    private final Arrangement arrangement;
    private final TextField text = Controls.field("filter-text", "Contains");
    private final TextField least = Controls.field("filter-least", "At least");
    private final TextField most = Controls.field("filter-most", "At most");
    private final CheckListView<String> values =
            Controls.named(new CheckListView<>(), "filter-values", "Values to show");

    private ColumnFilterForm(Column column, Arrangement arrangement, Runnable close) {
        this.column = column;
        this.arrangement = arrangement;
        ColumnFilter now = arrangement.columnFilters.get().getOrDefault(column, ColumnFilter.none(column));
        getChildren()
                .addAll(
                        Controls.label(column.title(), "panel-title"),
                        Controls.paragraph(column.explanation(), "muted"));
        if (column.isNumber()) {
            now.least()
                    .ifPresent(bound -> least.setText(
                            BigDecimal.valueOf(bound).stripTrailingZeros().toPlainString()));
            now.most()
                    .ifPresent(bound -> most.setText(
                            BigDecimal.valueOf(bound).stripTrailingZeros().toPlainString()));
            getChildren().add(Controls.row(Controls.label("From"), least, Controls.label("to"), most));
        } else {
            text.setText(now.text());
            getChildren().add(text);
            offerValues(now);
        }
        for (TextField field : List.of(text, least, most)) {
            field.setPrefColumnCount(6);
            field.textProperty().subscribe(this::apply);
            field.setOnAction(event -> close.run());
        }
        getChildren()
                .add(Controls.row(
                        Controls.spacer(),
                        Controls.button("Clear", () -> {
                            arrangement.filter(ColumnFilter.none(column));
                            close.run();
                        }),
                        Controls.button("Done", close, Styles.ACCENT)));
        getStyleClass().add("column-filter");
        getStylesheets().add(Theme.stylesheet("review"));
    }

    /** The table owns it, since it would take on a heading's styles. */
    static void show(Column column, Arrangement arrangement, Node table, Node heading) {
        PopOver popOver = Controls.popOver(new VBox());
        popOver.setContentNode(new ColumnFilterForm(column, arrangement, popOver::hide));
        popOver.setArrowLocation(PopOver.ArrowLocation.TOP_CENTER);
        Bounds at = heading.localToScreen(heading.getBoundsInLocal());
        popOver.show(table, at.getCenterX(), at.getMaxY());
    }

    private void offerValues(ColumnFilter now) {
        List<String> all = Stream.concat(
                        now.leftOut().stream(), arrangement.listed().map(column::text))
                .distinct()
                .limit(MOST_VALUES + 1)
                .toList();
        if (all.size() > MOST_VALUES && now.leftOut().isEmpty()) {
            return;
        }
        values.getItems().setAll(all.stream().sorted().toList());
        values.setCellFactory(list -> new CheckBoxListCell<>(
                values::getItemBooleanProperty, Controls.converter(value -> value.isEmpty() ? "(empty)" : value)));
        for (String value : all) {
            values.getItemBooleanProperty(value).set(!now.leftOut().contains(value));
        }
        all.forEach(value -> values.getItemBooleanProperty(value).addListener(ticked -> apply()));
        values.setStyle("-fx-pref-height: " + (0.4 + 2 * Math.min(7, all.size())) + "em");
        getChildren().add(values);
    }

    private void apply() {
        arrangement.filter(new ColumnFilter(
                column,
                text.getText().strip(),
                values.getItems().stream()
                        .filter(value -> !values.getItemBooleanProperty(value).get())
                        .collect(Collectors.toSet()),
                bound(least),
                bound(most)));
    }

    private static OptionalDouble bound(TextField field) {
        String number = field.getText().strip().replace(',', '.').replace('−', '-');
        boolean isNumber = number.matches("[-+]?(\\d+\\.?\\d*|\\.\\d+)");
        field.pseudoClassStateChanged(Styles.STATE_DANGER, !isNumber && !number.isEmpty());
        return isNumber ? OptionalDouble.of(Double.parseDouble(number)) : OptionalDouble.empty();
    }
}
