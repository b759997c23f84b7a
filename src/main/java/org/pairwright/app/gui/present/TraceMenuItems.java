package org.pairwright.app.gui.present;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.file.Path;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.function.Consumer;
import java.util.function.Supplier;
import javafx.scene.Scene;
import javafx.scene.control.MenuItem;
import javafx.scene.image.Image;
import org.pairwright.app.gui.controls.Controls;
import org.pairwright.app.gui.pipeline.PipelineViewModel;
import org.pairwright.app.gui.session.Session;
import org.pairwright.app.output.OutputGuard;
import org.pairwright.engine.pipeline.Trace;
import org.pairwright.engine.report.TagGlossary;
import org.pairwright.engine.report.TraceHtml;
import org.pairwright.pair.Snapshot;
import org.pairwright.pair.explain.Explainer;
import org.pairwright.source.AtomicFiles;
import org.pairwright.source.InputException;

/**
 * The menu items that present and export the trace on show.
 *
 * @param scene the window's, whose styles they take
 */
public record TraceMenuItems(Session session, PipelineViewModel model, Supplier<Scene> scene) {
    public MenuItem present() {
        return item(
                "Present the trace",
                "F5",
                trace -> Presentation.open(scene.get().getWindow(), trace, model));
    }

    public MenuItem exportPage() {
        return item(
                "Export the trace as HTML…",
                "",
                trace -> target("html").ifPresent(file -> {
                    String mode = mode();
                    TagGlossary glossary = model.glossary();
                    Supplier<Snapshot> open = session.withCandidate().orElseGet(session::openMode);
                    write(
                            file,
                            () -> TraceHtml.of(mode, trace, new Explainer(open.get()).remarks(trace), glossary)
                                    .getBytes(UTF_8));
                }));
    }

    public MenuItem exportPicture() {
        return item(
                "Export the trace as PNG…",
                "",
                trace -> target("png").ifPresent(file -> {
                    try {
                        Image image = TracePicture.draw(
                                mode(), trace, model, scene.get().getStylesheets());
                        write(file, () -> TracePicture.png(image));
                    } catch (InputException refusal) {
                        session.report(refusal.diagnostics());
                    }
                }));
    }

    private MenuItem item(String name, String shortcut, Consumer<Trace> action) {
        MenuItem item =
                Controls.menuItem(name, shortcut, () -> model.currentTrace().ifPresent(action));
        item.disableProperty().bind(model.hasTrace().map(has -> !has));
        return item;
    }

    private Optional<Path> target(String extension) {
        return session.dialogs().chooseFileToSave("Export the trace", mode() + "-trace." + extension);
    }

    private String mode() {
        return session.modeProperty().get();
    }

    private void write(Path file, Callable<byte[]> content) {
        OutputGuard guard = session.outputGuard();
        session.threads()
                .run(
                        () -> {
                            AtomicFiles.write(guard.check(file), content.call());
                            return file;
                        },
                        written -> {},
                        session::report);
    }
}
