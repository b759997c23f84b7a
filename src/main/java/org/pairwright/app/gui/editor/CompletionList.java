package org.pairwright.app.gui.editor;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import javafx.application.Platform;
import javafx.geometry.Bounds;
import javafx.scene.control.Label;
import javafx.scene.control.ListView;
import javafx.scene.input.MouseEvent;
import javafx.scene.layout.Region;
import org.pairwright.app.gui.controls.Controls;
import org.pairwright.app.gui.controls.RowCell;
import org.pairwright.pair.language.Completion;

/** The suggestions, drawn over the text beside the caret. It never takes the focus, so typing goes on. */
final class CompletionList extends ListView<Completion> {
    private static final int ROWS_SHOWN = 9;
    /** Sizes are in heights of the caret, so that they follow the zoom. */
    private static final double ROW_HEIGHT = 1.25;

    private static final double WIDTH = 21;

    private final SourceArea area;

    CompletionList(SourceArea area, Consumer<Completion> chosen) {
        this.area = area;
        Controls.styled(Controls.named(this, "completions", "Suggestions"), "completions");
        setCellFactory(list -> {
            RowCell<Completion> cell =
                    new RowCell<>(CompletionList::row, each -> (each.label() + "  " + each.detail()).strip());
            cell.setOnMouseClicked(click -> Optional.ofNullable(cell.getItem()).ifPresent(chosen));
            return cell;
        });
        // A list takes the focus when it is pressed.
        addEventFilter(MouseEvent.MOUSE_PRESSED, press -> Platform.runLater(area::requestFocus));
        // The list of problems opens under the text while a tag is half typed.
        area.heightProperty().subscribe((was, now) -> Platform.runLater(this::place));
        setFocusTraversable(false);
        setManaged(false);
        setVisible(false);
    }

    void show(List<Completion> items) {
        getItems().setAll(items);
        setVisible(!items.isEmpty());
        getSelectionModel().selectFirst();
        scrollTo(0);
        place();
    }

    void step(int rows) {
        int row = Math.floorMod(
                getSelectionModel().getSelectedIndex() + rows, getItems().size());
        getSelectionModel().select(row);
        scrollTo(Math.max(0, row - ROWS_SHOWN / 2));
    }

    private void place() {
        if (isVisible()) {
            area.layout();
            area.getCaretBounds()
                    .map(getParent()::screenToLocal)
                    .ifPresentOrElse(this::placeBy, () -> setVisible(false));
        }
    }

    /** Below the caret, unless there is too little room there and more above. */
    private void placeBy(Bounds caret) {
        Bounds room = getParent().getLayoutBounds();
        double line = caret.getHeight();
        double row = Math.ceil(line * ROW_HEIGHT);
        double wanted = Math.min(getItems().size(), ROWS_SHOWN) * row + 4;
        double below = room.getHeight() - caret.getMaxY();
        boolean goesBelow = below >= wanted || below >= caret.getMinY();
        double height = Math.min(wanted, goesBelow ? below : caret.getMinY());
        double width = Math.min(line * WIDTH, room.getWidth());
        setFixedCellSize(row);
        resizeRelocate(
                Math.max(0, Math.min(caret.getMinX() - line, room.getWidth() - width - line)),
                goesBelow ? caret.getMaxY() + 1 : caret.getMinY() - height - 1,
                width,
                height);
    }

    private static Region row(Completion completion) {
        Label label = Controls.whole(Controls.label(completion.label(), "mono"));
        return Controls.hbox("completion", label, Controls.label(completion.detail(), "completion-detail"));
    }
}
