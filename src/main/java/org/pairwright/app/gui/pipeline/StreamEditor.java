package org.pairwright.app.gui.pipeline;

import atlantafx.base.theme.Styles;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.TextArea;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.VBox;
import org.pairwright.app.gui.controls.Controls;
import org.pairwright.app.gui.controls.Focus;
import org.pairwright.app.gui.controls.ScriptText;
import org.pairwright.engine.report.StageReport;

/** A stage's output as stream text, which can be changed to see what the later stages would make of it. */
final class StreamEditor extends VBox {
    private static final int MOST_ROWS = 8;
    private static final int LETTERS_IN_A_ROW = 50;

    StreamEditor(StageReport row, PipelineViewModel model) {
        TextArea text = Controls.styled(new TextArea(row.stage().streamText().strip()), "stream-text");
        text.setAccessibleText("Stream after " + row.title());
        text.setStyle(ScriptText.fontFor(row.stage().streamText().strip()));
        text.setWrapText(true);
        Focus.leaveOnTab(text);
        text.setPrefRowCount(
                Math.min(MOST_ROWS, 2 + row.stage().streamText().strip().length() / LETTERS_IN_A_ROW));
        Button runOn = Controls.button(
                "Run on from here", () -> model.runOn(row.index(), text.getText()), Styles.SMALL, "run-on");
        runOn.disableProperty()
                .bind(text.textProperty().isEqualTo(row.stage().streamText().strip()));
        text.addEventFilter(KeyEvent.KEY_PRESSED, key -> {
            if (key.getCode() == KeyCode.ENTER && key.isShortcutDown()) {
                key.consume();
                runOn.fire();
            }
        });
        Label advice = Controls.label("Edit it as an experiment; no file changes.", "stage-summary");
        getStyleClass().add("stream-editor");
        getChildren().addAll(text, Controls.row(runOn, advice));
    }
}
