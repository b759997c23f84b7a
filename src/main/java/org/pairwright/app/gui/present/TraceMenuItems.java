package org.pairwright.app.gui.present;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.List;
import java.util.Locale;
import java.util.concurrent.Callable;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import javafx.scene.Scene;
import javafx.scene.control.MenuItem;
import javafx.scene.image.Image;
import org.pairwright.app.gui.controls.Controls;
import org.pairwright.app.gui.pipeline.PipelineViewModel;
import org.pairwright.app.gui.session.Session;
import org.pairwright.engine.pipeline.Trace;
import org.pairwright.engine.report.TagGlossary;
import org.pairwright.engine.report.TraceHtml;
import org.pairwright.pair.Snapshot;
import org.pairwright.pair.explain.Explainer;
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
        return export("HTML", trace -> {
            String mode = session.mode();
            TagGlossary glossary = model.glossary();
            Supplier<Snapshot> open = session.tracedMode();
            return () -> TraceHtml.of(mode, trace, new Explainer(open.get()).remarks(trace), glossary)
                    .getBytes(UTF_8);
        });
    }

    public MenuItem exportPicture() {
        return export("PNG", trace -> {
            Image image =
                    TracePicture.draw(session.mode(), trace, model, scene.get().getStylesheets());
            return () -> TracePicture.png(image);
        });
    }

    /** {@code prepare} runs on the UI thread, and what it gives on a worker. */
    private MenuItem export(String format, Function<Trace, Callable<byte[]>> prepare) {
        return item("Export the trace as " + format + "…", "", trace -> {
            String name = session.mode() + "-trace." + format.toLowerCase(Locale.ROOT);
            try {
                session.saveAs("Export the trace", name, List.of(), prepare.apply(trace));
            } catch (InputException refusal) {
                session.report(refusal.diagnostics());
            }
        });
    }

    private MenuItem item(String name, String shortcut, Consumer<Trace> action) {
        MenuItem item =
                Controls.menuItem(name, shortcut, () -> model.currentTrace().ifPresent(action));
        item.disableProperty().bind(model.traceProperty().map(trace -> false).orElse(true));
        return item;
    }
}
