package org.pairwright.app.gui.pipeline;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import javafx.event.EventHandler;
import javafx.geometry.Insets;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.Labeled;
import javafx.scene.control.ListView;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.Region;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;
import org.pairwright.app.gui.controls.Controls;
import org.pairwright.app.gui.controls.Hover;
import org.pairwright.app.gui.controls.RowCell;
import org.pairwright.app.gui.controls.ScriptText;
import org.pairwright.engine.trace.RuleStep;
import org.pairwright.source.SourceLocation;

/** Steps through one run of a transfer rule. The editor follows, and the variables and output are those of the step. */
final class StepperPane extends Inspector {
    private static final int INDENT = 10;
    private static final int DEEPEST_INDENT = 12;

    private final Consumer<SourceLocation> open;

    private final Label position = Controls.whole(Controls.label("", "stage-summary"));
    private final ListView<RuleStep> steps = Controls.named(new ListView<>(), "steps", "Steps of the rule");
    private final ListView<RuleStep.Variable> variables = Controls.named(new ListView<>(), "variables", "Variables");
    private final Label text = Controls.named(Controls.label("", "step-text"), "step-text", "This step");
    private final Label output =
            Controls.named(Controls.label("", "step-text", "mono"), "step-output", "Output so far");

    /** The editor must stay where the user is typing when an edit brings new steps. */
    private boolean refreshing;

    StepperPane(RuleInquiry inquiry, Consumer<SourceLocation> open) {
        super("stepper", "Stepping through a rule", inquiry.steps.isNotNull());
        this.open = open;
        Button back = Controls.iconButton(Feather.CHEVRON_UP, "Step back (F7)", () -> move(-1));
        Button next = Controls.iconButton(Feather.CHEVRON_DOWN, "Next step (F8)", () -> move(1));
        Node header = header("Stop stepping", inquiry::close, Controls.spacer(), position, back, next);
        getChildren().addAll(header, steps, text, variables, output);
        setUpLists();
        inquiry.steps.subscribe((was, now) -> {
            if (now != null) {
                show(now, was == null);
            }
        });
        // The keys work wherever the focus is, since a step may hand it to the editor.
        EventHandler<KeyEvent> keys = this::stepByKey;
        sceneProperty().subscribe((was, now) -> {
            Optional.ofNullable(was).ifPresent(scene -> scene.removeEventFilter(KeyEvent.KEY_PRESSED, keys));
            Optional.ofNullable(now).ifPresent(scene -> scene.addEventFilter(KeyEvent.KEY_PRESSED, keys));
        });
    }

    private void setUpLists() {
        steps.setCellFactory(list -> new RowCell<>(StepperPane::draw, StepperPane::sentence));
        steps.setPlaceholder(Controls.label("The rule no longer runs on these words.", "muted"));
        steps.getSelectionModel().selectedIndexProperty().subscribe(index -> showStep());
        variables.setCellFactory(list -> new RowCell<>(this::draw, StepperPane::assignment));
        variables.managedProperty().bind(variables.visibleProperty());
        for (Label label : List.of(text, output)) {
            label.setWrapText(true);
            label.setMaxWidth(Double.MAX_VALUE);
            label.styleProperty().bind(label.textProperty().map(ScriptText::fontFor));
            Hover.explain(label, label::getText);
        }
    }

    private void show(RuleInquiry.RuleSteps run, boolean fresh) {
        int index = fresh ? 0 : Math.max(0, steps.getSelectionModel().getSelectedIndex());
        title.setText(RuleLinks.name(run.use().rule()));
        refreshing = true;
        steps.getSelectionModel().clearSelection();
        steps.getItems().setAll(run.steps());
        variables.setVisible(
                run.steps().stream().anyMatch(step -> !step.variables().isEmpty()));
        refreshing = !fresh;
        select(index);
        refreshing = false;
    }

    private void stepByKey(KeyEvent key) {
        if (isVisible() && (key.getCode() == KeyCode.F7 || key.getCode() == KeyCode.F8)) {
            move(key.getCode() == KeyCode.F7 ? -1 : 1);
            key.consume();
        }
    }

    private void move(int by) {
        select(Math.max(0, steps.getSelectionModel().getSelectedIndex() + by));
    }

    private void select(int index) {
        steps.getSelectionModel().select(Math.min(index, steps.getItems().size() - 1));
        steps.scrollTo(Math.max(0, index - 2));
    }

    private void showStep() {
        int index = steps.getSelectionModel().getSelectedIndex();
        RuleStep step = index < 0 ? null : steps.getItems().get(index);
        position.setText(
                step == null ? "" : (index + 1) + " of " + steps.getItems().size());
        text.setText(step == null ? "" : sentence(step));
        output.setText(step == null || step.output().isEmpty() ? "No output yet" : step.output());
        variables.getItems().setAll(step == null ? List.of() : step.variables());
        // Only three are in sight, and most of a file's are never set.
        variables.getItems().sort(Comparator.comparing(variable -> variable.setter() == null));
        if (step != null && !refreshing) {
            open.accept(step.at());
            steps.requestFocus();
        }
    }

    /** The whole step, which its row may have no room for. */
    private static String sentence(RuleStep step) {
        String branch = switch (step.kind()) {
            case BRANCH_TAKEN -> ", taken";
            case BRANCH_SKIPPED -> ", not taken";
            default -> "";
        };
        return "Line " + step.at().line() + branch + ": " + step.text();
    }

    private static Region draw(RuleStep step) {
        Label row = Controls.label(step.text(), step.kind() == RuleStep.Kind.BRANCH_SKIPPED ? "muted" : "step");
        row.setGraphic(new FontIcon(
                switch (step.kind()) {
                    case MATCH -> Feather.CROSSHAIR;
                    case BRANCH_TAKEN -> Feather.CHECK;
                    case BRANCH_SKIPPED -> Feather.X;
                    case CALL -> Feather.CORNER_DOWN_RIGHT;
                    case SET -> Feather.EDIT_3;
                    case OUTPUT -> Feather.LOG_OUT;
                    case STOP -> Feather.SLASH;
                }));
        row.setPadding(new Insets(0, 0, 0, INDENT * Math.min(step.depth(), DEEPEST_INDENT)));
        return row;
    }

    private static String assignment(RuleStep.Variable variable) {
        return variable.name() + " = \"" + variable.value() + "\"";
    }

    private Region draw(RuleStep.Variable variable) {
        RuleStep.Setter setter = variable.setter();
        Labeled origin = setter == null
                ? Controls.label("not set yet", "muted")
                : Controls.link(
                        "set by rule " + setter.rule().number() + ", line "
                                + setter.at().line(),
                        () -> open.accept(setter.at()));
        return Controls.row(Controls.label(assignment(variable)), Controls.spacer(), Controls.whole(origin));
    }
}
