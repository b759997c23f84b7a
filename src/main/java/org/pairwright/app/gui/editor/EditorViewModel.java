package org.pairwright.app.gui.editor;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.Executors;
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
import org.pairwright.app.output.OutputGuard;
import org.pairwright.pair.SourceFile;
import org.pairwright.source.AtomicFiles;
import org.pairwright.source.SourceLocation;
import org.pairwright.source.TextFile;

/** The open files. None is closed with unsaved edits unless the user has said so. */
public final class EditorViewModel {
    private final Session session;
    private final DocumentSaver saving;
    private final ObservableList<Document> documents = FXCollections.observableArrayList();
    private final ObjectProperty<@Nullable Document> selected = new SimpleObjectProperty<>();

    /** Counts the calls of {@link #closeAll}, after which a file that was still being read must not open. */
    private int closings;

    public EditorViewModel(Session session) {
        this.session = session;
        saving = new DocumentSaver(session);
        session.signals().locationOpened().listen(at -> open(at, () -> {}));
        session.signals().rewritten().listen(this::rewrite);
        session.signals().diskChecked().listen(pair -> List.copyOf(documents).forEach(Document::checkDisk));
    }

    public ObservableList<Document> documents() {
        return documents;
    }

    public ObjectProperty<@Nullable Document> selectedProperty() {
        return selected;
    }

    /** Opens the files one after another, so that their tabs come in this order, and ends on the one in front. */
    public void openAll(List<SourceLocation> places, @Nullable Path front) {
        if (!places.isEmpty()) {
            open(places.get(0), () -> openAll(places.subList(1, places.size()), front));
        } else if (front != null) {
            find(front).ifPresent(selected::set);
        }
    }

    public void saveSelected() {
        Optional.ofNullable(selected.get()).ifPresent(this::save);
    }

    /** Writes the text in front to another place, as when its own folder is full or read-only. The tab stays as it is. */
    public void saveCopy() {
        Document document = selected.get();
        if (document != null) {
            Supplier<TextFile> now = document.fileNow();
            OutputGuard guard = session.outputGuard()
                    .withInputs(documents.stream().map(Document::path).toList());
            session.dialogs()
                    .chooseFileToSave(
                            "Save a copy", String.valueOf(document.path().getFileName()))
                    .ifPresent(copy -> session.threads()
                            .run(
                                    Executors.callable(() -> AtomicFiles.write(
                                            guard.check(copy), now.get().bytes())),
                                    done -> {},
                                    session::report));
        }
    }

    public void saveAll(Runnable then) {
        saving.save(List.copyOf(documents), then);
    }

    public void goToLine(int line) {
        Optional.ofNullable(selected.get())
                .ifPresent(document -> session.openLocation(new SourceLocation(document.path(), line, 1)));
    }

    public void closeSelected() {
        Optional.ofNullable(selected.get()).ifPresent(this::close);
    }

    /** Asks about unsaved edits, and goes on once each is saved or given up. The files stay open. */
    public void afterSettling(Runnable then) {
        settle(documents, then);
    }

    /** Gives up any unsaved edits; see {@link #afterSettling}. */
    public void closeAll() {
        closings++;
        List.copyOf(documents).forEach(this::remove);
    }

    void save(Document document) {
        saving.save(List.of(document), () -> {});
    }

    void close(Document document) {
        settle(List.of(document), () -> remove(document));
    }

    private void rewrite(Rewrite rewrite) {
        List<Path> files = rewrite.edit().files();
        openEach(files, () -> {
            Map<Path, Document> opened = new HashMap<>();
            files.forEach(file -> find(file).ifPresent(document -> opened.put(file, document)));
            if (!files.isEmpty() && opened.keySet().containsAll(files)) {
                selected.set(opened.get(files.get(0)));
                saving.keepTogether(List.copyOf(opened.values()));
                new DocumentRewriter(session, rewrite, opened).start();
            }
        });
    }

    /** A file that an edit is about to make opens empty. */
    private void openEach(List<Path> files, Runnable then) {
        if (files.isEmpty()) {
            then.run();
        } else {
            open(
                    SourceLocation.of(files.get(0)),
                    DiskVersion::readOrNew,
                    () -> openEach(files.subList(1, files.size()), then));
        }
    }

    private void open(SourceLocation at, Runnable then) {
        open(at, DiskVersion::read, then);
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
        boolean installed = session.isReadOnly()
                || session.outlineProperty()
                        .get()
                        .source(at.file())
                        .filter(source -> source.effect() == SourceFile.Effect.READ_ONLY)
                        .isPresent();
        int asked = closings;
        session.threads()
                .run(
                        () -> new Document(
                                session,
                                reading.apply(at.file()),
                                installed || (Files.exists(at.file()) && !Files.isWritable(at.file()))),
                        read -> {
                            if (asked == closings) {
                                show.accept(find(at.file()).orElseGet(() -> add(read)));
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

    private Optional<Document> find(Path file) {
        return documents.stream()
                .filter(document -> document.path().normalize().equals(file.normalize()))
                .findFirst();
    }

    private void settle(List<Document> closing, Runnable then) {
        List<Document> unsaved = unsaved(closing);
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

    private static List<Document> unsaved(List<Document> among) {
        return among.stream().filter(Document::isDirty).toList();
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
