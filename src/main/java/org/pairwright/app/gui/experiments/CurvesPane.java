package org.pairwright.app.gui.experiments;

import java.util.List;
import javafx.geometry.VPos;
import javafx.scene.Group;
import javafx.scene.control.Tooltip;
import javafx.scene.layout.Pane;
import javafx.scene.shape.Circle;
import javafx.scene.shape.Line;
import javafx.scene.shape.Polyline;
import javafx.scene.text.Text;
import org.pairwright.app.gui.controls.Controls;
import org.pairwright.learn.hybrid.experiment.Curves;
import org.pairwright.learn.hybrid.experiment.Results;
import org.pairwright.learn.hybrid.experiment.TestText;

/** The learning curves, a chart for each test set, as large as there is room for. */
final class CurvesPane extends Pane {
    private static final double SMALLEST = 220;
    private static final double MARGIN = 10;

    private final ExperimentsViewModel model;

    CurvesPane(ExperimentsViewModel model) {
        this.model = model;
        Controls.named(this, "curves", "Learning curves; the Scores tab has the same figures");
        setMinSize(0, 0);
        model.results.subscribe(results -> draw());
        layoutBoundsProperty().subscribe(size -> draw());
    }

    private void draw() {
        getChildren().clear();
        model.results.get().ifPresent(this::draw);
    }

    private void draw(Results results) {
        List<TestText> texts = results.texts();
        double width = Math.max(SMALLEST, getWidth() / Math.max(1, texts.size()));
        double height = Math.max(SMALLEST, getHeight() - MARGIN);
        for (int i = 0; i < texts.size(); i++) {
            Group chart = chart(new Curves(results).chart(texts.get(i), width, height));
            chart.setManaged(false);
            chart.setTranslateX(i * width);
            chart.setTranslateY(MARGIN);
            getChildren().add(chart);
        }
    }

    private static Group chart(Curves.Chart chart) {
        Group group = new Group(text(chart.title(), 0, "chart-name"), text(chart.axis(), 0.5, "chart-text"));
        for (Curves.Point score : chart.scores()) {
            group.getChildren()
                    .addAll(
                            Controls.styled(new Line(score.x(), score.y(), chart.gridEnd(), score.y()), "chart-grid"),
                            text(new Curves.Point(score.x() - 6, score.y(), score.text()), 1, "chart-text"));
        }
        chart.sizes().forEach(size -> group.getChildren().add(text(size, 0.5, "chart-text")));
        chart.curves().forEach(curve -> group.getChildren().add(curve(curve)));
        return group;
    }

    private static Group curve(Curves.Curve curve) {
        Polyline line = Controls.styled(new Polyline(), "curve-line");
        Group group = Controls.styled(
                new Group(line, text(curve.label(), 0, "curve-mark")), "curve", "curve-" + curve.colour());
        for (Curves.Point point : curve.points()) {
            line.getPoints().addAll(point.x(), point.y());
            if (!curve.dashed()) {
                Circle dot = Controls.styled(new Circle(point.x(), point.y(), 3.5), "curve-mark");
                Tooltip.install(dot, Controls.tooltip(point.text()));
                group.getChildren().add(dot);
            }
        }
        if (curve.dashed()) {
            line.getStrokeDashArray().addAll(6.0, 5.0);
        }
        return group;
    }

    /** The share is how much of the text lies to the left of its point. */
    private static Text text(Curves.Point at, double share, String style) {
        Text text = Controls.styled(new Text(at.x(), at.y(), at.text()), style);
        text.setTextOrigin(VPos.CENTER);
        text.layoutBoundsProperty().subscribe(size -> text.setTranslateX(-share * size.getWidth()));
        return text;
    }
}
