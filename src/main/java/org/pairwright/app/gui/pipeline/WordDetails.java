package org.pairwright.app.gui.pipeline;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import javafx.application.Platform;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Hyperlink;
import javafx.scene.control.Label;
import javafx.scene.control.ScrollPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.pairwright.app.gui.controls.Controls;
import org.pairwright.app.gui.controls.Hover;
import org.pairwright.engine.report.DroppedReading;
import org.pairwright.engine.report.StageReport;
import org.pairwright.engine.stream.LexicalUnit;
import org.pairwright.engine.stream.Reading;
import org.pairwright.engine.trace.RuleRef;
import org.pairwright.engine.trace.RuleUse;
import org.pairwright.engine.trace.TestOutcome;
import org.pairwright.engine.trace.TracedWord;
import org.pairwright.source.Quantity;
import org.pairwright.source.SourceLocation;

/** All that a chip has no room for: the picked word's readings, those that were dropped, what its tags mean, and its rules' tests. */
final class WordDetails extends Inspector {
    private static final int MOST_READINGS = 8;

    private final PipelineViewModel model;
    private final Consumer<SourceLocation> open;
    private final List<Function<PickedWord, Node>> panels = new ArrayList<>();
    private final Label place = Controls.label("", "muted");
    private final VBox content = Controls.vbox("word-content");

    WordDetails(PipelineViewModel model, ObservableValue<Boolean> shown) {
        super("word-details", "The selected word", shown);
        this.model = model;
        open = model.session::openLocation;
        ScrollPane scroll = Controls.scrolling(content);
        scroll.setHbarPolicy(ScrollPane.ScrollBarPolicy.NEVER);
        // The height changes during layout, when a request for another layout would be lost.
        content.heightProperty()
                .subscribe(height -> Platform.runLater(() -> scroll.setPrefViewportHeight(height.doubleValue())));
        getChildren().addAll(header("Let go of this word", model::pickNothing, place, Controls.spacer()), scroll);
        model.picked.subscribe(picked -> draw());
        model.shown.subscribe(trace -> draw());
    }

    void addPanel(Function<PickedWord, Node> panel) {
        panels.add(panel);
    }

    private void draw() {
        model.pickedWord().ifPresent(this::show);
    }

    private void show(PickedWord picked) {
        LexicalUnit word = picked.word();
        Reading source = word.source();
        title.setText(source == null ? WordText.headline(word) : source.readable());
        place.setText("after " + picked.stageTrace().title() + ": "
                + Quantity.of(word.readings().size(), "reading"));

        List<Node> lines = new ArrayList<>(
                word.readings().stream().limit(MOST_READINGS).map(this::reading).toList());
        if (word.readings().size() > MOST_READINGS) {
            lines.add(Controls.label("The raw stream has the rest.", "muted"));
        }
        StageReport report = model.stages().stream()
                .filter(row -> row.index() == picked.stage())
                .findFirst()
                .orElseGet(() -> StageReport.of(picked.trace(), picked.stage()));
        if (word.isAmbiguous() && report.choosesLast()) {
            lines.add(Controls.paragraph("No rule chose among these, so transfer takes the first.", "stage-summary"));
        }
        DroppedReading.byReason(report.droppedAt(picked.index())).forEach((why, all) -> {
            lines.add(Controls.paragraph("Dropped because " + why + ":", "stage-summary"));
            all.forEach(each -> lines.add(dropped(picked, each)));
        });
        panels.forEach(panel -> lines.add(panel.apply(picked)));
        report.rulesAt(picked.index()).forEach(use -> lines.addAll(tests(use, word)));
        content.getChildren().setAll(lines);
    }

    /** The rule's conditions, and those tests of its action that held for this word. Stepping shows the rest. */
    private List<Node> tests(RuleUse use, LexicalUnit word) {
        List<TestOutcome> shown = use.tests().stream()
                .filter(test -> test.role() == TestOutcome.Role.CONDITION
                        || (test.held() && TracedWord.originOf(test.words()).overlaps(word.origin())))
                .distinct()
                .toList();
        List<Node> lines = new ArrayList<>();
        if (!shown.isEmpty()) {
            lines.add(Controls.paragraph("Tests of rule " + use.rule().number() + ":", "stage-summary"));
        }
        for (TestOutcome test : shown) {
            HBox line = Controls.hbox("reading", RuleLinks.test(test));
            SourceLocation at = test.at();
            if (at != null) {
                Hyperlink link = Controls.link("line " + at.line(), () -> open.accept(at));
                line.getChildren().add(Controls.whole(Controls.styled(link, "rule-number")));
            }
            lines.add(line);
        }
        return lines;
    }

    private Node reading(Reading reading) {
        HBox line = line(reading);
        String meaning = reading.mark() == Reading.Mark.NONE
                ? WordText.meanings(reading, model.glossary())
                : reading.mark().sign() + " means " + reading.mark().meaning() + ".";
        line.getChildren().add(Controls.label(meaning, "stage-summary"));
        return line;
    }

    private Node dropped(PickedWord picked, DroppedReading dropped) {
        HBox line = line(dropped.reading());
        line.getChildren().forEach(label -> Controls.styled(label, "dropped"));
        Button tryIt = Controls.button(
                "Try it",
                () -> model.runOnWith(picked.stage(), picked.index(), dropped.form()),
                "stage-tool",
                "try-it");
        tryIt.setAccessibleText("Run on with " + dropped.reading().readable());
        line.getChildren().add(tryIt);
        for (RuleRef rule : dropped.rules()) {
            Optional.ofNullable(rule.at())
                    .ifPresent(at -> line.getChildren()
                            .add(Controls.button("Open rule " + rule.number(), () -> open.accept(at), "stage-tool")));
        }
        return line;
    }

    private HBox line(Reading reading) {
        Label lemmas = Controls.whole(Controls.label(WordText.lemmas(reading)));
        Label tags = Controls.whole(Controls.label(WordText.tags(reading), "muted"));
        HBox line = Controls.hbox("reading", lemmas, tags);
        Hover.explain(line, () -> model.glossary().explain(reading));
        return line;
    }
}
