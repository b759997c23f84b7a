package org.pairwright.app.gui.shell;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import javafx.application.Platform;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.scene.control.Button;
import javafx.scene.control.ButtonBar;
import javafx.scene.control.ButtonType;
import javafx.scene.control.Dialog;
import javafx.scene.control.ListView;
import javafx.scene.control.TextField;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import org.pairwright.app.gui.controls.Controls;
import org.pairwright.app.gui.settings.RecentPair;

/** Picks an installed mode, to copy into a folder for editing or to look at as it is. */
final class InstalledModeDialog extends Dialog<ButtonType> {
    private static final ButtonType COPY = new ButtonType("Make an editable copy", ButtonBar.ButtonData.OK_DONE);
    private static final ButtonType LOOK = new ButtonType("Open read-only", ButtonBar.ButtonData.OTHER);

    private final ListView<String> list = Controls.named(new ListView<>(), "installed-modes", "Installed modes");
    private final TextField folder = Controls.named(new TextField(), "copy-folder", "Folder for the copy");
    private Path parent = Path.of(System.getProperty("user.home"));

    InstalledModeDialog(List<String> modes, String current, ShellViewModel model) {
        setTitle("Installed modes");
        setHeaderText("Start from an installed mode");

        ReadOnlyObjectProperty<String> chosen = list.getSelectionModel().selectedItemProperty();
        chosen.addListener((property, was, now) -> suggestFolder());
        Button browse = Controls.button(
                "Choose…",
                () -> model.session()
                        .dialogs()
                        .chooseFolder("Where to put the copy's folder", parent)
                        .ifPresent(picked -> {
                            parent = picked;
                            suggestFolder();
                        }));
        HBox.setHgrow(folder, Priority.ALWAYS);
        VBox form = new VBox(
                filter(modes, current),
                list,
                Controls.label("New folder for the copy", "panel-title"),
                Controls.row(folder, browse));
        form.setPrefSize(520, 340);
        form.setMinSize(520, 340);
        VBox.setVgrow(list, Priority.ALWAYS);
        getDialogPane().setContent(Controls.styled(form, "dialog-form"));
        getDialogPane().getButtonTypes().addAll(LOOK, ButtonType.CANCEL, COPY);
        getDialogPane()
                .getButtonTypes()
                .forEach(type -> ButtonBar.setButtonUniformSize(getDialogPane().lookupButton(type), false));
        getDialogPane().lookupButton(LOOK).disableProperty().bind(chosen.isNull());
        getDialogPane()
                .lookupButton(COPY)
                .disableProperty()
                .bind(chosen.isNull().or(folder.textProperty().isEmpty()));
        // Opening may ask about unsaved edits, which must wait until this dialog has gone.
        setOnHidden(event -> Platform.runLater(() -> {
            if (COPY.equals(getResult())) {
                model.openCopy(chosen.get(), folder.getText());
            } else if (LOOK.equals(getResult())) {
                model.open(RecentPair.fresh(null, chosen.get()));
            }
        }));
    }

    private TextField filter(List<String> modes, String current) {
        TextField filter = Controls.named(new TextField(current), "mode-filter", "Filter the modes");
        filter.setPromptText("Filter, such as eng-spa");
        filter.textProperty().subscribe(text -> {
            String wanted = text.strip().toLowerCase(Locale.ROOT);
            list.getItems()
                    .setAll(modes.stream()
                            .filter(mode -> mode.toLowerCase(Locale.ROOT).contains(wanted))
                            .toList());
            list.getSelectionModel().select(Math.max(0, list.getItems().indexOf(text)));
        });
        list.setPlaceholder(Controls.paragraph(
                modes.isEmpty()
                        ? "No pair is installed. Install one, such as the package apertium-eng-spa, and come back."
                        : "No installed mode has that in its name.",
                "empty-advice"));
        filter.addEventFilter(KeyEvent.KEY_PRESSED, key -> {
            if (key.getCode() == KeyCode.DOWN) {
                list.requestFocus();
            }
        });
        setOnShown(event -> Platform.runLater(filter::requestFocus));
        return filter;
    }

    private void suggestFolder() {
        String mode = list.getSelectionModel().getSelectedItem();
        folder.setText(mode == null ? "" : parent.resolve("my-" + mode).toString());
    }
}
