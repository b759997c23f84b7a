package org.pairwright.app.gui.shell;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import javafx.application.Platform;
import javafx.event.Event;
import javafx.event.EventHandler;
import javafx.scene.control.Alert;
import javafx.scene.control.ButtonBar;
import javafx.scene.control.ButtonType;
import javafx.scene.control.Dialog;
import javafx.scene.control.DialogEvent;
import javafx.scene.input.InputEvent;
import javafx.scene.layout.Region;
import javafx.stage.DirectoryChooser;
import javafx.stage.FileChooser;
import javafx.stage.Modality;
import javafx.stage.Stage;
import javafx.stage.WindowEvent;
import org.jspecify.annotations.Nullable;
import org.pairwright.app.gui.session.Dialogs;
import org.pairwright.app.gui.session.FileNames;

/** Asks with real dialogs, over the main window. */
public record SystemDialogs(Supplier<Stage> owner) implements Dialogs {
    private static final ButtonType SAVE = new ButtonType("Save", ButtonBar.ButtonData.YES);
    private static final ButtonType DISCARD = new ButtonType("Don't save", ButtonBar.ButtonData.NO);

    @Override
    public Unsaved askAboutUnsaved(List<Path> files) {
        String names = files.stream().map(FileNames::brief).collect(Collectors.joining(", "));
        Alert alert = new Alert(
                Alert.AlertType.WARNING, "If you don't save them, they are lost.", SAVE, DISCARD, ButtonType.CANCEL);
        alert.setTitle("Unsaved edits");
        alert.setHeaderText("Save your edits to " + names + "?");
        ButtonType answer = over(owner.get(), alert).showAndWait().orElse(ButtonType.CANCEL);
        return Map.of(SAVE, Unsaved.SAVE, DISCARD, Unsaved.DISCARD).getOrDefault(answer, Unsaved.CANCEL);
    }

    @Override
    public Optional<Path> chooseFile(String title, @Nullable Path folder) {
        FileChooser chooser = new FileChooser();
        chooser.setTitle(title);
        chooser.setInitialDirectory(existing(folder));
        return keepingMaximised(() -> chooser.showOpenDialog(owner.get()));
    }

    @Override
    public Optional<Path> chooseFileToSave(String title, String name) {
        FileChooser chooser = new FileChooser();
        chooser.setTitle(title);
        chooser.setInitialFileName(name);
        return keepingMaximised(() -> chooser.showSaveDialog(owner.get()));
    }

    @Override
    public Optional<Path> chooseFolder(String title, @Nullable Path folder) {
        DirectoryChooser chooser = new DirectoryChooser();
        chooser.setTitle(title);
        chooser.setInitialDirectory(existing(folder));
        return keepingMaximised(() -> chooser.showDialog(owner.get()));
    }

    /**
     * Gives the dialog its owner's styles and zoom, and keeps input from the owner while it shows. JavaFX's own modality
     * fixes the owner's size, to which some window managers respond by shrinking a maximised window.
     */
    static <D extends Dialog<?>> D over(javafx.stage.Window owner, D dialog) {
        dialog.initOwner(owner);
        dialog.initModality(Modality.NONE);
        dialog.getDialogPane().setMinHeight(Region.USE_PREF_SIZE);
        EventHandler<Event> block = Event::consume;
        dialog.addEventHandler(DialogEvent.DIALOG_SHOWING, event -> {
            owner.addEventFilter(InputEvent.ANY, block);
            owner.addEventFilter(WindowEvent.WINDOW_CLOSE_REQUEST, block);
        });
        dialog.addEventHandler(DialogEvent.DIALOG_HIDDEN, event -> {
            owner.removeEventFilter(InputEvent.ANY, block);
            owner.removeEventFilter(WindowEvent.WINDOW_CLOSE_REQUEST, block);
        });
        dialog.getDialogPane().setStyle(owner.getScene().getRoot().getStyle());
        // Under GTK the place given before a dialog shows can be lost, leaving its title off the screen.
        dialog.addEventHandler(DialogEvent.DIALOG_SHOWN, event -> Platform.runLater(() -> centre(dialog, owner)));
        return dialog;
    }

    private static void centre(Dialog<?> dialog, javafx.stage.Window owner) {
        // Its size can be lost in the same way.
        Region pane = dialog.getDialogPane();
        double width = pane.prefWidth(-1);
        pane.getScene().getWindow().sizeToScene();
        dialog.setX(owner.getX() + (owner.getWidth() - width) / 2);
        dialog.setY(owner.getY() + Math.max(0, owner.getHeight() - pane.prefHeight(width)) / 2);
    }

    /** The system's choosers are always modal; see {@link #over}. */
    private Optional<Path> keepingMaximised(Supplier<@Nullable File> choose) {
        boolean maximised = owner.get().isMaximized();
        File chosen = choose.get();
        owner.get().setMaximized(maximised);
        return Optional.ofNullable(chosen).map(File::toPath);
    }

    private static @Nullable File existing(@Nullable Path folder) {
        return folder != null && Files.isDirectory(folder) ? folder.toFile() : null;
    }
}
