package org.pairwright.app.gui.editor;

import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.pairwright.app.gui.session.Session;
import org.pairwright.pair.FileBatch;
import org.pairwright.pair.Pair;
import org.pairwright.source.Diagnostic;
import org.pairwright.source.Journal;
import org.pairwright.source.SourceLocation;
import org.pairwright.source.TextFile;

/** Saves documents together: all of them or none, and never over another program's change. Use it on the UI thread. */
final class DocumentSaver {
    /** A document's text at the moment of the save, and what the disk should still hold. */
    record PendingSave(Document document, DiskVersion known, Supplier<String> text) {}

    /** What the disk holds afterwards, for each part in turn. */
    private record SaveOutcome(boolean written, List<DiskVersion> files) {}

    private final Session session;
    private final Deque<Runnable> queue = new ArrayDeque<>();
    private final List<List<Document>> together = new ArrayList<>();

    DocumentSaver(Session session) {
        this.session = session;
    }

    /** Until an edit's new file is on disk, its files are saved all at once, as the others may name that one. */
    void keepTogether(List<Document> edited) {
        together.add(edited);
        together.removeIf(group -> group.stream().noneMatch(each -> each.isNew() && !each.isClosed()));
    }

    /** Goes on only if the files were written. A save waits for the one before it, whose result it must expect. */
    void save(List<Document> chosen, Runnable then) {
        Set<Document> documents = new LinkedHashSet<>(chosen);
        together.stream()
                .filter(group -> !Collections.disjoint(group, chosen))
                .filter(group -> group.stream().anyMatch(each -> each.isNew() && each.isDirty() && !each.isClosed()))
                .forEach(documents::addAll);
        if (!session.mayWrite(
                documents.stream().filter(Document::isDirty).map(Document::path).toList())) {
            return;
        }
        queue.add(() -> start(documents, then));
        if (queue.size() == 1) {
            queue.element().run();
        }
    }

    private void start(Set<Document> documents, Runnable then) {
        List<PendingSave> parts = documents.stream()
                .filter(document -> document.isDirty() && !document.isClosed())
                .map(Document::beginSave)
                .toList();
        if (parts.isEmpty()) {
            next();
            then.run();
            return;
        }
        Optional<Pair> pair = session.pair();
        Path folder =
                pair.map(Pair::folder).orElse(parts.get(0).document().path().resolveSibling(""));
        Supplier<FileBatch> batch = () -> pair.map(FileBatch::new).orElseGet(() -> new FileBatch(folder));
        Consumer<SaveOutcome> done = outcome -> {
            finish(parts, outcome);
            next();
            if (outcome.written()) {
                then.run();
            }
        };
        session.threads().run(() -> new Journal(folder).exclusively(() -> write(batch.get(), parts)), done, failure -> {
            parts.forEach(part -> part.document().endSave());
            session.report(failure.stream().map(each -> notSaved(parts, each)).toList());
            next();
        });
    }

    /** It runs under the pair's lock, so another window cannot save between the look and the write. */
    private static SaveOutcome write(FileBatch batch, List<PendingSave> parts) {
        List<DiskVersion> found = parts.stream().map(part -> part.known().now()).toList();
        if (IntStream.range(0, parts.size())
                .anyMatch(i -> !found.get(i).hasTextOf(parts.get(i).known()))) {
            return new SaveOutcome(false, found);
        }
        List<TextFile> edited = IntStream.range(0, parts.size())
                .mapToObj(i -> found.get(i).file().withText(parts.get(i).text().get()))
                .toList();
        edited.forEach(batch::put);
        batch.save();
        return new SaveOutcome(true, edited.stream().map(DiskVersion::written).toList());
    }

    private void finish(List<PendingSave> parts, SaveOutcome outcome) {
        session.drafts().together(() -> {
            for (int i = 0; i < parts.size(); i++) {
                Document document = parts.get(i).document();
                document.endSave();
                if (outcome.written()) {
                    document.saved(outcome.files().get(i), parts.get(i).text());
                } else {
                    document.foundOnDisk(outcome.files().get(i));
                }
            }
        });
        if (outcome.written()) {
            session.filesChanged();
            return;
        }
        parts.stream()
                .map(PendingSave::document)
                .filter(document -> document.inConflict().getValue())
                .findFirst()
                .ifPresent(document -> {
                    SourceLocation at = SourceLocation.of(document.path());
                    session.openLocation(at);
                    session.warn(
                            at,
                            "Nothing was saved, because another program has changed this file.",
                            "Choose a version above its text, and save again.");
                });
    }

    /** A full disk may first be met at a file of our own, whose name would mean nothing to the user. */
    private static Diagnostic notSaved(List<PendingSave> parts, Diagnostic failure) {
        SourceLocation at = failure.at();
        boolean isTheUsers = at != null
                && parts.stream().anyMatch(part -> part.document().path().equals(at.file()));
        return Diagnostic.error(
                isTheUsers ? at : SourceLocation.of(parts.get(0).document().path()),
                "Nothing was saved. " + failure.problem(),
                failure.remedy() + " Your edits are still here, and File > Save a copy can put them elsewhere.");
    }

    private void next() {
        queue.remove();
        if (!queue.isEmpty()) {
            queue.element().run();
        }
    }
}
