package org.pairwright.app.gui.pipeline;

import atlantafx.base.theme.Styles;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.TextArea;
import javafx.scene.layout.VBox;
import org.pairwright.app.gui.controls.Controls;
import org.pairwright.app.gui.controls.Focus;
import org.pairwright.app.gui.controls.Keys;
import org.pairwright.app.gui.controls.ScriptText;
import org.pairwright.engine.report.StageReport;

/** A stage's output as stream text, which can be changed to see what the later stages would make of it. */
final class StreamEditor extends VBox {
    private static final int MOST_ROWS = 8;
    private static final int LETTERS_IN_A_ROW = 50;

    StreamEditor(StageReport row, PipelineViewModel model) {
        String stream = row.stage().streamText().strip();
        TextArea text = ScriptText.withFontFor(stream, Controls.styled(new TextArea(stream), "stream-text"));
        text.setAccessibleText("Stream after " + row.title());
        text.setWrapText(true);
        text.setPrefRowCount(Math.min(MOST_ROWS, 2 + stream.length() / LETTERS_IN_A_ROW));
        Focus.leaveOnTab(text);

        Button runOn = Controls.button(
                "Run on from here", () -> model.runOn(row.index(), text.getText()), Styles.SMALL, "run-on");
        Controls.disabledWhen(runOn, text.textProperty().isEqualTo(stream));
        Keys.on(text, "Shortcut+Enter", runOn::fire);
        Label advice = Controls.label("Edit it as an experiment; no file changes.", "stage-summary");
        getStyleClass().add("stream-editor");
        getChildren().addAll(text, Controls.row(runOn, advice));
    }
}
