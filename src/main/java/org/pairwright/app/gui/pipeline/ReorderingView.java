package org.pairwright.app.gui.pipeline;

import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;
import javafx.css.PseudoClass;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import javafx.scene.shape.Line;
import org.pairwright.app.gui.controls.Controls;
import org.pairwright.app.gui.controls.Hover;
import org.pairwright.engine.report.OrderChange;
import org.pairwright.engine.stream.LexicalUnit;
import org.pairwright.engine.stream.Origin;

/** Words in their order before a stage, joined by lines to the same words after it. */
final class ReorderingView extends VBox implements RecyclingRow.Recyclable<OrderChange> {
    private static final PseudoClass LIT = PseudoClass.getPseudoClass("lit");

    private final HBox before;
    private final HBox after;
    private final List<Line> lines;
    private OrderChange moved;

    ReorderingView(OrderChange moved) {
        this.moved = moved;
        before = row(moved.before());
        after = row(moved.after());
        lines = moved.links().stream()
                .map(link -> Controls.styled(new Line(), "link"))
                .toList();
        lines.forEach(line -> line.setManaged(false));
        getStyleClass().add("reordering");
        getChildren().addAll(before, after);
        getChildren().addAll(lines);
        setAccessibleText(moved.readable());
        Hover.explain(this, () -> "The order changes: " + moved.readable());
    }

    static Object looks(OrderChange moved) {
        return List.of(moved.readable(), moved.links());
    }

    @Override
    public void standFor(OrderChange alike) {
        moved = alike;
    }

    @Override
    public void light(Predicate<Origin> isLit) {
        for (int i = 0; i < lines.size(); i++) {
            OrderChange.Link link = moved.links().get(i);
            boolean lit = isLit.test(moved.after().get(link.to()).origin());
            Stream.of(
                            lines.get(i),
                            before.getChildren().get(link.from()),
                            after.getChildren().get(link.to()))
                    .forEach(node -> node.pseudoClassStateChanged(LIT, lit));
        }
    }

    @Override
    protected void layoutChildren() {
        super.layoutChildren();
        before.layout();
        after.layout();
        for (int i = 0; i < lines.size(); i++) {
            Line line = lines.get(i);
            line.setStartX(middle(before, moved.links().get(i).from()));
            line.setStartY(before.getLayoutY() + before.getHeight());
            line.setEndX(middle(after, moved.links().get(i).to()));
            line.setEndY(after.getLayoutY());
        }
    }

    private static double middle(HBox row, int word) {
        return row.getLayoutX()
                + row.getChildren().get(word).getBoundsInParent().getCenterX();
    }

    private static HBox row(List<LexicalUnit> words) {
        HBox row = Controls.hbox("moved-words");
        words.forEach(word -> row.getChildren().add(Controls.label(WordText.lemmas(word.first()))));
        return row;
    }
}
