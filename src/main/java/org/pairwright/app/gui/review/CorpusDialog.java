package org.pairwright.app.gui.review;

import java.util.Optional;
import java.util.function.Consumer;
import javafx.application.Platform;
import javafx.scene.control.ButtonBar;
import javafx.scene.control.ButtonType;
import javafx.scene.control.Dialog;
import javafx.scene.control.Label;
import javafx.scene.control.ScrollPane;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import org.pairwright.app.gui.controls.Controls;
import org.pairwright.app.gui.controls.Focus;
import org.pairwright.app.gui.controls.Theme;
import org.pairwright.app.gui.sentences.CorpusField;
import org.pairwright.app.gui.session.Session;
import org.pairwright.pair.effect.CorpusChoice;

/** Asks for the corpus that candidates are measured on. */
final class CorpusDialog extends Dialog<ButtonType> {
    private static final ButtonType USE = new ButtonType("Use this corpus", ButtonBar.ButtonData.OK_DONE);

    CorpusDialog(Session session, Circumstances now, Consumer<CorpusChoice> use) {
        setTitle("The corpus to measure on");
        CorpusField field = new CorpusField(session, "corpus", "None yet");
        now.corpus().ifPresent(field::set);
        Label advice = Controls.paragraph(
                "Two line-aligned files, or one TMX, XLIFF, PO, TSV, CSV or .xlsx file; packed or not.", "muted");
        ScrollPane scroll = new ScrollPane(field);
        scroll.setFitToWidth(true);
        VBox.setVgrow(scroll, Priority.ALWAYS);
        getDialogPane().setContent(Controls.styled(new VBox(advice, scroll), "corpus-dialog"));
        getDialogPane().getStylesheets().add(Theme.stylesheet("review"));
        getDialogPane().getButtonTypes().addAll(ButtonType.CANCEL, USE);
        getDialogPane()
                .lookupButton(USE)
                .disableProperty()
                .bind(field.choiceProperty().map(Optional::isEmpty));
        setOnShown(event -> Platform.runLater(() -> Focus.enter(field)));
        setOnHidden(event -> field.choiceProperty()
                .get()
                .filter(corpus -> USE.equals(getResult()))
                .ifPresent(use));
    }
}
