package org.pairwright.app.gui.shell;

import java.io.File;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import javafx.application.Platform;
import javafx.scene.control.Alert;
import javafx.scene.control.ButtonBar;
import javafx.scene.control.ButtonType;
import javafx.stage.DirectoryChooser;
import javafx.stage.FileChooser;
import javafx.stage.Stage;
import javafx.stage.Window;
import org.jspecify.annotations.Nullable;
import org.pairwright.app.gui.controls.OwnedDialogs;
import org.pairwright.app.gui.sentences.EncodingDialog;
import org.pairwright.app.gui.session.Dialogs;
import org.pairwright.app.gui.session.FileNames;
import org.pairwright.corpus.read.EncodingSample;
import org.pairwright.pair.SharedFiles;

/** Asks with real dialogs, over the main window. */
public final class SystemDialogs implements Dialogs {
    private static final ButtonType SAVE = new ButtonType("Save", ButtonBar.ButtonData.YES);
    private static final ButtonType DISCARD = new ButtonType("Don't save", ButtonBar.ButtonData.NO);

    private static final ButtonType WRITE_SHARED =
            new ButtonType("Write to the shared package", ButtonBar.ButtonData.YES);

    private final Supplier<Stage> owner;
    private Optional<Path> lastFolder = Optional.empty();

    public SystemDialogs(Supplier<Stage> owner) {
        this.owner = owner;
    }

    @Override
    public Optional<Path> lastFolder() {
        return lastFolder;
    }

    @Override
    public Unsaved askAboutUnsaved(List<Path> files) {
        String names = files.stream().map(FileNames::brief).collect(Collectors.joining(", "));
        Alert alert = new Alert(
                Alert.AlertType.WARNING, "If you don't save them, they are lost.", SAVE, DISCARD, ButtonType.CANCEL);
        alert.setTitle("Unsaved edits");
        alert.setHeaderText("Save your edits to " + names + "?");
        ButtonType answer = OwnedDialogs.over(owner.get(), alert).showAndWait().orElse(ButtonType.CANCEL);
        return Map.of(SAVE, Unsaved.SAVE, DISCARD, Unsaved.DISCARD).getOrDefault(answer, Unsaved.CANCEL);
    }

    @Override
    public boolean confirmShared(List<Path> files) {
        Alert alert = new Alert(Alert.AlertType.WARNING, SharedFiles.warning(files), WRITE_SHARED, ButtonType.CANCEL);
        alert.setTitle("Shared files");
        alert.setHeaderText("Change files outside the pair's folder?");
        // A key that was typed for the editor must not agree to it.
        OwnedDialogs.button(alert, WRITE_SHARED).setDefaultButton(false);
        alert.setOnShown(event -> Platform.runLater(OwnedDialogs.button(alert, ButtonType.CANCEL)::requestFocus));
        return OwnedDialogs.over(owner.get(), alert).showAndWait().equals(Optional.of(WRITE_SHARED));
    }

    @Override
    public Optional<Path> chooseFile(String title, @Nullable Path folder) {
        FileChooser chooser = new FileChooser();
        chooser.setTitle(title);
        chooser.setInitialDirectory(existing(folder));
        Optional<Path> chosen = keepingMaximised(() -> chooser.showOpenDialog(front()));
        chosen.ifPresent(file -> lastFolder = Optional.ofNullable(file.getParent()));
        return chosen;
    }

    @Override
    public Optional<Charset> chooseEncoding(EncodingSample sample, Optional<Charset> earlier) {
        return OwnedDialogs.over(front(), new EncodingDialog(sample, earlier)).showAndWait();
    }

    @Override
    public Optional<Path> chooseFileToSave(String title, String name) {
        FileChooser chooser = new FileChooser();
        chooser.setTitle(title);
        chooser.setInitialFileName(name);
        return keepingMaximised(() -> chooser.showSaveDialog(front()));
    }

    @Override
    public Optional<Path> chooseFolder(String title, @Nullable Path folder) {
        DirectoryChooser chooser = new DirectoryChooser();
        chooser.setTitle(title);
        chooser.setInitialDirectory(existing(folder));
        return keepingMaximised(() -> chooser.showDialog(front()));
    }

    /** The system's choosers are always modal; see {@link OwnedDialogs#over}. */
    private Optional<Path> keepingMaximised(Supplier<@Nullable File> choose) {
        boolean maximised = owner.get().isMaximized();
        File chosen = choose.get();
        owner.get().setMaximized(maximised);
        return Optional.ofNullable(chosen).map(File::toPath);
    }

    /** A chooser that a dialog asks for must block that dialog. */
    private Window front() {
        return Window.getWindows().stream()
                .filter(window -> window instanceof Stage && window.isFocused())
                .findFirst()
                .orElseGet(owner);
    }

    private static @Nullable File existing(@Nullable Path folder) {
        return folder != null && Files.isDirectory(folder) ? folder.toFile() : null;
    }
}
