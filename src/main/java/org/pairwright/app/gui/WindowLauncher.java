package org.pairwright.app.gui;

import java.nio.file.Path;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.TimeUnit;
import java.util.logging.Level;
import java.util.logging.Logger;
import javafx.application.Platform;
import javafx.stage.Stage;
import javafx.stage.WindowEvent;
import org.jspecify.annotations.Nullable;
import org.pairwright.app.gui.session.Failures;
import org.pairwright.app.gui.session.Session;
import org.pairwright.app.gui.session.Threads;
import org.pairwright.app.gui.settings.RecentPair;
import org.pairwright.app.gui.settings.SettingsFile;
import org.pairwright.app.gui.shell.Shell;
import org.pairwright.app.gui.shell.ShellViewModel;
import org.pairwright.app.gui.shell.SystemDialogs;
import org.pairwright.pair.modes.InstalledModes;
import org.pairwright.pair.modes.Modes;
import org.pairwright.source.InputException;
import org.pairwright.source.Once;
import org.pairwright.source.UserFolders;

/** Opens the window. */
public final class WindowLauncher {
    /** JavaFX warns about running from the class path, which is harmless. The field keeps the logger alive. */
    private static final Logger JAVAFX_LOG = Logger.getLogger("javafx");

    /** With this property the window prints a line once it shows a trace, and then closes. It is for timing the start. */
    private static final String TIMED_START = "pairwright.timedStart";

    /** Long enough for the editor and the checker, which follow the trace, to load their classes for the archive. */
    private static final long LINGER_SECONDS = 4;

    private WindowLauncher() {}

    /**
     * Blocks until the window is closed. A folder or mode that does not exist throws an {@link InputException} before
     * any window opens.
     *
     * @param folder a pair folder; without one the mode is an installed one
     * @param mode with neither this nor a folder, the window comes back as it was left, or opens the demo
     */
    public static void open(@Nullable Path folder, @Nullable String mode) {
        Optional<RecentPair> named = Optional.empty();
        if (folder != null || mode != null) {
            Modes modes = folder == null ? InstalledModes.find().modes() : Modes.ofFolder(folder, Map.of());
            named = Optional.of(RecentPair.fresh(
                    folder, mode == null ? null : modes.get(mode).name()));
        }
        run(named);
    }

    /** The pair is read and loaded while the toolkit starts; its results wait until there is a window to take them. */
    private static void run(Optional<RecentPair> named) {
        JAVAFX_LOG.setLevel(Level.SEVERE);
        CompletableFuture<Void> started = new CompletableFuture<>();
        CompletableFuture<Void> closed = new CompletableFuture<>();
        Once<Stage> stage = new Once<>(Stage::new);
        Threads threads = Threads.pooled(work -> {
            started.join();
            Platform.runLater(work);
        });
        CompletableFuture<ShellViewModel> model = CompletableFuture.supplyAsync(
                () -> begin(new Session(threads, new SystemDialogs(stage::get)), named), threads.worker());
        Toolkit.start();
        Platform.runLater(() -> {
            try {
                show(stage.get(), model.join(), () -> closed.complete(null));
            } catch (RuntimeException | LinkageError e) {
                closed.completeExceptionally(e);
            }
        });
        started.complete(null);
        try {
            closed.join();
        } catch (CompletionException e) {
            throw new InputException(Failures.explain(Objects.requireNonNullElse(e.getCause(), e)));
        } finally {
            Platform.exit();
        }
    }

    private static ShellViewModel begin(Session session, Optional<RecentPair> named) {
        Thread.setDefaultUncaughtExceptionHandler(
                (thread, failure) -> session.threads().ui().execute(() -> session.report(Failures.explain(failure))));
        ShellViewModel model =
                new ShellViewModel(session, new SettingsFile(UserFolders.data().resolve("window.json")));
        named.ifPresentOrElse(model::open, model::resume);
        return model;
    }

    private static void show(Stage stage, ShellViewModel model, Runnable closed) {
        Shell shell = Shell.fill(stage, model);
        if (Boolean.getBoolean(TIMED_START)) {
            var unused = shell.firstTrace().thenRun(() -> {
                System.out.println("traced");
                CompletableFuture.delayedExecutor(LINGER_SECONDS, TimeUnit.SECONDS, Platform::runLater)
                        .execute(stage::hide);
            });
        }
        stage.addEventHandler(WindowEvent.WINDOW_HIDDEN, event -> closed.run());
        stage.show();
    }
}
