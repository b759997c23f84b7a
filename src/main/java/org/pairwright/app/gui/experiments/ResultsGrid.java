package org.pairwright.app.gui.experiments;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import javafx.css.PseudoClass;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.ScrollPane;
import javafx.scene.layout.GridPane;
import org.pairwright.app.gui.controls.Controls;
import org.pairwright.learn.hybrid.Strategy;
import org.pairwright.learn.hybrid.experiment.Cell;
import org.pairwright.learn.hybrid.experiment.Report;
import org.pairwright.learn.hybrid.experiment.Results;
import org.pairwright.learn.hybrid.experiment.TestText;

/** A figure for each strategy, test set and size. Each is a button that picks its cell. */
final class ResultsGrid extends ScrollPane {
    private static final PseudoClass CHOSEN = PseudoClass.getPseudoClass("chosen");

    private final ExperimentsViewModel model;
    private final Function<Cell, String> figure;
    private final boolean showsScores;
    private final GridPane grid = Controls.styled(new GridPane(), "results-grid");

    private ResultsGrid(ExperimentsViewModel model, String legend, Function<Cell, String> figure, boolean showsScores) {
        this.model = model;
        this.figure = figure;
        this.showsScores = showsScores;
        setContent(Controls.vbox("results-page", grid, Controls.paragraph(legend, "muted")));
        setFitToWidth(true);
        grid.setMinWidth(USE_PREF_SIZE);
        model.results.subscribe(results -> {
            grid.getChildren().clear();
            results.ifPresent(this::draw);
        });
        model.chosen.subscribe(chosen -> markChosen());
    }

    static ResultsGrid ofScores(ExperimentsViewModel model) {
        String legend = Report.LEGEND + " The best of each column is bold.";
        return Controls.named(new ResultsGrid(model, legend, Report::score, true), "scores", "Scores");
    }

    static ResultsGrid ofShares(ExperimentsViewModel model) {
        return Controls.named(new ResultsGrid(model, Report.SHARE_LEGEND, Report::share, false), "shares", "Shares");
    }

    private void draw(Results results) {
        List<Integer> sizes = results.design().sizes();
        List<Strategy> strategies = results.design().strategies();
        grid.add(Controls.label("Sentence pairs", "muted"), 0, 1);
        if (showsScores) {
            grid.add(Controls.label(Report.RULES), 0, 2);
        }
        for (int row = 0; row < strategies.size(); row++) {
            Label name = Controls.label(strategies.get(row).label());
            Controls.withTooltip(name, strategies.get(row).description());
            grid.add(name, 0, row + 3);
        }
        int column = 1;
        for (TestText text : results.texts()) {
            Label domain = Controls.label(text.domain(), "strong", "results-domain");
            domain.setMaxWidth(Double.MAX_VALUE);
            grid.add(domain, column, 0, sizes.size(), 1);
            for (int size : sizes) {
                drawColumn(results, text, size, column++);
            }
        }
        markChosen();
    }

    private void drawColumn(Results results, TestText text, int size, int column) {
        grid.add(Controls.label(Report.pairs(size), "muted", "results-figure"), column, 1);

        List<Optional<Cell>> cells = results.design().strategies().stream()
                .map(strategy -> results.cell(strategy, size, text.domain()))
                .toList();
        double best =
                cells.stream().flatMap(Optional::stream).mapToDouble(Cell::bleu).reduce(text.rulesBleu(), Math::max);
        if (showsScores) {
            Label rules = Controls.label(Report.decimal(text.rulesBleu(), 2), "results-figure");
            grid.add(text.rulesBleu() >= best ? Controls.styled(rules, "strong") : rules, column, 2);
        }
        for (int row = 0; row < cells.size(); row++) {
            Node shown = cells.get(row)
                    .<Node>map(cell -> button(cell, showsScores && cell.bleu() >= best))
                    .orElseGet(() -> Controls.label("–", "muted", "results-figure"));
            grid.add(shown, column, row + 3);
        }
    }

    private Button button(Cell cell, boolean isBest) {
        Button button = Controls.button(
                figure.apply(cell), () -> model.chosen.set(Optional.of(cell)), "flat", "results-figure");
        button.setAccessibleText(cell.name() + " on " + cell.domain() + ": " + button.getText());
        button.setUserData(cell);
        button.setMaxWidth(Double.MAX_VALUE);
        return isBest ? Controls.styled(button, "strong") : button;
    }

    private void markChosen() {
        for (Node node : grid.getChildren()) {
            node.pseudoClassStateChanged(
                    CHOSEN,
                    node.getUserData() instanceof Cell cell
                            && model.chosen.get().equals(Optional.of(cell)));
        }
    }
}
