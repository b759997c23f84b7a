package org.pairwright.app.gui.recovery;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.Executors;
import java.util.function.Supplier;
import javafx.collections.FXCollections;
import javafx.collections.ObservableList;
import org.pairwright.app.gui.session.Job;
import org.pairwright.app.gui.session.Rewrite;
import org.pairwright.app.gui.session.Session;
import org.pairwright.pair.PairEdit;
import org.pairwright.source.Diagnostic;
import org.pairwright.source.InputException;
import org.pairwright.source.TextFile;

/** Copies the session's unsaved edits aside at each look at the disk, and offers back those that a crash left. */
public final class Recovery {
    /** A dictionary is megabytes, so steady typing is copied only at every few looks; a pause is copied at the next. */
    private static final int LOOKS_WHILE_TYPING = 4;

    private final Session session;
    private final Path home;
    private final Job keeping;
    final ObservableList<Autosave.CrashEdits> offers = FXCollections.observableArrayList();
    private Optional<Autosave> autosave = Optional.empty();
    private Map<Path, Supplier<String>> lastSeen = Map.of();
    private Map<Path, Supplier<String>> lastKept = Map.of();
    private int looksSinceKept;
    private boolean hasWarned;

    /** {@code home} is the user's own, so that edits are safe even where the pair's disk is full or read-only. */
    public Recovery(Session session, Path home) {
        this.session = session;
        this.home = home;
        keeping = session.newJob();
        session.pairProperty().subscribe(pair -> followPair());
        session.signals().diskChecked().listen(pair -> keepIfDue());
    }

    /** The edits come back unsaved, as one undo step. A file that has gone meanwhile is written again. */
    void restore(Autosave.CrashEdits left) {
        Map<Path, String> texts = new LinkedHashMap<>();
        left.edits().forEach(edit -> texts.put(edit.path(), edit.text()));
        if (!session.mayWrite(texts.keySet().stream().filter(Files::notExists).toList())) {
            return;
        }
        Runnable bringBackDeleted = () -> texts.forEach((file, text) -> {
            if (!Files.exists(file)) {
                TextFile.of(file, text).save();
            }
        });
        Rewrite rewrite = new Rewrite(
                PairEdit.all(left.edits().stream()
                        .map(edit -> PairEdit.of(edit.path(), "", now -> edit.text()))
                        .toList()),
                (place, undo) -> handOver(left));
        session.execute(bringBackDeleted, () -> session.signals().rewritten().send(rewrite));
    }

    void discard(Autosave.CrashEdits left) {
        offers.remove(left);
        autosave.ifPresent(now -> session.execute(() -> now.discard(left), () -> {}));
    }

    /** The old copies go only once this window has its own. */
    private void handOver(Autosave.CrashEdits left) {
        offers.remove(left);
        Map<Path, Supplier<String>> drafts = session.drafts().unbuilt();
        autosave.ifPresent(now -> session.threads()
                .run(
                        Executors.callable(() -> {
                            now.keep(drafts);
                            now.discard(left);
                        }),
                        done -> {},
                        this::warn));
    }

    /** Closing is not left to a worker: the process may be about to end, and edits that were given up must go. */
    private void followPair() {
        offers.clear();
        lastKept = Map.of();
        try {
            autosave.ifPresent(Autosave::close);
        } catch (InputException failure) {
            session.report(failure.diagnostics());
        }
        autosave = session.editablePair().map(open -> new Autosave(home, open.folder()));
        autosave.ifPresent(now -> session.run(now::look, found -> offer(now, found)));
    }

    private void offer(Autosave at, Autosave.Leftovers found) {
        if (!autosave.equals(Optional.of(at))) {
            return;
        }
        offers.setAll(found.left());
        session.report(found.unreadable());
        if (found.otherWindow()) {
            session.warn(
                    null,
                    "This pair is open in another window too.",
                    "Each follows what the other saves, and asks before it replaces the other's work.");
        }
        keep(session.drafts().unbuilt());
    }

    private void keepIfDue() {
        Map<Path, Supplier<String>> drafts = session.drafts().unbuilt();
        boolean paused = drafts.equals(lastSeen);
        lastSeen = drafts;
        if (!drafts.equals(lastKept) && (paused || ++looksSinceKept >= LOOKS_WHILE_TYPING)) {
            keep(drafts);
        }
    }

    private void keep(Map<Path, Supplier<String>> drafts) {
        looksSinceKept = 0;
        lastKept = drafts;
        autosave.ifPresent(now ->
                keeping.submit(Executors.callable(() -> now.keep(drafts)), done -> hasWarned = false, this::warn));
    }

    private void warn(List<Diagnostic> failure) {
        if (!hasWarned) {
            hasWarned = true;
            session.warn(
                    null,
                    "Unsaved edits would not survive a crash, because no copy can be kept in " + home + ".",
                    failure.get(0).message());
        }
    }
}
