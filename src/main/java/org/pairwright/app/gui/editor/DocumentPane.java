package org.pairwright.app.gui.editor;

import java.util.Optional;
import javafx.scene.control.TextArea;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;
import org.pairwright.app.gui.controls.Controls;
import org.pairwright.app.gui.session.Session;
import org.pairwright.pair.language.LineSyntax;

/** What one tab holds: the file's text, with whatever must be said about the file. */
final class DocumentPane extends VBox {
    private final Session session;
    private final EditorViewModel model;
    private final Document document;
    private final StackPane body = new StackPane(Controls.label("Opening…", "muted"));
    private @Nullable SourceArea area;
    private @Nullable SourceEditor editor;

    DocumentPane(Session session, EditorViewModel model, Document document) {
        this.session = session;
        this.model = model;
        this.document = document;
        getChildren().addAll(new FileBanners(session, document, () -> model.save(document)), Controls.tall(body));
        String text = document.text();
        LineSyntax syntax = document.language().syntax();
        session.run(
                () -> SourceArea.contentOf(text),
                content -> show(new SourceArea(document.path(), syntax, content), text));
    }

    /** Empty while the file is being opened. */
    Optional<SourceEditor> editor() {
        return Optional.ofNullable(editor);
    }

    void markProblems() {
        if (area != null) {
            area.mark(session.problemsIn(document.path()));
        }
    }

    private void show(SourceArea shown, String text) {
        area = shown;
        editor = new SourceEditor(session, document, shown, model.jumps);
        body.getChildren().setAll(editor);
        // The text joins the scene only once the pane around it has been styled, and must be there to take the
        // keyboard.
        editor.applyCss();
        if (!text.equals(document.text())) {
            shown.changeTo(document.text());
        }
        document.reviseThrough((revision, step) -> {
                    shown.apply(revision.edits());
                    shown.join(step, document);
                })
                .ifPresent(step -> shown.join(step, document));
        shown.setEditable(!document.readOnly);
        shown.jumpTo(document.caret());
        shown.onEdit(now -> document.edited(now, shown.getLength()));
        shown.caretPositionProperty().subscribe((was, now) -> document.caret.set(shown.caretIn(document.path())));
        document.replaced.listen(shown::changeTo);
        document.jumped.listen(at -> {
            if (at.line() > 0) {
                shown.jumpTo(at);
            }
            offerFocus(shown);
        });
        markProblems();
        if (document.caret().line() > 0 && getParent() != null && getParent().isVisible()) {
            offerFocus(shown);
        }
    }

    /** A large file can open long after it was asked for, and must not catch the keys of a sentence begun meanwhile. */
    private void offerFocus(SourceArea shown) {
        if (getScene() == null || !(getScene().getFocusOwner() instanceof TextArea)) {
            shown.requestFocus();
        }
    }
}
