package org.pairwright.app.gui.editor;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;
import java.util.Optional;
import javafx.beans.value.ObservableValue;
import javafx.scene.layout.VBox;
import org.pairwright.app.gui.controls.Banner;
import org.pairwright.app.gui.controls.Controls;
import org.pairwright.app.gui.session.Session;
import org.pairwright.pair.SourceFile;

/** What must be said about an open file, above its text. */
final class FileBanners extends VBox {
    FileBanners(Session session, Document document, Runnable save) {
        ObservableValue<Boolean> showsOnSave = session.outlineProperty()
                .map(outline ->
                        outline.source(document.path()).map(SourceFile::effect).orElse(null)
                                == SourceFile.Effect.ON_SAVE)
                .when(sceneProperty().isNotNull());
        showWhen(showsOnSave, Banner.info("Its own compiler builds this file, so edits show when you save."));
        Banner conflict = Banner.warning(
                "Another program changed this file while you were editing it.",
                Controls.button("Load its version", document::loadFromDisk),
                Controls.button("Keep mine", document::keepEdits));
        showWhen(document.inConflict(), conflict);
        Banner gone = Banner.warning(
                "Another program deleted or moved this file. Its text is still here.",
                Controls.button("Save it again", save));
        showWhen(document.gone, gone);
        if (!document.readOnly) {
            session.threads()
                    .run(() -> warningAbout(document.path()), text -> text.ifPresent(this::tell), unreadable -> {});
        } else if (!session.isReadOnly()) {
            tell("This file is installed or write-protected, so it is read-only. Once it is writable, open it again.");
        }
    }

    private void tell(String text) {
        getChildren().add(Banner.info(text));
    }

    /** What the user should know before a save, and not after it. */
    private static Optional<String> warningAbout(Path file) throws IOException {
        Path real = file.toRealPath();
        if (!Files.isWritable(Objects.requireNonNull(real.getParent()))) {
            return Optional.of(
                    "This file's folder is read-only. Edits run, but only File > Save a copy can keep them.");
        }
        return Files.isSymbolicLink(file)
                ? Optional.of("This file is a link. Saving keeps the link and changes " + real + ".")
                : Optional.empty();
    }

    private void showWhen(ObservableValue<Boolean> condition, Banner banner) {
        getChildren().add(Controls.shownWhen(banner, condition));
    }
}
