package org.pairwright.app.gui.review;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import javafx.beans.value.ObservableValue;
import javafx.scene.chart.LineChart;
import javafx.scene.chart.NumberAxis;
import javafx.scene.chart.XYChart;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.VBox;
import org.pairwright.app.gui.controls.Controls;
import org.pairwright.app.gui.sentences.JudgingPane;
import org.pairwright.learn.review.DevCurvePoint;
import org.pairwright.learn.review.RunningEffect;

/** Dev BLEU after each round of the last run, beside what has been accepted so far. */
final class CurvePane extends VBox {
    private final NumberAxis bleu = new NumberAxis();
    private final NumberAxis numbers = new NumberAxis(0, 1, 1);
    private final LineChart<Number, Number> chart = new LineChart<>(numbers, bleu);

    CurvePane(
            ObservableValue<Circumstances> circumstances, ObservableValue<Optional<DetailsViewModel.Overall>> overall) {
        Controls.styled(Controls.named(chart, "dev-curve", "Dev BLEU by round"), "dev-curve");
        chart.setAnimated(false);
        chart.setLegendVisible(false);
        chart.setVerticalGridLinesVisible(false);
        chart.setAlternativeRowFillVisible(false);
        bleu.setForceZeroInRange(false);
        bleu.setMinorTickVisible(false);
        numbers.setMinorTickVisible(false);
        getStyleClass().add("entry-xml");
        Runnable draw = () -> draw(circumstances.getValue(), overall.getValue());
        circumstances.subscribe(now -> draw.run());
        overall.subscribe(now -> draw.run());
    }

    private void draw(Circumstances circumstances, Optional<DetailsViewModel.Overall> overall) {
        List<DevCurvePoint> rounds = circumstances.rounds();
        getChildren().clear();
        if (rounds.isEmpty()) {
            getChildren()
                    .add(Controls.paragraph("Learn entries from a corpus to see dev BLEU after each round.", "muted"));
        } else {
            plot(rounds, overall.map(DetailsViewModel.Overall::effect).filter(RunningEffect::isDev));
            getChildren()
                    .addAll(
                            chart,
                            Controls.paragraph("The dashed line is the pair as it is now.", "muted"),
                            table(rounds));
        }
        overall.flatMap(now -> now.effect().caveat())
                .ifPresent(caveat -> getChildren().add(Controls.paragraph(caveat)));
        overall.map(DetailsViewModel.Overall::judged)
                .map(JudgingPane::causes)
                .filter(causes -> !causes.isEmpty())
                .ifPresent(causes -> getChildren().add(Controls.paragraph(causes)));
        circumstances.summaries().forEach(summary -> getChildren().add(Controls.paragraph(summary, "muted")));
    }

    private void plot(List<DevCurvePoint> rounds, Optional<RunningEffect> accepted) {
        XYChart.Series<Number, Number> curve = new XYChart.Series<>();
        XYChart.Series<Number, Number> now = new XYChart.Series<>();
        for (int i = 0; i < rounds.size(); i++) {
            curve.getData().add(new XYChart.Data<>(i, rounds.get(i).devBleu()));
            if (accepted.isPresent()) {
                now.getData().add(new XYChart.Data<>(i, accepted.get().bleu()));
            }
        }
        numbers.setUpperBound(Math.max(1, rounds.size() - 1));
        chart.getData().setAll(List.of(curve, now));
    }

    /** The rounds' names are too long for the axis, which has their numbers. */
    private static GridPane table(List<DevCurvePoint> rounds) {
        List<List<String>> rows = new ArrayList<>();
        for (DevCurvePoint round : rounds) {
            List<String> cells = new ArrayList<>(round.cells());
            cells.set(0, rows.size() + ": " + round.label());
            rows.add(cells);
        }
        return TextGrid.of(List.of("Round", "Tried", "Kept", "Dev BLEU"), rows);
    }
}
