package org.pairwright.app.gui.review;

import java.util.List;
import javafx.geometry.HPos;
import javafx.scene.control.Label;
import javafx.scene.layout.GridPane;
import org.pairwright.app.gui.controls.Controls;

/** A small table of figures, each row under its name. */
final class TextGrid {
    private TextGrid() {}

    static GridPane of(List<String> headings, List<List<String>> rows) {
        GridPane grid = Controls.styled(new GridPane(), "review-grid");
        add(grid, headings, "panel-title");
        rows.forEach(row -> add(grid, row));
        return grid;
    }

    private static void add(GridPane grid, List<String> cells, String... styles) {
        int row = grid.getRowCount();
        for (int i = 0; i < cells.size(); i++) {
            Label label = Controls.label(cells.get(i), styles);
            GridPane.setHalignment(label, i == 0 ? HPos.LEFT : HPos.RIGHT);
            grid.add(label, i, row);
        }
    }
}
