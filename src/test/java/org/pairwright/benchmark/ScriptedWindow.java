package org.pairwright.benchmark;

import java.nio.file.Path;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Executors;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import javafx.application.Platform;
import javafx.scene.control.TextArea;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.stage.Stage;
import org.fxmisc.richtext.CodeArea;
import org.pairwright.app.gui.controls.Focus;
import org.pairwright.app.gui.pipeline.PipelineViewModel;
import org.pairwright.app.gui.session.Dialogs;
import org.pairwright.app.gui.session.Session;
import org.pairwright.app.gui.session.Threads;
import org.pairwright.app.gui.settings.RecentPair;
import org.pairwright.app.gui.settings.SettingsFile;
import org.pairwright.app.gui.shell.Shell;
import org.pairwright.app.gui.shell.ShellViewModel;
import org.pairwright.app.gui.testing.ScriptedDialogs;
import org.pairwright.engine.pipeline.Trace;
import org.pairwright.pair.Pair;
import org.pairwright.source.SourceLocation;
import org.pairwright.source.UserFolders;

/** The real window, worked by a script on another thread. Edits that are left unsaved are given up. */
final class ScriptedWindow {
    /** What a benchmark does with it. */
    interface Script {
        void run(ScriptedWindow window) throws Exception;
    }

    private static final long POLL_MILLIS = 80;

    final Stage stage = new Stage();
    final Session session;
    final ShellViewModel shell;
    final PipelineViewModel model;

    private ScriptedWindow() {
        ScriptedDialogs dialogs = new ScriptedDialogs();
        dialogs.unsavedAnswer = Dialogs.Unsaved.DISCARD;
        session = new Session(Threads.pooled(Platform::runLater), dialogs);
        shell = new ShellViewModel(session, new SettingsFile(UserFolders.data().resolve("window.json")));
        model = Shell.fill(stage, shell).trace();
        stage.show();
    }

    static void run(Script script) throws Exception {
        Platform.startup(() -> {});
        try {
            ScriptedWindow window = onUi(ScriptedWindow::new);
            script.run(window);
            act(window.stage::hide);
        } finally {
            Platform.exit();
        }
    }

    void open(Path folder, String mode) throws Exception {
        Pair before = onUi(() -> session.pairProperty().get());
        act(() -> shell.open(RecentPair.fresh(folder, mode)));
        await(() -> !Objects.equals(session.pairProperty().get(), before)
                && session.loadedProperty().get() != null);
    }

    Trace trace(String sentence) throws Exception {
        act(() -> session.showSentence(sentence));
        await(() -> model.currentTrace()
                .filter(trace -> trace.source().equals(sentence))
                .isPresent());
        return onUi(() -> model.currentTrace().orElseThrow());
    }

    TextArea sentenceBox() throws Exception {
        return onUi(() -> (TextArea) stage.getScene().lookup("#sentence"));
    }

    CodeArea editorAt(SourceLocation at) throws Exception {
        Callable<Optional<CodeArea>> found =
                () -> Focus.shownIn(stage.getScene().getRoot())
                        .filter(node -> node instanceof CodeArea area && area.getCurrentParagraph() == at.line() - 1)
                        .map(CodeArea.class::cast)
                        .findFirst();
        act(() -> session.openLocation(at));
        await(() -> found.call().isPresent());
        return onUi(found).orElseThrow();
    }

    static KeyEvent typed(char letter) {
        return new KeyEvent(
                KeyEvent.KEY_TYPED, String.valueOf(letter), "", KeyCode.UNDEFINED, false, false, false, false);
    }

    static void await(Callable<Boolean> condition) throws Exception {
        long giveUp = System.nanoTime() + TimeUnit.MINUTES.toNanos(5);
        while (!onUi(condition)) {
            if (System.nanoTime() > giveUp) {
                throw new IllegalStateException("The window did not get ready.");
            }
            Thread.sleep(POLL_MILLIS);
        }
    }

    static void act(Runnable work) throws InterruptedException, ExecutionException {
        onUi(Executors.callable(work));
    }

    static <T> T onUi(Callable<T> work) throws InterruptedException, ExecutionException {
        FutureTask<T> task = new FutureTask<>(work);
        Platform.runLater(task);
        return task.get();
    }
}
