package org.pairwright.app.gui.pipeline;

import java.util.Map;
import javafx.application.Platform;
import javafx.beans.binding.Bindings;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.TextArea;
import javafx.scene.control.ToggleButton;
import javafx.scene.input.Clipboard;
import javafx.scene.input.DataFormat;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import javafx.scene.text.Text;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;
import org.pairwright.app.gui.controls.Controls;
import org.pairwright.app.gui.controls.Focus;
import org.pairwright.app.gui.controls.ScriptText;
import org.pairwright.app.gui.controls.SentenceText;
import org.pairwright.app.gui.session.Session;

/** The sentence and its translation, which stay in sight however far the stages are scrolled. */
final class SentenceBox extends VBox {
    private static final int FITS_IN_A_LINE = 50;
    private static final int MOST_ROWS = 4;

    private final TextArea sentence = box("sentence", "Sentence to translate", "Type a sentence to translate");
    private final ToggleButton inContext = Controls.named(new ToggleButton(), "in-context", "Take in the lines before");

    SentenceBox(Session session, PipelineViewModel model) {
        getStyleClass().add("sentence-box");
        setMinHeight(USE_PREF_SIZE);
        sentence.textProperty().bindBidirectional(session.sentenceProperty());
        session.pairProperty().subscribe((was, now) -> inContext.setSelected(false));

        SentenceText result = Controls.wide(new SentenceText(model.shown.map(ShownTrace::result), "result"));
        Label text = result.label();
        text.setId("result");
        text.accessibleTextProperty().bind(text.textProperty().map(now -> "Result: " + now));
        Runnable toClipboard =
                () -> Clipboard.getSystemClipboard().setContent(Map.of(DataFormat.PLAIN_TEXT, text.getText()));
        Button copy = Controls.iconButton(Feather.COPY, "Copy the result", toClipboard);
        Controls.disabledWhen(copy, text.textProperty().isEmpty());
        Label stopped = Controls.label("None: the mode stops short.", "muted");
        Controls.shownWhen(
                stopped,
                session.loadedProperty().map(loaded -> !loaded.complete()).orElse(false));

        Node context = Controls.shownWhen(row("Context", linesBefore(model)), inContext.selectedProperty());
        Node before = row("Before", Controls.wide(new BeforeLine(model.shown)));
        Controls.shownWhen(before, model.shown.map(shown -> !shown.before().isEmpty()));
        Label note = Controls.paragraph(model.shown.map(ShownTrace::contextNote), "stage-summary");
        Controls.shownUnlessEmpty(note).setId("context-note");
        getChildren().addAll(context, row("Source", sentence, inContext), wholeSentence());
        getChildren().addAll(row("Result", stopped, result, copy), note, before);
    }

    void focusSentence() {
        sentence.requestFocus();
        sentence.selectAll();
    }

    /** The text stays in its box while the button is off, so that the two results can be flipped between. */
    private TextArea linesBefore(PipelineViewModel model) {
        TextArea lines = box("lines-before", "Lines before the sentence", "The lines that come before the sentence");
        model.linesBefore.bind(Bindings.when(inContext.selectedProperty())
                .then(lines.textProperty())
                .otherwise(""));
        Controls.whole(inContext).setGraphic(new FontIcon(Feather.ALIGN_LEFT));
        Controls.withTooltip(
                inContext, "Take in the lines before: a sentence can translate differently in running text");
        inContext.setOnAction(event -> (inContext.isSelected() ? lines : sentence).requestFocus());
        return lines;
    }

    /** The box cannot wrap shaped text, nor order it in two fonts, so such a sentence is repeated beneath it. */
    private Node wholeSentence() {
        SentenceText whole =
                new SentenceText(sentence.textProperty().map(text -> needsRepeating(text) ? text : ""), "before");
        return Controls.shownWhen(
                row("", Controls.wide(whole)), whole.label().textProperty().isNotEmpty());
    }

    private static boolean needsRepeating(String text) {
        return (ScriptText.isShaped(text) && text.length() > FITS_IN_A_LINE) || ScriptText.needsTwoFonts(text);
    }

    private static TextArea box(String id, String name, String prompt) {
        TextArea box = Controls.wide(Controls.named(new TextArea(), id, name));
        box.setPromptText(prompt);
        growWithText(box);
        Focus.leaveOnTab(box);
        ScriptText.follow(box);
        return box;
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
