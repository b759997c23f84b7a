package org.pairwright.app.gui.tests;

import atlantafx.base.theme.Styles;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.TextField;
import javafx.scene.control.ToggleButton;
import javafx.scene.control.ToggleGroup;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;
import org.pairwright.app.gui.controls.Controls;
import org.pairwright.app.gui.controls.WrapPane;
import org.pairwright.app.gui.sentences.TextLines;
import org.pairwright.app.gui.session.Session;
import org.pairwright.app.gui.tests.RegressionViewModel.TestRow;
import org.pairwright.engine.stream.Escapes;
import org.pairwright.pair.regression.StageResult;
import org.pairwright.pair.regression.TestCorpus;
import org.pairwright.pair.regression.TestResult;
import org.pairwright.source.Difference;

/** One test: its result, the first stage that differs, its ideal outputs, and what can be done about it. */
final class TestDetails extends VBox {
    private final RegressionViewModel model;
    private final TestRow row;
    private final TestResult test;

    TestDetails(Session session, RegressionViewModel model, TestRow row) {
        this.model = model;
        this.row = row;
        test = row.test();
        String place = row.run().corpus().name() + ", line " + (test.input().line() + 1);
        TextLines result =
                withOutput(new TextLines().add("Input", test.input().text()), test.outcome(), whole -> whole);
        getChildren().addAll(Controls.label(place, "panel-title"), result, buttons(session));
        getChildren().addAll(stages());
        getChildren().addAll(ideals());
        getStyleClass().add("test-details");
    }

    static boolean canAccept(TestResult test) {
        return test.isNew()
                || test.stages().stream().anyMatch(stage -> !stage.output().equals(stage.expected()));
    }

    private TextLines withOutput(TextLines lines, StageResult stage, UnaryOperator<Difference> cut) {
        String expected = stage.expected();
        if (expected == null) {
            return lines.add("Accepted", "Nothing yet").add("Now", stage.output());
        }
        return stage.output().equals(expected)
                ? lines.add("Now", stage.output())
                : lines.addChange("Accepted", "Now", cut.apply(Difference.between(expected, stage.output())));
    }

    private Node buttons(Session session) {
        Button accept = Controls.button("Accept", () -> model.accept(row), Styles.ACCENT);
        accept.setDisable(!canAccept(test));
        Button ideal = Controls.button(
                "Mark as ideal", () -> model.addIdeal(row, test.outcome().output()));
        ideal.setDisable(test.outcome().isIdeal() || test.outcome().output().isEmpty());
        TestCorpus corpus = row.run().corpus();
        Button trace = Controls.button("Trace", () -> {
            session.chooseMode(corpus.mode());
            session.showSentence(Escapes.unescape(test.input().text()));
        });
        trace.setDisable(corpus.runsCommand() || !corpus.firstStage().isEmpty());
        return Controls.row(accept, ideal, trace);
    }

    /** Any stage can be looked at; the first that differs is shown to begin with. */
    private List<Node> stages() {
        Optional<StageResult> first = test.firstDifference();
        ToggleGroup choice = new ToggleGroup();
        VBox output = Controls.vbox("stage-output");
        List<ToggleButton> buttons = new ArrayList<>();
        for (StageResult stage : test.stages()) {
            boolean differs = !test.isNew() && stage.differs();
            ToggleButton button = new ToggleButton((differs ? "≠ " : "") + stage.stage());
            button.setMnemonicParsing(false);
            button.setToggleGroup(choice);
            button.selectedProperty().subscribe((was, isChosen) -> {
                if (isChosen) {
                    output.getChildren().setAll(withOutput(new TextLines(), stage, Difference::abridged));
                }
            });
            button.setSelected(first.equals(Optional.of(stage)));
            buttons.add(Controls.styled(button, differs ? "stage-differs" : "stage-same"));
        }
        String heading = first.map(stage -> "First differs at " + stage.stage()).orElse("Stages");
        Controls.shownWhen(output, choice.selectedToggleProperty().isNotNull());
        return List.of(Controls.label(heading, "panel-title", "section"), new WrapPane(buttons), output);
    }

    private List<Node> ideals() {
        List<Node> nodes =
                new ArrayList<>(List.of(Controls.label("Ideal outputs, which pass too", "panel-title", "section")));
        for (String ideal : test.outcome().ideals()) {
            nodes.add(TestPane.row(
                    Controls.paragraph(ideal),
                    Controls.iconButton(Feather.X, "No longer ideal", () -> model.removeIdeal(row, ideal))));
        }
        TextField field = Controls.field("ideal", "An ideal output", "Type what it should be, and press Enter");
        field.setOnAction(event -> model.addIdeal(row, field.getText()));
        nodes.add(field);
        return nodes;
    }
}
