package org.pairwright.app.gui.testing;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;
import javafx.application.Platform;
import javafx.scene.Node;
import javafx.scene.Parent;
import javafx.scene.Scene;
import javafx.scene.control.Labeled;
import javafx.scene.control.ScrollPane;
import javafx.scene.input.MouseButton;
import javafx.stage.Stage;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.io.TempDir;
import org.pairwright.app.gui.controls.Theme;
import org.pairwright.app.gui.session.Session;
import org.pairwright.app.gui.session.Threads;
import org.testfx.api.FxRobot;
import org.testfx.framework.junit5.ApplicationTest;
import org.testfx.robot.Motion;
import org.testfx.service.query.PointQuery;
import org.testfx.util.WaitForAsyncUtils;

/** A 1280 by 720 window over a session with real threads, and a fresh copy of the demo pair in {@link #folder}. */
@Tag("slow")
public abstract class WindowTestBase extends ApplicationTest {
    /** Only a test that fails waits this long. */
    private static final int PATIENCE_SECONDS = 60;

    private static final long LONGEST_PAUSE_MILLIS = 120;

    protected final ScriptedDialogs dialogs = new ScriptedDialogs();
    protected Session session;
    protected Path folder;

    @TempDir
    protected Path scratch;

    private final ExecutorService workers = Executors.newCachedThreadPool();

    private volatile boolean isClosed;

    /** Gives the stage its scene; {@link #showAlone} does so for a single view. */
    protected abstract void fill(Stage stage);

    @Override
    public final void start(Stage primary) {
        folder = DemoCopy.in(scratch);
        session = new Session(
                new Threads(
                        work -> unlessClosed(() -> workers.execute(work)),
                        work -> Platform.runLater(() -> unlessClosed(work))),
                dialogs);
        Stage stage = new Stage();
        fill(stage);
        stage.setX(0);
        stage.setY(0);
        stage.setWidth(1280);
        stage.setHeight(720);
        stage.show();
    }

    /** JavaFX forgets a hidden window's styles, and complains of each one if a late result is then drawn in it. */
    @AfterEach
    final void closeWindows() throws InterruptedException {
        interact(() -> {
            session.close();
            isClosed = true;
        });
        interact(() -> List.copyOf(javafx.stage.Window.getWindows()).forEach(javafx.stage.Window::hide));
        workers.shutdown();
        assertThat(workers.awaitTermination(PATIENCE_SECONDS, TimeUnit.SECONDS))
                .as("the workers end")
                .isTrue();
    }

    private void unlessClosed(Runnable work) {
        if (!isClosed) {
            work.run();
        }
    }

    /** The robot would glide to its target, through hundreds of events and frames. */
    @Override
    public final FxRobot clickOn(PointQuery target, Motion motion, MouseButton... buttons) {
        robotContext().getMouseRobot().move(target.query());
        return super.clickOn(target, motion, buttons);
    }

    /** Opens the demo and shows the view, styled as in the window. */
    protected final void showAlone(Stage stage, Parent view) {
        stage.setScene(new Scene(view));
        Theme.LIGHT.applyTo(stage.getScene());
        DemoCopy.open(session, folder);
    }

    /** Waits for a condition, which is tested on the UI thread. */
    protected final void waitUntil(Callable<Boolean> condition) {
        long giveUp = System.nanoTime() + TimeUnit.SECONDS.toNanos(PATIENCE_SECONDS);
        // Asking walks the whole scene on the UI thread, so asking often would hold up what is being waited for.
        for (long pause = 10; !onUi(condition); pause = Math.min(2 * pause, LONGEST_PAUSE_MILLIS)) {
            if (System.nanoTime() > giveUp) {
                throw new AssertionError("Waited in vain. Problems: "
                        + session.problemsProperty().get() + session.reports());
            }
            WaitForAsyncUtils.sleep(pause, TimeUnit.MILLISECONDS);
        }
        WaitForAsyncUtils.waitForFxEvents(2);
    }

    /** Waits until some label, link or button in sight has this in its text. */
    protected final void waitForText(String text) {
        waitUntil(() -> showsText(text));
    }

    /** Scrolls the trace to the node first. */
    protected final void clickInTrace(Node node) {
        interact(() -> {
            ScrollPane scroll = lookup("#stages").query();
            Node content = scroll.getContent();
            double y = content.sceneToLocal(node.localToScene(0, 0)).getY();
            scroll.setVvalue(y / content.getLayoutBounds().getHeight());
        });
        WaitForAsyncUtils.waitForFxEvents();
        clickOn(node);
    }

    protected final boolean showsText(String text) {
        return lookup((Node node) -> node instanceof Labeled labeled
                        && labeled.getText() != null
                        && labeled.getText().contains(text)
                        && isInSight(node))
                .tryQuery()
                .isPresent();
    }

    protected final <T> T onUi(Callable<T> question) {
        return WaitForAsyncUtils.waitForAsyncFx(PATIENCE_SECONDS * 1000L, question);
    }

    protected static boolean isInSight(Node node) {
        return node == null || (node.isVisible() && isInSight(node.getParent()));
    }
}
