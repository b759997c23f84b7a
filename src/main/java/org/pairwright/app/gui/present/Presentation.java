package org.pairwright.app.gui.present;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import javafx.application.Platform;
import javafx.css.PseudoClass;
import javafx.scene.Node;
import javafx.scene.Scene;
import javafx.scene.control.Label;
import javafx.scene.control.ScrollPane;
import javafx.scene.input.KeyCombination;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.VBox;
import javafx.stage.Stage;
import javafx.stage.Window;
import org.pairwright.app.gui.controls.Controls;
import org.pairwright.app.gui.controls.SentenceText;
import org.pairwright.app.gui.controls.WrapPane;
import org.pairwright.app.gui.pipeline.PipelineViewModel;
import org.pairwright.app.gui.pipeline.StageFigure;
import org.pairwright.engine.pipeline.Trace;

/** Shows the trace on the whole screen, a stage at a time. Stages that changed nothing are left out. */
final class Presentation extends BorderPane {
    private static final PseudoClass CURRENT = PseudoClass.getPseudoClass("current");

    /** Type is as large as fits, between these fractions of the screen's height. */
    private static final double LARGEST_TYPE = 1 / 20.0;

    private static final double SMALLEST_TYPE = 1 / 44.0;
    private static final double SHRINK = 0.9;
    private static final double FRAME_TYPE = 1 / 40.0;

    private record Slide(String title, String summary, Supplier<Node> content) {}

    private final List<Slide> slides = new ArrayList<>();
    private final Label title = Controls.named(Controls.label("", "slide-title"), "slide-title", "Stage");
    private final Label summary = Controls.paragraph("", "muted");
    private final VBox sheet = Controls.vbox("slide");
    private final ScrollPane scroll = Controls.scrolling(sheet);
    private final List<Label> progress;
    private int current;

    private Presentation(Trace trace, PipelineViewModel model) {
        slides.add(sentence("Source", trace.context() == null ? "" : "after the lines before it", trace.source()));
        model.stages().stream()
                .filter(row -> !row.idle())
                .forEach(row -> slides.add(new Slide(row.title(), row.summary(), () -> StageFigure.still(row, model))));
        slides.add(sentence("Result", trace.edited().isEmpty() ? trace.note() : "", trace.result()));
        progress = slides.stream()
                .map(slide -> Controls.label(slide.title, "slide-stop"))
                .toList();
        IntStream.range(0, slides.size()).forEach(i -> progress.get(i).setOnMouseClicked(click -> show(i)));
        getStyleClass().add("presentation");
        title.setMinWidth(USE_PREF_SIZE);

        scroll.setFitToHeight(true);
        sheet.setMinHeight(USE_PREF_SIZE);
        Node heading = Controls.hbox("slide-heading", title, summary);
        setTop(Controls.vbox("slide-frame", new SentenceText(trace.source(), "slide-source"), heading));
        setCenter(scroll);
        Label note = Controls.paragraph(trace.edited().isEmpty() ? "" : trace.note(), "strong");
        Label keys =
                Controls.label("Left and Right change the stage. Click a word to follow it. Esc leaves.", "slide-keys");
        setBottom(Controls.vbox("slide-frame", Controls.shownUnlessEmpty(note), new WrapPane(progress), keys));
        layoutBoundsProperty().subscribe((was, now) -> Platform.runLater(this::fitType));
    }

    static void open(Window owner, Trace trace, PipelineViewModel model) {
        Presentation presentation = new Presentation(trace, model);
        Scene scene = new Scene(presentation, owner.getWidth(), owner.getHeight());
        scene.getStylesheets().setAll(owner.getScene().getStylesheets());
        scene.addEventFilter(KeyEvent.KEY_PRESSED, presentation::pressed);
        Stage stage = new Stage();
        stage.initOwner(owner);
        stage.setTitle("Presentation");
        stage.setScene(scene);
        stage.setX(owner.getX());
        stage.setY(owner.getY());
        stage.setFullScreenExitKeyCombination(KeyCombination.NO_MATCH);
        stage.setFullScreen(true);
        stage.show();
        presentation.show(0);
    }

    private static Slide sentence(String title, String summary, String text) {
        return new Slide(title, summary, () -> new SentenceText(text, "slide-sentence"));
    }

    /** Up and Down are left to scroll a slide that is too long. */
    private void pressed(KeyEvent key) {
        switch (key.getCode()) {
            case RIGHT, SPACE, PAGE_DOWN, ENTER -> show(current + 1);
            case LEFT, BACK_SPACE, PAGE_UP -> show(current - 1);
            case HOME -> show(0);
            case END -> show(slides.size());
            case UP -> scroll.setVvalue(Math.max(0, scroll.getVvalue() - 0.25));
            case DOWN -> scroll.setVvalue(Math.min(1, scroll.getVvalue() + 0.25));
            case ESCAPE, F5 -> getScene().getWindow().hide();
            default -> {
                return;
            }
        }
        key.consume();
    }

    private void show(int index) {
        current = Math.max(0, Math.min(index, slides.size() - 1));
        Slide slide = slides.get(current);
        title.setText(slide.title);
        summary.setText(slide.summary);
        sheet.getChildren().setAll(slide.content.get());
        scroll.setVvalue(0);
        scroll.requestFocus();
        IntStream.range(0, slides.size()).forEach(i -> progress.get(i).pseudoClassStateChanged(CURRENT, i == current));
        fitType();
    }

    private void fitType() {
        setStyle(typeOf(FRAME_TYPE));
        applyCss();
        layout();
        for (double size = LARGEST_TYPE; size >= SMALLEST_TYPE; size *= SHRINK) {
            sheet.setStyle(typeOf(size));
            sheet.applyCss();
            if (sheet.prefHeight(scroll.getViewportBounds().getWidth())
                    <= scroll.getViewportBounds().getHeight()) {
                return;
            }
        }
    }

    private String typeOf(double fraction) {
        return "-fx-font-size: " + Math.max(1, Math.round(getHeight() * fraction)) + "px;";
    }
}
