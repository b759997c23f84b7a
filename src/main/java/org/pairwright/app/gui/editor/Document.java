package org.pairwright.app.gui.editor;

import java.nio.file.Path;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Supplier;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;
import org.jspecify.annotations.Nullable;
import org.pairwright.app.gui.session.Job;
import org.pairwright.app.gui.session.Session;
import org.pairwright.app.gui.session.Signal;
import org.pairwright.pair.SourceLanguages;
import org.pairwright.pair.language.SourceIndex;
import org.pairwright.pair.language.SourceLanguage;
import org.pairwright.source.InputException;
import org.pairwright.source.Once;
import org.pairwright.source.SourceLocation;
import org.pairwright.source.TextFile;

/** One open file: what was saved, what has been typed since, and whether another program has changed it meanwhile. */
public final class Document {
    final boolean readOnly;
    final BooleanProperty dirty = new SimpleBooleanProperty();

    /** True while another program has deleted the file. The text then counts as unsaved, being the only copy. */
    final BooleanProperty gone = new SimpleBooleanProperty();

    final ObjectProperty<SourceLocation> caret = new SimpleObjectProperty<>();

    /** Tells of a text that takes the place of the one shown. */
    final Signal<String> replaced = new Signal<>();

    final Signal<SourceLocation> jumped = new Signal<>();

    private final Session session;
    private final SourceLanguage language;
    private final Job comparing;
    private final Job disk;
    private final ObjectProperty<@Nullable DiskVersion> conflict = new SimpleObjectProperty<>();
    private final ObjectProperty<Once<SourceIndex>> index = new SimpleObjectProperty<>();
    private BiConsumer<DocumentRewriter.Revision, MultiFileUndoStep> reviser = this::reviseUnseen;
    private @Nullable MultiFileUndoStep unseenStep;
    private boolean closed;
    private boolean isBeingSaved;
    private DiskVersion saved;
    private Supplier<String> text;

    Document(Session session, DiskVersion saved, boolean readOnly) {
        this.session = session;
        this.saved = saved;
        this.readOnly = readOnly;
        language = SourceLanguages.of(saved.file().path(), saved.file().text());
        comparing = session.newJob();
        disk = session.newJob();
        setText(saved.file()::text);
        caret.set(SourceLocation.of(saved.file().path()));
    }

    public Path path() {
        return saved.file().path();
    }

    public SourceLocation caret() {
        return caret.get();
    }

    public ObservableValue<SourceLocation> caretProperty() {
        return caret;
    }

    /** Changes with every edit, and is made by the first worker that needs it. */
    public ObservableValue<Once<SourceIndex>> indexProperty() {
        return index;
    }

    public boolean isDirty() {
        return dirty.get();
    }

    public SourceLanguage language() {
        return language;
    }

    String text() {
        return text.get();
    }

    /** The text as it is now, for a worker to build. It is the same object until the next edit. */
    Supplier<String> textNow() {
        return text;
    }

    /** Whether an edit is making the file, which has never been on disk. */
    boolean isNew() {
        return saved.isGone() && !gone.get();
    }

    boolean isClosed() {
        return closed;
    }

    void requireWritable() {
        if (readOnly) {
            throw new InputException(
                    SourceLocation.of(path()),
                    "The file is read-only, so nothing was changed.",
                    "Work on an editable copy of the pair.");
        }
    }

    void revise(DocumentRewriter.Revision revision, MultiFileUndoStep step) {
        reviser.accept(revision, step);
    }

    /** Leaves revisions to the view from now on, and gives the step of any that came before the view was ready. */
    Optional<MultiFileUndoStep> reviseThrough(BiConsumer<DocumentRewriter.Revision, MultiFileUndoStep> view) {
        reviser = view;
        return Optional.ofNullable(unseenStep);
    }

    /** True while both the editor and another program have changed the file, and the user has not chosen. */
    ObservableValue<Boolean> inConflict() {
        return conflict.isNotNull();
    }

    void jumpTo(SourceLocation at) {
        if (at.line() > 0) {
            caret.set(at);
        }
        jumped.send(at);
    }

    /** Takes the text after an edit. Its length is given apart because building a large text is a worker's job. */
    void edited(Supplier<String> now, int length) {
        setText(now);
        markUnsaved();
        String onDisk = saved.file().text();
        if (length == onDisk.length()) {
            comparing.submit(() -> now.get().equals(onDisk), same -> cleanIf(same, now));
        }
    }

    /** The file as the editor has it now, for a worker to build and write elsewhere. */
    Supplier<TextFile> fileNow() {
        TextFile file = saved.file();
        Supplier<String> now = text;
        return () -> file.withText(now.get());
    }

    /** Until {@link #endSave} the disk is not watched, or the save would look like another program's change. */
    DocumentSaver.PendingSave beginSave() {
        isBeingSaved = true;
        disk.cancel();
        return new DocumentSaver.PendingSave(this, saved, text);
    }

    void endSave() {
        isBeingSaved = false;
    }

    void saved(DiskVersion written, Supplier<String> asOf) {
        saved = written;
        conflict.set(null);
        gone.set(false);
        comparing.cancel();
        if (asOf.equals(text)) {
            cleanIf(true, asOf);
        } else if (!closed) {
            // Typing went on while the file was being written.
            markUnsaved();
        }
    }

    void foundOnDisk(DiskVersion found) {
        if (found.isGone() != gone.get() && !isNew()) {
            goneOrBack(found.isGone());
        }
        if (found.hasTextOf(saved)) {
            saved = found;
            conflict.set(null);
        } else if (isDirty()) {
            conflict.set(found);
        } else {
            saved = found;
            conflict.set(null);
            loadFromDisk();
        }
    }

    void checkDisk() {
        DiskVersion known = Objects.requireNonNullElse(conflict.get(), saved);
        if (!disk.isBusy() && !isBeingSaved) {
            // A file that cannot be read just now is the loaded pair's to report.
            disk.submit(known::now, this::foundOnDisk, unreadable -> {});
        }
    }

    void loadFromDisk() {
        saved = Objects.requireNonNullElse(conflict.get(), saved);
        conflict.set(null);
        replaced.send(saved.file().text());
        setText(saved.file()::text);
        cleanIf(true, text);
    }

    void keepEdits() {
        saved = Objects.requireNonNullElse(conflict.get(), saved);
        conflict.set(null);
    }

    void close() {
        closed = true;
        comparing.cancel();
        disk.cancel();
        session.drafts().drop(path());
    }

    private void setText(Supplier<String> now) {
        Path file = path();
        text = now;
        index.set(new Once<>(() -> language.index(file, now.get())));
    }

    private void reviseUnseen(DocumentRewriter.Revision revision, MultiFileUndoStep step) {
        unseenStep = step;
        edited(revision::text, revision.text().length());
    }

    /** Some programs replace a file by deleting it first, which must not leave an unedited one looking edited. */
    private void goneOrBack(boolean isGone) {
        gone.set(isGone);
        if (isGone) {
            markUnsaved();
        } else {
            cleanIf(text().equals(saved.file().text()), text);
        }
    }

    private void markUnsaved() {
        dirty.set(true);
        session.drafts().set(path(), text);
    }

    /** An answer about an older text says nothing of what has been typed since. */
    private void cleanIf(boolean sameAsSaved, Supplier<String> asOf) {
        if (sameAsSaved && asOf.equals(text) && !gone.get()) {
            dirty.set(false);
            session.drafts().drop(path());
        }
    }
}
