package org.pairwright.app.gui.review;

import javafx.collections.FXCollections;
import javafx.scene.Node;
import javafx.scene.control.CheckBox;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Label;
import javafx.scene.control.Spinner;
import javafx.scene.control.TextFormatter;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.VBox;
import org.pairwright.app.gui.controls.Controls;
import org.pairwright.learn.entries.extract.ExtractionOptions;
import org.pairwright.learn.entries.extract.ExtractionOptions.Tagger;
import org.pairwright.learn.entries.validate.LearnOptions;

/** The options of learning entries. Ticking the paper's setting sets them all, and each can then be changed. */
final class EntryOptionsForm extends VBox {
    private static final int MOST_WORDS = 10;

    private final CheckBox paper = new CheckBox(
            "The paper's setting: one translation, fixed thresholds, no pruning (Dugast and others, 2009)");
    private final Spinner<Integer> longest = number("longest", 1, MOST_WORDS);
    private final Spinner<Integer> runnersUp = number("runners-up", 0, MOST_WORDS);
    private final Spinner<Integer> leastCount = number("least-count", 1, 1_000);
    private final Spinner<Integer> sample = number("sample", 0, 100_000);
    private final ComboBox<Tagger> tagger = new ComboBox<>(FXCollections.observableArrayList(Tagger.values()));

    EntryOptionsForm(LearnOptions options, Runnable editGrammar) {
        paper.setId("paper");
        paper.setSelected(options.isPaper());
        paper.setOnAction(event -> set(usual()));
        tagger.setConverter(Controls.converter(each -> switch (each) {
            case NONE -> "never";
            case WORDS -> "for single words";
            case ALL -> "always";
        }));
        GridPane grid = Controls.styled(new GridPane(), "learn-form");
        grid.addRow(
                0,
                caption("Most words in a phrase", longest),
                longest,
                caption("Least frequency", leastCount),
                leastCount);
        grid.addRow(
                1,
                caption("Runner-up translations", runnersUp),
                runnersUp,
                caption("Sentences to try on (0 for all)", sample),
                sample);
        grid.addRow(
                2, caption("Trust the tagger", tagger), tagger, Controls.link("Edit the phrase grammar", editGrammar));
        getChildren().addAll(paper, grid);
        getStyleClass().add("learn-options");
        set(options);
    }

    LearnOptions options() {
        return new LearnOptions(
                new ExtractionOptions(
                        longest.getValue(),
                        runnersUp.getValue(),
                        leastCount.getValue(),
                        tagger.getValue(),
                        usual().extraction().isWide()),
                sample.getValue(),
                paper.isSelected());
    }

    private LearnOptions usual() {
        return paper.isSelected() ? LearnOptions.PAPER : LearnOptions.DEFAULT;
    }

    private void set(LearnOptions options) {
        longest.getValueFactory().setValue(options.extraction().longest());
        runnersUp.getValueFactory().setValue(options.extraction().runnersUp());
        leastCount.getValueFactory().setValue(options.extraction().leastCount());
        sample.getValueFactory().setValue(options.sample());
        tagger.setValue(options.extraction().tagger());
    }

    private static Label caption(String text, Node control) {
        Label label = Controls.label(text);
        label.setLabelFor(control);
        control.setAccessibleText(text);
        return label;
    }

    private static Spinner<Integer> number(String id, int least, int most) {
        Spinner<Integer> spinner = new Spinner<>(least, most, least);
        spinner.setId(id);
        spinner.setEditable(true);
        spinner.getEditor()
                .setTextFormatter(
                        new TextFormatter<>(change -> change.getControlNewText().matches("\\d{0,6}") ? change : null));
        spinner.valueProperty()
                .subscribe((was, now) -> spinner.getValueFactory().setValue(now == null ? was : now));
        return spinner;
    }
}
