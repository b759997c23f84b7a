package org.pairwright.app.gui.controls;

import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import javafx.scene.control.ListCell;
import javafx.scene.control.ListView;
import javafx.scene.input.KeyCode;
import javafx.scene.layout.Region;
import org.jspecify.annotations.Nullable;

/** A list's row, drawn by a function. It shortens its text to fit, so that the list never scrolls sideways. */
public final class RowCell<T> extends ListCell<T> {
    private final Function<T, Region> draw;
    private final Function<T, String> describe;

    /** The description is the row's tooltip, and what a screen reader says. */
    public RowCell(Function<T, Region> draw, Function<T, String> describe) {
        this.draw = draw;
        this.describe = describe;
        setPrefWidth(0);
        Hover.explain(this, () -> Objects.requireNonNullElse(getAccessibleText(), ""));
    }

    /** A list whose rows open with one click, or with Enter. */
    public static <T> ListView<T> list(Function<T, Region> draw, Function<T, String> describe, Consumer<T> open) {
        ListView<T> list = new ListView<>();
        list.setCellFactory(view -> {
            RowCell<T> cell = new RowCell<>(draw, describe);
            cell.setOnMouseClicked(click -> Optional.ofNullable(cell.getItem()).ifPresent(open));
            return cell;
        });
        onEnter(list, open);
        return list;
    }

    /** Enter on a button in a row is left to that button. */
    public static <T> void onEnter(ListView<T> list, Consumer<T> open) {
        list.setOnKeyPressed(key -> {
            if (key.getCode() == KeyCode.ENTER && list.equals(key.getTarget())) {
                Optional.ofNullable(list.getSelectionModel().getSelectedItem()).ifPresent(open);
            }
        });
    }

    @Override
    protected void updateItem(@Nullable T item, boolean empty) {
        super.updateItem(item, empty);
        if (item == null || empty) {
            setGraphic(null);
            setAccessibleText(null);
        } else {
            setGraphic(draw.apply(item));
            // A row can be filled during layout, too late for this frame's styling.
            applyCss();
            setAccessibleText(describe.apply(item));
        }
    }

    @Override
    protected double computePrefHeight(double width) {
        if (getGraphic() == null || getListView() == null) {
            return super.computePrefHeight(width);
        }
        return getGraphic().prefHeight(room(width < 0 ? getListView().getWidth() : width))
                + snappedTopInset()
                + snappedBottomInset();
    }

    @Override
    protected void layoutChildren() {
        super.layoutChildren();
        if (getGraphic() != null) {
            double height = getHeight() - snappedTopInset() - snappedBottomInset();
            getGraphic().resizeRelocate(snappedLeftInset(), snappedTopInset(), room(getWidth()), height);
        }
    }

    private double room(double width) {
        return Math.max(100, width) - snappedLeftInset() - snappedRightInset();
    }
}
