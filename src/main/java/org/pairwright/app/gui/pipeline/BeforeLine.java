package org.pairwright.app.gui.pipeline;

import javafx.beans.value.ObservableValue;
import javafx.scene.layout.VBox;
import javafx.scene.text.Text;
import javafx.scene.text.TextFlow;
import org.pairwright.app.gui.controls.Controls;
import org.pairwright.app.gui.controls.ScriptText;
import org.pairwright.app.gui.controls.SentenceText;
import org.pairwright.source.Difference;

/** The earlier result, cut down to what has changed since, which is struck out. */
final class BeforeLine extends VBox {
    BeforeLine(ObservableValue<ShownTrace> shown) {
        setId("before");
        setMinWidth(0);
        shown.subscribe(this::draw);
    }

    private void draw(ShownTrace shown) {
        setAccessibleText("Before: " + shown.before());
        if (shown.before().isEmpty()) {
            getChildren().clear();
        } else if (ScriptText.isShaped(shown.before())) {
            getChildren().setAll(new SentenceText(shown.before(), "before"));
        } else {
            TextFlow flow = Controls.styled(new TextFlow(), "before-line");
            for (Difference.Piece piece : Difference.between(shown.before(), shown.result())
                    .abridged()
                    .before()) {
                flow.getChildren().add(Controls.styled(new Text(piece.text()), piece.changed() ? "gone" : "kept"));
            }
            getChildren().setAll(flow);
        }
    }
}
