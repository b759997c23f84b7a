package org.pairwright.app.gui.shell;

import java.nio.file.Path;
import java.util.List;
import javafx.application.Platform;
import javafx.beans.binding.BooleanBinding;
import javafx.scene.control.Button;
import javafx.scene.control.ButtonBar;
import javafx.scene.control.ButtonType;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Dialog;
import javafx.scene.control.TextField;
import javafx.scene.layout.VBox;
import org.pairwright.app.gui.controls.Controls;
import org.pairwright.app.gui.controls.OwnedDialogs;
import org.pairwright.app.gui.session.Dialogs;
import org.pairwright.app.gui.settings.RecentPair;

/** Picks an installed mode, to copy into a folder for editing or to look at as it is. */
final class InstalledModeDialog extends Dialog<ButtonType> {
    private static final ButtonType COPY = new ButtonType("Make an editable copy", ButtonBar.ButtonData.OK_DONE);
    private static final ButtonType LOOK = new ButtonType("Open read-only", ButtonBar.ButtonData.OTHER);

    private final ComboBox<String> mode =
            Controls.searchable("installed-modes", "Installed mode", "Type part of its name, such as eng-spa");
    private final TextField folder = Controls.field("copy-folder", "Folder for the copy", "");
    private Path parent = Path.of(System.getProperty("user.home"));

    InstalledModeDialog(List<String> modes, String current, ShellViewModel model) {
        setTitle("Installed modes");
        setHeaderText(
                modes.isEmpty()
                        ? "No pair is installed. Install one, such as the package apertium-eng-spa, and come back."
                        : "Start from an installed mode");
        mode.getItems().setAll(modes);
        mode.valueProperty().subscribe((was, now) -> suggestFolder(parent));
        mode.getSelectionModel().select(modes.indexOf(current));
        Button browse = Controls.button("Choose…", () -> chooseParent(model.session.dialogs()));
        VBox form = Controls.vbox(
                "dialog-form",
                Controls.label("Mode", "panel-title"),
                mode,
                Controls.label("New folder for the copy", "panel-title"),
                Controls.row(Controls.wide(folder), browse));
        getDialogPane().setContent(form);
        getDialogPane().getButtonTypes().addAll(LOOK, ButtonType.CANCEL, COPY);
        BooleanBinding noMode = mode.valueProperty().isNull();
        Controls.disabledWhen(OwnedDialogs.button(this, LOOK), noMode);
        Controls.disabledWhen(
                OwnedDialogs.button(this, COPY), noMode.or(folder.textProperty().isEmpty()));
        setOnShown(event -> Platform.runLater(mode::requestFocus));
        // Opening may ask about unsaved edits, which must wait until this dialog has gone.
        setOnHidden(event -> Platform.runLater(() -> {
            if (COPY.equals(getResult())) {
                model.openCopy(mode.getValue(), folder.getText());
            } else if (LOOK.equals(getResult())) {
                model.open(RecentPair.fresh(null, mode.getValue()));
            }
        }));
    }

    private void chooseParent(Dialogs dialogs) {
        dialogs.chooseFolder("Where to put the copy's folder", parent).ifPresent(this::suggestFolder);
    }

    private void suggestFolder(Path within) {
        parent = within;
        folder.setText(
                mode.getValue() == null
                        ? ""
                        : parent.resolve("my-" + mode.getValue()).toString());
    }
}
