package org.pairwright.app.gui.editor;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.collections.FXCollections;
import javafx.collections.ObservableList;
import org.jspecify.annotations.Nullable;
import org.pairwright.app.gui.session.Dialogs;
import org.pairwright.app.gui.session.Rewrite;
import org.pairwright.app.gui.session.Session;
import org.pairwright.pair.SourceFile;
import org.pairwright.source.SourceLocation;
import org.pairwright.source.TextFile;

/** The open files. None is closed with unsaved edits unless the user has said so. */
public final class EditorViewModel {
    /** The places that were left for a definition or a use, in any file, the latest first. */
    final Deque<SourceLocation> jumps = new ArrayDeque<>();

    private final Session session;
    private final DocumentSaver saving;
    private final ObservableList<Document> documents = FXCollections.observableArrayList();
    private final ObjectProperty<@Nullable Document> selected = new SimpleObjectProperty<>();

    /** Counts the calls of {@link #closeAll}, after which a file that was still being read must not open. */
    private int closings;

    public EditorViewModel(Session session) {
        this.session = session;
        saving = new DocumentSaver(session);
        session.signals().locationOpened().listen(at -> open(at, DiskVersion::read, () -> {}));
        session.signals().rewritten().listen(this::rewrite);
        session.signals().diskChecked().listen(pair -> List.copyOf(documents).forEach(Document::checkDisk));
    }

    public ObservableList<Document> documents() {
        return documents;
    }

    public ObjectProperty<@Nullable Document> selectedProperty() {
        return selected;
    }

    /** Ends on the one in front. */
    public void openAll(List<SourceLocation> places, @Nullable Path front) {
        openEach(
                places,
                DiskVersion::read,
                () -> Optional.ofNullable(front).flatMap(this::find).ifPresent(selected::set));
    }

    public Optional<Document> front() {
        return Optional.ofNullable(selected.get());
    }

    public void saveSelected() {
        front().ifPresent(this::save);
    }

    /** Writes the text in front to another place, as when its own folder is full or read-only. The tab stays as it is. */
    public void saveCopy() {
        front().ifPresent(document -> {
            Supplier<TextFile> now = document.fileNow();
            String name = String.valueOf(document.path().getFileName());
            session.saveAs(
                    "Save a copy",
                    name,
                    documents.stream().map(Document::path).toList(),
                    () -> now.get().bytes());
        });
    }

    public void saveAll(Runnable then) {
        saving.save(List.copyOf(documents), then);
    }

    public void goToLine(int line) {
        front().ifPresent(document -> session.openLocation(new SourceLocation(document.path(), line, 1)));
    }

    public void closeSelected() {
        front().ifPresent(this::close);
    }

    /** Asks about unsaved edits, and goes on once each is saved or given up. The files stay open. */
    public void afterSaveOrDiscard(Runnable then) {
        askToSave(documents, then);
    }

    /** Gives up any unsaved edits; see {@link #afterSaveOrDiscard}. */
    public void closeAll() {
        closings++;
        jumps.clear();
        List.copyOf(documents).forEach(this::remove);
    }

    void save(Document document) {
        saving.save(List.of(document), () -> {});
    }

    void close(Document document) {
        askToSave(List.of(document), () -> remove(document));
    }

    private void rewrite(Rewrite rewrite) {
        List<Path> files = rewrite.edit().files();
        // A file that an edit is about to make opens empty.
        openEach(files.stream().map(SourceLocation::of).toList(), DiskVersion::readOrNew, () -> {
            Map<Path, Document> opened = new HashMap<>();
            files.forEach(file -> find(file).ifPresent(document -> opened.put(file, document)));
            if (!files.isEmpty() && opened.keySet().containsAll(files)) {
                selected.set(opened.get(files.get(0)));
                saving.keepTogether(List.copyOf(opened.values()));
                new DocumentRewriter(session, rewrite, opened).start();
            }
        });
    }

    /** One after another, so that their tabs come in this order. */
    private void openEach(List<SourceLocation> places, Function<Path, DiskVersion> reading, Runnable then) {
        if (places.isEmpty()) {
            then.run();
        } else {
            open(places.get(0), reading, () -> openEach(places.subList(1, places.size()), reading, then));
        }
    }

    private void open(SourceLocation at, Function<Path, DiskVersion> reading, Runnable then) {
        Consumer<Document> show = document -> {
            selected.set(document);
            document.jumpTo(at);
            then.run();
        };
        Optional<Document> already = find(at.file());
        if (already.isPresent()) {
            show.accept(already.get());
            return;
        }
        Optional<SourceFile.Effect> effect = session.outline().source(at.file()).map(SourceFile::effect);
        boolean installed = session.isReadOnly() || effect.equals(Optional.of(SourceFile.Effect.READ_ONLY));
        Callable<Document> read = () -> new Document(
                session,
                reading.apply(at.file()),
                installed || (Files.exists(at.file()) && !Files.isWritable(at.file())));
        int asked = closings;
        session.threads()
                .run(
                        read,
                        document -> {
                            if (asked == closings) {
                                show.accept(find(at.file()).orElseGet(() -> add(document)));
                            }
                        },
                        problems -> {
                            if (asked == closings) {
                                session.report(problems);
                                then.run();
                            }
                        });
    }

    private Document add(Document document) {
        documents.add(document);
        return document;
    }

    Optional<Document> find(Path file) {
        return documents.stream()
                .filter(document -> document.path().normalize().equals(file.normalize()))
                .findFirst();
    }

    private void askToSave(List<Document> closing, Runnable then) {
        List<Document> unsaved = closing.stream().filter(Document::isDirty).toList();
        Dialogs.Unsaved answer = unsaved.isEmpty()
                ? Dialogs.Unsaved.DISCARD
                : session.dialogs()
                        .askAboutUnsaved(unsaved.stream().map(Document::path).toList());
        switch (answer) {
            case SAVE -> saving.save(unsaved, then);
            case DISCARD -> then.run();
            case CANCEL -> {}
        }
    }

    private void remove(Document document) {
        int index = documents.indexOf(document);
        document.close();
        documents.remove(document);
        if (document.equals(selected.get())) {
            selected.set(documents.isEmpty() ? null : documents.get(Math.max(0, index - 1)));
        }
    }
}
