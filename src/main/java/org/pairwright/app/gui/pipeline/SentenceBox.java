package org.pairwright.app.gui.pipeline;

import java.util.Map;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.TextArea;
import javafx.scene.input.Clipboard;
import javafx.scene.input.DataFormat;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;
import org.pairwright.app.gui.controls.Controls;
import org.pairwright.app.gui.session.Session;

/** The sentence and its translation, which stay in sight however far the stages are scrolled. */
final class SentenceBox extends VBox {
    private final TextArea sentence = Controls.named(new TextArea(), "sentence", "Sentence to translate");

    SentenceBox(Session session, PipelineViewModel model) {
        getStyleClass().add("sentence-box");
        sentence.setPromptText("Type a sentence to translate");
        sentence.setWrapText(true);
        sentence.setPrefRowCount(2);
        sentence.setMinHeight(USE_PREF_SIZE);
        sentence.textProperty().bindBidirectional(session.sentenceProperty());
        sentence.addEventFilter(KeyEvent.KEY_PRESSED, this::leaveOnTab);

        Label result = Controls.label("");
        result.setId("result");
        result.setWrapText(true);
        result.setMaxWidth(Double.MAX_VALUE);
        result.textProperty().bind(model.shownProperty().map(PipelineViewModel.Shown::result));
        result.accessibleTextProperty().bind(result.textProperty().map(text -> "Result: " + text));
        HBox.setHgrow(result, Priority.ALWAYS);
        Button copy = Controls.iconButton(
                Feather.COPY,
                "Copy the result",
                () -> Clipboard.getSystemClipboard().setContent(Map.of(DataFormat.PLAIN_TEXT, result.getText())));
        copy.disableProperty().bind(result.textProperty().isEmpty());

        Label before = Controls.label("", "muted");
        before.setId("before");
        before.setWrapText(true);
        before.textProperty().bind(model.shownProperty().map(PipelineViewModel.Shown::before));
        Label stopped = Controls.label("None: the mode stops short.", "muted");
        Controls.shownWhen(
                stopped,
                session.loadedProperty().map(loaded -> !loaded.complete()).orElse(false));
        HBox.setHgrow(sentence, Priority.ALWAYS);
        getChildren()
                .addAll(
                        row("Source", sentence),
                        row("Result", stopped, result, copy),
                        Controls.shownWhen(
                                row("Before", before), before.textProperty().isNotEmpty()));
    }

    void focusSentence() {
        sentence.requestFocus();
        sentence.selectAll();
    }

    private static HBox row(String caption, Node... content) {
        Label label = Controls.label(caption, "panel-title", "caption");
        label.setLabelFor(content[0]);
        HBox row = Controls.styled(new HBox(label), "caption-row");
        row.getChildren().addAll(content);
        return row;
    }

    /** A text area keeps Tab for itself, and moves the focus only for Ctrl+Tab. */
    private void leaveOnTab(KeyEvent key) {
        if (key.getCode() == KeyCode.TAB && !key.isControlDown() && !key.isShiftDown()) {
            key.consume();
            sentence.fireEvent(new KeyEvent(KeyEvent.KEY_PRESSED, "", "", KeyCode.TAB, false, true, false, false));
        }
    }
}
