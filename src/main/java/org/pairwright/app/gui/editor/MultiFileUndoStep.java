package org.pairwright.app.gui.editor;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import org.fxmisc.undo.UndoManager;
import org.jspecify.annotations.Nullable;
import org.pairwright.app.gui.session.Session;
import org.pairwright.source.SourceLocation;

/** One edit that spans several files, each with an undo history of its own. It is undone and redone in all at once. */
final class MultiFileUndoStep {
    /** The step as one file's history holds it. */
    private record FileStep(Document document, UndoManager<?> history, Object step) {}

    private final Session session;
    private final List<FileStep> parts = new ArrayList<>();

    private int joined;
    private Runnable whenJoined = () -> {};

    MultiFileUndoStep(Session session) {
        this.session = session;
    }

    /** Takes in the newest step of this history. */
    void join(Document document, UndoManager<?> history) {
        parts.add(new FileStep(document, history, history.getNextUndo()));
        joined++;
        whenJoined.run();
    }

    /** A file that went its own way has left the step. */
    boolean includes(UndoManager<?> history) {
        return parts.stream().anyMatch(part -> part.history.equals(history));
    }

    void undo() {
        session.drafts().together(() -> move(UndoManager::getNextUndo, UndoManager::undo, "undone"));
    }

    /** A large file joins only when its text has been laid out, which may be seconds after it changed. */
    void undoOnceJoinedBy(int files) {
        whenJoined = () -> {
            if (joined == files) {
                undo();
            }
        };
        whenJoined.run();
    }

    void redo() {
        session.drafts().together(() -> move(UndoManager::getNextRedo, UndoManager::redo, "redone"));
    }

    @SuppressWarnings("ReferenceEquality") // The same change made twice is two steps.
    private void move(Function<UndoManager<?>, @Nullable Object> next, Consumer<UndoManager<?>> action, String done) {
        for (FileStep part : List.copyOf(parts)) {
            if (!part.document.isClosed() && next.apply(part.history) == part.step) {
                action.accept(part.history);
            } else {
                session.warn(
                        SourceLocation.of(part.document.path()),
                        "The change was not " + done + " in this file, which was edited or closed since.",
                        "Check the file.");
                parts.remove(part);
            }
        }
    }
}
