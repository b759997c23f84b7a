package org.pairwright.app.gui.files;

import java.nio.file.Path;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.control.ListView;
import javafx.scene.control.OverrunStyle;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;
import org.pairwright.app.gui.controls.Banner;
import org.pairwright.app.gui.controls.Controls;
import org.pairwright.app.gui.controls.RowCell;
import org.pairwright.app.gui.session.FileNames;
import org.pairwright.app.gui.session.Session;
import org.pairwright.pair.SourceFile;
import org.pairwright.source.Diagnostic;
import org.pairwright.source.SourceLocation;

/** The mode's sources in the order of their stages, each with what it is for and whether it is unsaved or broken. */
public final class FileListView extends VBox {
    private final Session session;
    private final ListView<SourceFile> list;

    /** The file in front in the editor is the one shown as selected. */
    public FileListView(Session session, ObservableValue<Path> front) {
        this.session = session;
        list = RowCell.list(this::row, this::description, file -> session.openLocation(SourceLocation.of(file.path())));
        Controls.styled(Controls.named(list, "files", "Source files"), "file-list");
        String none = "This mode has no sources to edit. Pick another mode or pair.";
        list.setPlaceholder(Controls.paragraph(
                session.outlineProperty().map(outline -> outline.modeNames().isEmpty() ? "" : none), "empty-advice"));

        Runnable follow = () -> {
            list.getSelectionModel().clearSelection();
            session.outline().source(front.getValue()).ifPresent(list.getSelectionModel()::select);
        };
        session.outlineProperty().subscribe(outline -> {
            list.getItems().setAll(outline.sources());
            follow.run();
        });
        front.subscribe(file -> follow.run());
        session.drafts().filesProperty().subscribe(files -> list.refresh());
        session.marksProperty().subscribe(problems -> list.refresh());

        getChildren()
                .addAll(Controls.hbox("panel-header", Controls.label("Files", "panel-title")), Controls.tall(list));
    }

    private Region row(SourceFile file) {
        Label name = Controls.label(FileNames.briefest(file.path(), session.mode()) + (isUnsaved(file) ? " *" : ""));
        name.setTextOverrun(OverrunStyle.LEADING_ELLIPSIS);
        Node icon = hasError(file) ? Banner.Tone.ERROR.icon() : new FontIcon(iconOf(file));
        VBox text = new VBox(name, Controls.label(file.readBy().title(), "file-purpose"));
        return Controls.hbox("file-row", icon, text);
    }

    private String description(SourceFile file) {
        String effect = switch (file.effect()) {
            case AS_TYPED -> "Edits show as you type.";
            case ON_SAVE -> "Edits show when you save.";
            case AFTER_MAKE -> "Edits show after make has run.";
            case READ_ONLY -> "It is installed, so it is read-only.";
        };
        return file.path() + "\n" + file.language().title() + ". " + effect
                + (isUnsaved(file) ? " It has unsaved edits." : "")
                + (hasError(file) ? " It has an error." : "");
    }

    private static Feather iconOf(SourceFile file) {
        return switch (file.language().subject()) {
            case WORDS -> Feather.BOOK;
            case CHOICES -> Feather.CHECK_SQUARE;
            case STRUCTURE -> Feather.SHUFFLE;
            case OTHER -> Feather.FILE_TEXT;
        };
    }

    private boolean isUnsaved(SourceFile file) {
        return session.drafts().filesProperty().get().contains(file.path());
    }

    private boolean hasError(SourceFile file) {
        return session.problemsIn(file.path()).stream().anyMatch(Diagnostic::isError);
    }
}
