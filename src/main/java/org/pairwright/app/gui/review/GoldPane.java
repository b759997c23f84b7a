package org.pairwright.app.gui.review;

import java.util.List;
import java.util.Optional;
import javafx.scene.Node;
import javafx.scene.control.CheckBox;
import javafx.scene.control.ListView;
import javafx.scene.control.MenuButton;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;
import org.pairwright.app.gui.controls.Controls;
import org.pairwright.app.gui.controls.RowCell;
import org.pairwright.app.gui.sentences.TextLines;
import org.pairwright.corpus.read.SentencePair;
import org.pairwright.learn.review.GoldList;
import org.pairwright.learn.review.GoldReport;

/** The sentences that a gold list is drawn from, and the candidates' scores against it. */
final class GoldPane {
    private static final int MISSED_SHOWN = 30;

    private final GoldViewModel model;
    private final ListView<SentencePair> sample =
            Controls.named(new ListView<>(), "gold-sample", "The gold list's sentences");
    private final VBox scores = Controls.styled(new VBox(), "entry-xml");
    private final List<Node> controls;

    GoldPane(GoldViewModel model, Runnable typeIn, Runnable importFile) {
        this.model = model;
        sample.getStyleClass().add("sentence-list");
        sample.setCellFactory(list -> new RowCell<>(
                pair -> new TextLines()
                        .add("Source", pair.source())
                        .add("Reference", pair.references().get(0)),
                SentencePair::source));
        sample.setPlaceholder(new VBox(Controls.emptyState(
                Feather.AWARD,
                "Mark candidates in the table: G correct, X wrong",
                "For recall, list every good entry in some sentences.",
                Controls.button(
                        "Draw " + GoldList.USUAL_SAMPLE + " sentences",
                        () -> model.drawSample(GoldList.USUAL_SAMPLE)))));
        CheckBox narrows = new CheckBox("Show only those counted");
        narrows.selectedProperty().bindBidirectional(model.narrows);
        MenuButton more = Controls.menuButton(
                "Edit the list",
                Controls.menuItem("Type in a correct entry…", typeIn),
                Controls.menuItem("Import…", importFile),
                Controls.menuItem("Export…", model::export),
                Controls.menuItem("Drop the sample", () -> model.drawSample(0)));

        controls = List.of(narrows, more);
        model.reportProperty().subscribe(report -> {
            scores.getChildren().clear();
            report.ifPresent(this::show);
        });
    }

    Node sentences() {
        return sample;
    }

    Node scores() {
        return scores;
    }

    List<Node> controls() {
        return controls;
    }

    private void show(GoldReport report) {
        List<SentencePair> pairs = report.sample().pairs();
        if (!pairs.equals(sample.getItems())) {
            sample.getItems().setAll(pairs);
        }
        if (report.marks().isEmpty()) {
            scores.getChildren()
                    .add(Controls.paragraph(
                            "The gold list is empty. Mark candidates, or import a glossary of correct entries.",
                            "muted"));
            return;
        }
        scores.getChildren()
                .addAll(
                        TextGrid.of(
                                GoldReport.HEADINGS,
                                report.lines().stream()
                                        .map(GoldReport.Line::cells)
                                        .toList()),
                        Controls.paragraph("The list has " + report.summary(), "muted"));
        if (!report.missed().isEmpty()) {
            scores.getChildren()
                    .add(Controls.label(
                            "Not among the candidates: " + report.missed().size(), "panel-title"));
        }
        report.missed().stream()
                .limit(MISSED_SHOWN)
                .forEach(entry -> scores.getChildren()
                        .add(Controls.row(
                                Controls.iconButton(
                                        Feather.X,
                                        "Take " + entry.readable() + " off the list",
                                        () -> model.markEntries(List.of(entry), Optional.empty())),
                                Controls.label(entry.readable()))));
    }
}
