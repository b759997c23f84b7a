package org.pairwright.app.gui.editor;

import java.util.Map;
import java.util.function.IntFunction;
import javafx.beans.binding.Bindings;
import javafx.beans.value.ObservableValue;
import javafx.scene.Cursor;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;
import javafx.scene.layout.StackPane;
import org.pairwright.app.gui.controls.Banner;
import org.pairwright.app.gui.controls.Controls;
import org.pairwright.source.Diagnostic;

/** What stands to the left of each line: its problem, its number and its fold mark. */
final class Gutter implements IntFunction<Node> {
    private static final double WIDENING_STEP = 400;

    private final SourceArea area;
    private final ObservableValue<Map<Integer, Diagnostic>> problemsByLine;

    Gutter(SourceArea area, ObservableValue<Map<Integer, Diagnostic>> problemsByLine) {
        this.area = area;
        this.problemsByLine = problemsByLine;
    }

    @Override
    public Node apply(int line) {
        if (line >= area.getParagraphs().size() || area.isFolded(line)) {
            return new Region();
        }
        Label number = number(line);
        HBox gutter = Controls.hbox("gutter", number, foldMark(line));
        gutter.parentProperty().subscribe(parent -> {
            if (parent instanceof Region row) {
                row.minWidthProperty().bind(Bindings.createDoubleBinding(() -> roomFor(row), number.fontProperty()));
            }
        });
        return gutter;
    }

    /**
     * Every row is as wide as the widest in sight, so a key in that one would lay them all out again, which took 50 ms.
     * A row that does not fit therefore widens in steps, with room to spare.
     */
    private double roomFor(Region row) {
        double needed = row.prefWidth(-1);
        return needed <= area.getWidth() ? needed : WIDENING_STEP * (Math.ceil(needed / WIDENING_STEP) + 1);
    }

    private Label number(int line) {
        int digits = Math.max(3, Integer.toString(area.getParagraphs().size()).length());
        String number = Integer.toString(line + 1);
        Label label = Controls.label(" ".repeat(Math.max(0, digits - number.length())) + number, "line-number");
        StackPane mark = Controls.styled(new StackPane(), "line-mark");
        // Bindings made with when() let go of the area's property once the line has scrolled out of sight.
        ObservableValue<Diagnostic> problem =
                problemsByLine.when(label.sceneProperty().isNotNull()).map(problems -> problems.get(line));
        problem.subscribe(found -> {
            mark.getChildren().clear();
            if (found != null) {
                mark.getChildren().add(Banner.Tone.of(found).icon());
            }
            label.setTooltip(found == null ? null : Controls.tooltip(found.message()));
        });
        label.setGraphic(mark);
        label.setMaxHeight(Double.MAX_VALUE);
        return label;
    }

    private Node foldMark(int line) {
        StackPane mark = Controls.styled(new StackPane(), "fold-mark");
        boolean folded = area.headsFold(line);
        if (folded || area.beginsBlock(line)) {
            mark.getChildren().add(Controls.styled(new Region(), folded ? "folded" : "foldable"));
            mark.setAccessibleText((folded ? "Unfold line " : "Fold line ") + (line + 1));
            mark.setCursor(Cursor.HAND);
            mark.setOnMousePressed(press -> {
                press.consume();
                area.foldMarkClicked.send(line);
            });
        }
        return mark;
    }
}
