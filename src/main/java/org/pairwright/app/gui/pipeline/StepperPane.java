package org.pairwright.app.gui.pipeline;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import javafx.event.EventHandler;
import javafx.scene.control.Label;
import javafx.scene.control.ListView;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;
import org.pairwright.app.gui.controls.Controls;
import org.pairwright.app.gui.controls.Hover;
import org.pairwright.app.gui.controls.ScriptText;
import org.pairwright.engine.trace.RuleStep;
import org.pairwright.source.SourceLocation;

/** Steps through one run of a transfer rule. The editor follows, and the variables and output are those of the step. */
final class StepperPane extends VBox {
    private final Consumer<SourceLocation> open;
    private final Label title = Controls.label("", "strong");
    private final Label position = Controls.whole(Controls.label("", "stage-summary"));
    private final ListView<RuleStep> steps = Controls.named(new ListView<>(), "steps", "Steps of the rule");
    private final ListView<RuleStep.Variable> variables = Controls.named(new ListView<>(), "variables", "Variables");
    private final Label text = Controls.named(Controls.label("", "step-text"), "step-text", "This step");
    private final Label output =
            Controls.named(Controls.label("", "step-text", "mono"), "step-output", "Output so far");

    /** The editor must stay where the user is typing when an edit brings new steps. */
    private boolean refreshing;

    StepperPane(RuleInquiry inquiry, Consumer<SourceLocation> open) {
        this.open = open;
        Controls.styled(Controls.named(this, "stepper", "Stepping through a rule"), "inspector");
        Controls.shownWhen(this, inquiry.walkProperty().isNotNull());
        setMinHeight(USE_PREF_SIZE);
        HBox header = new HBox(
                title,
                Controls.spacer(),
                position,
                Controls.iconButton(Feather.CHEVRON_UP, "Step back (F7)", () -> move(-1)),
                Controls.iconButton(Feather.CHEVRON_DOWN, "Next step (F8)", () -> move(1)),
                Controls.iconButton(Feather.X, "Stop stepping (Esc)", inquiry::close));
        getChildren().addAll(Controls.styled(header, "row"), steps, text, variables, output);
        setUpLists();
        inquiry.walkProperty().addListener((property, was, now) -> {
            if (now != null) {
                show(now, was == null);
            }
        });
        // The keys work wherever the focus is, since a step may hand it to the editor.
        EventHandler<KeyEvent> keys = this::stepByKey;
        sceneProperty().addListener((property, was, now) -> {
            Optional.ofNullable(was).ifPresent(scene -> scene.removeEventFilter(KeyEvent.KEY_PRESSED, keys));
            Optional.ofNullable(now).ifPresent(scene -> scene.addEventFilter(KeyEvent.KEY_PRESSED, keys));
        });
    }

    private void setUpLists() {
        steps.setCellFactory(list -> new StepCells.Step());
        steps.setPlaceholder(Controls.label("The rule no longer runs on these words.", "muted"));
        steps.getSelectionModel().selectedIndexProperty().subscribe(index -> showStep());
        variables.setCellFactory(list -> new StepCells.Variable(open));
        variables.setPlaceholder(Controls.label("No variable is set.", "muted"));
        for (Label label : List.of(text, output)) {
            label.setWrapText(true);
            label.setMaxWidth(Double.MAX_VALUE);
            label.styleProperty().bind(label.textProperty().map(ScriptText::fontFor));
            Hover.explain(label, label::getText);
        }
    }

    private void show(RuleInquiry.Walk walk, boolean fresh) {
        int index = fresh ? 0 : Math.max(0, steps.getSelectionModel().getSelectedIndex());
        title.setText(RuleLinks.name(walk.use().rule()));
        refreshing = true;
        steps.getSelectionModel().clearSelection();
        steps.getItems().setAll(walk.steps());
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
        text.setText(step == null ? "" : StepCells.sentence(step));
        output.setText(step == null || step.output().isEmpty() ? "No output yet" : step.output());
        variables.getItems().setAll(step == null ? List.of() : step.variables());
        // Only three are in sight, and most of a file's are never set.
        variables.getItems().sort(Comparator.comparing(variable -> variable.setter() == null));
        if (step != null && !refreshing) {
            open.accept(step.at());
            steps.requestFocus();
        }
    }
}
