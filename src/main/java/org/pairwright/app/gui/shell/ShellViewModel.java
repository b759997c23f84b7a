package org.pairwright.app.gui.shell;

import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.concurrent.Executors;
import java.util.function.UnaryOperator;
import javafx.beans.binding.Bindings;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;
import org.jspecify.annotations.Nullable;
import org.pairwright.app.gui.editor.Document;
import org.pairwright.app.gui.editor.EditorViewModel;
import org.pairwright.app.gui.recovery.Recovery;
import org.pairwright.app.gui.session.Job;
import org.pairwright.app.gui.session.Session;
import org.pairwright.app.gui.settings.RecentPair;
import org.pairwright.app.gui.settings.Settings;
import org.pairwright.app.gui.settings.SettingsFile;
import org.pairwright.pair.DemoPair;
import org.pairwright.pair.Pair;
import org.pairwright.pair.PairInit;
import org.pairwright.pair.modes.InstalledModes;
import org.pairwright.source.Diagnostic;
import org.pairwright.source.InputException;

/** Which pair is open, and the settings that bring the window back as it was left. */
public final class ShellViewModel {
    final Session session;
    private final SettingsFile file;
    final EditorViewModel editor;
    final Recovery recovery;
    final Job opening;
    private final Job storing;
    final ObjectProperty<Settings> settings = new SimpleObjectProperty<>(Settings.DEFAULT);
    private final ObjectProperty<@Nullable OpenedPair> current = new SimpleObjectProperty<>();

    private Executor whenEditorMayOpen = Runnable::run;

    /** Reads the settings, without which no window can be drawn. */
    public ShellViewModel(Session session, SettingsFile file) {
        this.session = session;
        this.file = file;
        editor = new EditorViewModel(session);
        recovery = new Recovery(session, file.sibling("unsaved"));
        opening = session.newJob();
        storing = session.newJob();
        // After a crash, the edits then come back with the sentence and the files that they were made for.
        session.drafts().filesProperty().subscribe((was, now) -> {
            if (now.size() > was.size()) {
                remember();
                store(() -> {});
            }
        });
        try {
            settings.set(file.read());
        } catch (InputException unusable) {
            session.report(unusable.diagnostics());
        }
    }

    /** Opens the pair last worked on or, the first time, the demo. */
    public void resume() {
        settings.get().recent().stream().findFirst().ifPresentOrElse(this::open, this::openDemo);
    }

    /** Opens a pair where its work stopped; in a folder, on the mode given if there is one. */
    public void open(RecentPair wanted) {
        openInBackground(() -> wanted);
    }

    /** The first editor takes a second to build, which the first trace should not wait for. */
    void holdEditorUntil(CompletableFuture<?> ready) {
        whenEditorMayOpen = open -> {
            var unused = ready.thenRunAsync(open, session.threads().ui());
        };
    }

    ObservableValue<String> titleProperty() {
        return Bindings.createStringBinding(
                this::title, current, session.drafts().filesProperty());
    }

    void change(UnaryOperator<Settings> change) {
        settings.set(change.apply(settings.get()));
        store(() -> {});
    }

    void chooseFolder() {
        Path near =
                session.editablePair().map(Pair::folder).map(Path::getParent).orElse(null);
        session.dialogs()
                .chooseFolder("Open a pair folder", near)
                .ifPresent(folder -> open(RecentPair.fresh(folder, null)));
    }

    void openDemo() {
        openInBackground(() -> new RecentPair(DemoPair.userCopy(), null, DemoPair.EXAMPLE, List.of(), List.of(), null));
    }

    /** Makes an editable folder from an installed mode, and opens it. The sentence being traced on that mode stays. */
    void openCopy(String mode, String folderName) {
        String sentence = session.isReadOnly() && mode.equals(session.mode())
                ? session.sentenceProperty().get()
                : "";
        openInBackground(() -> {
            String name = folderName.strip().replaceFirst("^~/", "");
            Path folder = Path.of(System.getProperty("user.home")).resolve(name).normalize();
            List<Diagnostic> notes = PairInit.create(folder, mode, InstalledModes.find()).stream()
                    .map(note -> Diagnostic.warning(null, note, ""))
                    .toList();
            session.threads().ui().execute(() -> session.report(notes));
            return new RecentPair(folder, mode, sentence, List.of(), List.of(), null);
        });
    }

    /** Goes on once unsaved edits are saved or given up, and the settings are stored, or cannot be. */
    void quit(Runnable then) {
        editor.afterSaveOrDiscard(() -> {
            remember();
            store(then);
        });
    }

    private void openInBackground(Callable<RecentPair> wanted) {
        remember();
        List<RecentPair> recent = settings.get().recent();
        boolean isFirst = current.get() == null;
        opening.submit(
                () -> {
                    OpenedPair opened = OpenedPair.of(asLeft(wanted.call(), recent));
                    if (isFirst) {
                        // The session loads it again at no cost, and reports whatever is wrong.
                        session.threads().run(Executors.callable(opened::warmUp), done -> {}, failure -> {});
                    }
                    return opened;
                },
                opened -> editor.afterSaveOrDiscard(() -> show(opened)));
    }

    private static RecentPair asLeft(RecentPair wanted, List<RecentPair> recent) {
        return recent.stream()
                .filter(left -> left.isSamePair(wanted)
                        && (wanted.mode() == null || wanted.mode().equals(left.mode())))
                .findFirst()
                .orElse(wanted);
    }

    private void show(OpenedPair opened) {
        RecentPair state = opened.state();
        editor.closeAll();
        current.set(opened);
        session.open(opened.pair(), opened.mode(), opened.options());
        session.sentenceProperty().set(state.sentence());
        whenEditorMayOpen.execute(() -> {
            if (opened.equals(current.get())) {
                editor.openAll(state.files(), state.front());
            }
        });
        change(now -> now.withRecent(state));
    }

    private void remember() {
        OpenedPair opened = current.get();
        if (opened != null) {
            Document front = editor.selectedProperty().get();
            settings.set(settings.get()
                    .withRecent(new RecentPair(
                            opened.state().folder(),
                            session.mode(),
                            session.sentenceProperty().get(),
                            session.optionsProperty().get().preferences(),
                            editor.documents().stream().map(Document::caret).toList(),
                            front == null ? null : front.path())));
        }
    }

    private void store(Runnable then) {
        Settings now = settings.get();
        storing.submit(Executors.callable(() -> file.write(now)), written -> then.run(), failure -> {
            session.report(failure);
            then.run();
        });
    }

    private String title() {
        OpenedPair opened = current.get();
        if (opened == null) {
            return "Pairwright";
        }
        Path folder = opened.state().folder();
        String name = folder == null ? "Installed modes" : String.valueOf(folder.getFileName());
        return (session.drafts().isEmpty() ? "" : "* ") + name + " – Pairwright";
    }
}
