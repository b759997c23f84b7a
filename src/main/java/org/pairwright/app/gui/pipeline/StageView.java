package org.pairwright.app.gui.pipeline;

import atlantafx.base.theme.Styles;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import javafx.css.PseudoClass;
import javafx.geometry.NodeOrientation;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.ToggleButton;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;
import org.pairwright.app.gui.controls.Banner;
import org.pairwright.app.gui.controls.Controls;
import org.pairwright.app.gui.controls.Hover;
import org.pairwright.engine.report.StageReport;
import org.pairwright.engine.trace.RuleUse;
import org.pairwright.engine.trace.TraceEvent;
import org.pairwright.engine.trace.TreeNode;
import org.pairwright.source.Diagnostic;
import org.pairwright.source.SourceLocation;

/** One stage: its words and rules, or its raw stream to read and edit. A stage that did nothing is folded. */
final class StageView extends VBox {
    private static final PseudoClass FOLDED = PseudoClass.getPseudoClass("folded");
    private static final PseudoClass EDITED = PseudoClass.getPseudoClass("edited");
    private static final int MOST_GROUPS = 80;

    private final PipelineViewModel model;
    private final RuleInquiry inquiry;
    private final Consumer<SourceLocation> open;
    private final FontIcon chevron = new FontIcon(Feather.CHEVRON_DOWN);
    private final Button name = Controls.button("", this::toggleFold, Styles.FLAT, "stage-name");
    private final Label summary = Controls.label("", "stage-summary");
    private final ToggleButton lost = tool("lost-toggle", "Show what matched but had no effect");
    private final ToggleButton trees = tool("trees-toggle", "Draw each chunk as a tree");
    private final ToggleButton stream =
            tool("stream-toggle", "Show the stream as Apertium prints it, edit it and run on from there");
    private final Button whyNot;
    private final StageFigure figure;
    private final VBox body = Controls.vbox("stage-body");
    private StageReport row;

    /** Null until the user folds or unfolds the stage; from then on that choice holds. */
    private @Nullable Boolean foldedByUser;

    StageView(StageReport row, PipelineViewModel model, RuleInquiry inquiry) {
        this.row = row;
        this.model = model;
        this.inquiry = inquiry;
        open = model.session::openLocation;
        whyNot = Controls.button("why not?", () -> inquiry.askWhyNot(this.row.index(), 0), "stage-tool", "why-not");
        figure = new StageFigure(row, model, MOST_GROUPS, this::ruleLine, open, this::stepButton);
        getStyleClass().add("stage");
        getChildren().addAll(header(), body);
        body.getChildren()
                .add(Controls.shownWhen(figure, stream.selectedProperty().not()));
        body.managedProperty().bind(body.visibleProperty());
        draw();
    }

    void show(StageReport next) {
        if (!next.equals(row)) {
            row = next;
            draw();
        }
    }

    String title() {
        return row.title();
    }

    void lightWords() {
        figure.lightWords();
    }

    private Node header() {
        name.setText(row.title());
        name.setGraphic(chevron);
        Controls.withTooltip(name, row.program());
        stream.setText("^raw$");
        stream.setGraphic(new FontIcon(Feather.EDIT_2));
        stream.setAccessibleText("Raw stream after " + row.title());
        whyNot.setAccessibleText("Ask why a rule of " + row.title() + " did not fire");
        Controls.hidden(Controls.withTooltip(whyNot, "Ask a rule why it did not fire here"));
        return Controls.hbox("stage-header", name, summary, lost, Controls.spacer(), trees, whyNot, stream);
    }

    /** It shows once it has a text. */
    private ToggleButton tool(String style, String tooltip) {
        ToggleButton toggle = Controls.whole(Controls.styled(new ToggleButton(), "stage-tool", style));
        toggle.setOnAction(event -> {
            foldedByUser = false;
            draw();
        });
        return Controls.shownUnlessEmpty(Controls.withTooltip(toggle, tooltip));
    }

    private boolean isFolded() {
        return foldedByUser == null ? row.idle() : foldedByUser;
    }

    private void toggleFold() {
        foldedByUser = !isFolded();
        draw();
    }

    private void draw() {
        boolean folded = isFolded();
        pseudoClassStateChanged(FOLDED, folded);
        pseudoClassStateChanged(EDITED, row.edited());
        chevron.setIconCode(folded ? Feather.CHEVRON_RIGHT : Feather.CHEVRON_DOWN);
        name.setAccessibleHelp(folded ? "Unfold this stage" : "Fold this stage");
        summary.setText(row.summary());
        whyNot.setVisible(row.answersWhyNot());
        long losers = row.lost().size()
                + row.trees().stream().filter(TraceEvent.Tree::lost).count();
        lost.setText(losers == 0 ? "" : losers + " lost");
        trees.setText(row.chunkTrees().isEmpty() ? "" : "trees");
        body.getChildren().retainAll(List.of(figure));
        body.setVisible(!folded);
        if (folded) {
            return;
        }
        figure.show(row, trees.isSelected(), lost.isSelected());
        if (stream.isSelected() || row.groups().isEmpty()) {
            body.getChildren().add(new StreamEditor(row, model));
        }
        if (lost.isSelected()) {
            List<Node> rules =
                    row.lost().stream().limit(MOST_GROUPS).map(this::lostRule).toList();
            body.getChildren().addAll(0, rules);
        }
        row.stage().notices().forEach(notice -> body.getChildren().add(notice(notice)));
    }

    private Node ruleLine(Supplier<RuleUse> use) {
        HBox line = Controls.hbox("rule-line", RuleLinks.of(() -> use.get().rule(), open));
        line.setNodeOrientation(NodeOrientation.LEFT_TO_RIGHT);
        if (row.canStep() && use.get().ran()) {
            line.getChildren().add(0, stepButton(use));
        }
        return line;
    }

    private Optional<Node> stepButton(TreeNode phrase) {
        return row.useAt(phrase)
                .filter(use -> row.canStep())
                .map(use -> stepButton(() -> row.useAt(phrase).orElse(use)));
    }

    private Node stepButton(Supplier<RuleUse> use) {
        Button step = Controls.button("", () -> inquiry.stepThrough(row.index(), use.get()), "step-through");
        step.setAccessibleText("Step through rule " + use.get().rule().number());
        step.setGraphic(Controls.styled(new Region(), "step-icon"));
        Hover.explain(step, step::getAccessibleText);
        return step;
    }

    private Node lostRule(RuleUse use) {
        VBox lines =
                Controls.vbox("lost-rule", ruleLine(() -> use), Controls.paragraph(use.outcome(), "stage-summary"));
        use.conditions().stream()
                .filter(test -> !test.held())
                .map(RuleLinks::test)
                .forEach(lines.getChildren()::add);
        return lines;
    }

    private Node notice(Diagnostic notice) {
        SourceLocation at = notice.at();
        Banner banner = new Banner(Banner.Tone.of(notice), notice.message());
        if (at != null && at.line() > 0) {
            banner.getChildren().add(Controls.button("Line " + at.line(), () -> open.accept(at)));
        }
        return banner;
    }
}
