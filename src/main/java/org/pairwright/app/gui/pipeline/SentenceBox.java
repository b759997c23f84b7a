package org.pairwright.app.gui.pipeline;

import java.util.Map;
import javafx.application.Platform;
import javafx.beans.binding.Bindings;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.TextArea;
import javafx.scene.control.ToggleButton;
import javafx.scene.input.Clipboard;
import javafx.scene.input.DataFormat;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import javafx.scene.text.Text;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;
import org.pairwright.app.gui.controls.Controls;
import org.pairwright.app.gui.controls.Focus;
import org.pairwright.app.gui.controls.ScriptText;
import org.pairwright.app.gui.controls.SentenceText;
import org.pairwright.app.gui.session.Session;
import org.pairwright.engine.pipeline.Trace;

/** The sentence and its translation, which stay in sight however far the stages are scrolled. */
final class SentenceBox extends VBox {
    private static final int FITS_IN_A_LINE = 50;
    private static final int MOST_ROWS = 4;

    private final TextArea sentence = Controls.named(new TextArea(), "sentence", "Sentence to translate");
    private final ToggleButton inContext = Controls.named(new ToggleButton(), "in-context", "Take in the lines before");

    SentenceBox(Session session, PipelineViewModel model) {
        getStyleClass().add("sentence-box");
        setMinHeight(USE_PREF_SIZE);
        sentence.setPromptText("Type a sentence to translate");
        growWithText(sentence);
        sentence.textProperty().bindBidirectional(session.sentenceProperty());
        Focus.leaveOnTab(sentence);
        ScriptText.follow(sentence);

        SentenceText shownResult = new SentenceText("", "result");
        Label result = shownResult.label();
        result.setId("result");
        result.textProperty().bind(model.shownProperty().map(ShownTrace::result));
        result.accessibleTextProperty().bind(result.textProperty().map(text -> "Result: " + text));
        HBox.setHgrow(shownResult, Priority.ALWAYS);
        Button copy = Controls.iconButton(
                Feather.COPY,
                "Copy the result",
                () -> Clipboard.getSystemClipboard().setContent(Map.of(DataFormat.PLAIN_TEXT, result.getText())));
        copy.disableProperty().bind(result.textProperty().isEmpty());

        BeforeLine before = new BeforeLine(model.shownProperty());
        HBox.setHgrow(before, Priority.ALWAYS);
        Label stopped = Controls.label("None: the mode stops short.", "muted");
        Controls.shownWhen(
                stopped,
                session.loadedProperty().map(loaded -> !loaded.complete()).orElse(false));
        session.pairProperty().addListener((property, was, now) -> inContext.setSelected(false));
        HBox.setHgrow(sentence, Priority.ALWAYS);
        getChildren()
                .addAll(
                        Controls.shownWhen(row("Context", linesBefore(model)), inContext.selectedProperty()),
                        row("Source", sentence, inContext),
                        wholeSentence(),
                        row("Result", stopped, shownResult, copy),
                        contextNote(model),
                        Controls.shownWhen(
                                row("Before", before),
                                model.shownProperty()
                                        .map(shown -> !shown.before().isEmpty())));
    }

    void focusSentence() {
        sentence.requestFocus();
        sentence.selectAll();
    }

    /** The text stays in its box while the button is off, so that the two results can be flipped between. */
    private TextArea linesBefore(PipelineViewModel model) {
        TextArea lines = Controls.named(new TextArea(), "lines-before", "Lines before the sentence");
        lines.setPromptText("The lines that come before the sentence");
        growWithText(lines);
        Focus.leaveOnTab(lines);
        ScriptText.follow(lines);
        HBox.setHgrow(lines, Priority.ALWAYS);
        model.linesBeforeProperty()
                .bind(Bindings.when(inContext.selectedProperty())
                        .then(lines.textProperty())
                        .otherwise(""));
        inContext.setGraphic(new FontIcon(Feather.ALIGN_LEFT));
        inContext.setTooltip(
                Controls.tooltip("Take in the lines before: a sentence can translate differently in running text"));
        inContext.setMinWidth(USE_PREF_SIZE);
        inContext.setOnAction(event -> (inContext.isSelected() ? lines : sentence).requestFocus());
        return lines;
    }

    /** The box cannot wrap shaped text, nor order it in two fonts, so such a sentence is repeated beneath it. */
    private Node wholeSentence() {
        SentenceText whole = new SentenceText("", "before");
        HBox.setHgrow(whole, Priority.ALWAYS);
        whole.label()
                .textProperty()
                .bind(sentence.textProperty()
                        .map(text -> (ScriptText.isShaped(text) && text.length() > FITS_IN_A_LINE)
                                        || ScriptText.needsTwoFonts(text)
                                ? text
                                : ""));
        ObservableValue<Boolean> needed = whole.label().textProperty().isNotEmpty();
        return Controls.shownWhen(row("", whole), needed);
    }

    private static Node contextNote(PipelineViewModel model) {
        Label note = Controls.paragraph("", "stage-summary");
        note.styleProperty().bind(note.textProperty().map(ScriptText::fontFor));
        note.setId("context-note");
        note.textProperty()
                .bind(model.shownProperty()
                        .map(shown -> model.currentTrace()
                                .filter(trace -> trace.edited().isEmpty())
                                .map(Trace::note)
                                .orElse("")));
        return Controls.shownWhen(note, note.textProperty().isNotEmpty());
    }

    private static HBox row(String caption, Node... content) {
        Label label = Controls.label(caption, "panel-title", "caption");
        label.setLabelFor(content[0]);
        HBox row = Controls.row(label);
        row.setFillHeight(false);
        row.getChildren().addAll(content);
        return row;
    }

    /** A text area's own rows are measured in another font, and never follow its text. */
    private static void growWithText(TextArea area) {
        Text probe = new Text();
        Runnable fit = () -> {
            double em = area.getFont().getSize();
            probe.setFont(area.getFont());
            probe.setWrappingWidth(area.isWrapText() ? Math.max(0, area.getWidth() - 1.5 * em) : 0);
            probe.setText("x");
            double row = probe.getLayoutBounds().getHeight();
            probe.setText(area.getLength() > ShownTrace.LONGEST_TEXT ? "\n".repeat(MOST_ROWS) : area.getText());
            area.setPrefHeight(Math.ceil(Math.min(probe.getLayoutBounds().getHeight(), MOST_ROWS * row) + em));
        };
        area.setPrefRowCount(1);
        area.setMinHeight(USE_PREF_SIZE);
        area.textProperty().subscribe(fit);
        // These change during layout, when a request for another layout would be lost.
        area.widthProperty().subscribe(() -> Platform.runLater(fit));
        area.fontProperty().subscribe(() -> Platform.runLater(fit));
    }
}
