package org.pairwright.app.gui.present;

import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.List;
import javafx.scene.Group;
import javafx.scene.Node;
import javafx.scene.Scene;
import javafx.scene.SnapshotParameters;
import javafx.scene.image.Image;
import javafx.scene.image.PixelFormat;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import javafx.scene.transform.Transform;
import javax.imageio.ImageIO;
import javax.imageio.stream.ImageOutputStream;
import javax.imageio.stream.MemoryCacheImageOutputStream;
import org.pairwright.app.gui.controls.Controls;
import org.pairwright.app.gui.controls.SentenceText;
import org.pairwright.app.gui.pipeline.PipelineViewModel;
import org.pairwright.app.gui.pipeline.StageFigure;
import org.pairwright.engine.pipeline.Trace;
import org.pairwright.engine.report.StageReport;
import org.pairwright.source.InputException;

/** The whole trace as one picture, laid out off screen with every stage that did something unfolded. */
final class TracePicture {
    private static final int WIDTH = 1100;

    /** A picture up to this high gets twice the pixels, to stay sharp on a slide or in print. */
    private static final int HIGHEST_SHARP = 4_000;

    private static final int HIGHEST = 20_000;

    private TracePicture() {}

    /** Call it on the UI thread. */
    static Image draw(String mode, Trace trace, PipelineViewModel model, List<String> stylesheets) {
        VBox sheet = Controls.vbox("trace-picture", Controls.label("Trace of " + mode, "slide-title"));
        List<Node> sections = sheet.getChildren();
        if (trace.context() != null) {
            sections.add(sentence("Lines before", trace.context().lines()));
        }
        sections.add(sentence("Source", trace.source()));
        for (StageReport row : model.stages()) {
            sections.add(section(row.title(), row.idle() ? Controls.label(row.summary(), "muted") : stage(row, model)));
        }
        sections.add(sentence("Result", trace.result()));
        if (!trace.note().isEmpty()) {
            sections.add(section("Note", Controls.paragraph(trace.note(), "strong")));
        }
        sheet.setPrefWidth(WIDTH);
        Group root = new Group(sheet);
        new Scene(root).getStylesheets().setAll(stylesheets);
        root.applyCss();
        root.layout();
        if (sheet.getHeight() > HIGHEST) {
            throw new InputException(
                    "This trace is too long for one picture.", "Shorten the text, or export it as a web page.");
        }
        SnapshotParameters parameters = new SnapshotParameters();
        double scale = sheet.getHeight() > HIGHEST_SHARP ? 1 : 2;
        parameters.setTransform(Transform.scale(scale, scale));
        return sheet.snapshot(parameters, null);
    }

    static byte[] png(Image image) throws IOException {
        int width = (int) image.getWidth();
        BufferedImage pixels = new BufferedImage(width, (int) image.getHeight(), BufferedImage.TYPE_INT_RGB);
        int[] row = new int[width];
        for (int y = 0; y < pixels.getHeight(); y++) {
            image.getPixelReader().getPixels(0, y, width, 1, PixelFormat.getIntArgbInstance(), row, 0, width);
            pixels.setRGB(0, y, width, 1, row, 0, width);
        }
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ImageOutputStream out = new MemoryCacheImageOutputStream(bytes)) {
            ImageIO.write(pixels, "png", out);
        }
        return bytes.toByteArray();
    }

    private static Region stage(StageReport row, PipelineViewModel model) {
        VBox stage = new VBox(StageFigure.still(row, model));
        row.stage()
                .notices()
                .forEach(notice -> stage.getChildren().add(Controls.paragraph("Note: " + notice.message(), "muted")));
        return stage;
    }

    private static Node sentence(String title, String text) {
        return section(title, new SentenceText(text, "picture-sentence"));
    }

    private static Node section(String title, Region content) {
        return Controls.hbox(
                "picture-section", Controls.label(title, "strong", "picture-caption"), Controls.wide(content));
    }
}
