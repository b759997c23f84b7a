package org.pairwright.app.gui.pipeline;

import java.util.function.Consumer;
import javafx.css.PseudoClass;
import javafx.geometry.Insets;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.control.Labeled;
import javafx.scene.control.ListCell;
import javafx.scene.layout.HBox;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;
import org.pairwright.app.gui.controls.Controls;
import org.pairwright.app.gui.controls.Hover;
import org.pairwright.app.gui.controls.ScriptText;
import org.pairwright.engine.trace.RuleStep;
import org.pairwright.source.SourceLocation;

/** How the stepper's lists show a step and a variable. */
final class StepCells {
    private StepCells() {}

    /** The whole step, which its row may have no room for. */
    static String sentence(RuleStep step) {
        return "Line " + step.at().line()
                + switch (step.kind()) {
                    case BRANCH_TAKEN -> ", taken: ";
                    case BRANCH_SKIPPED -> ", not taken: ";
                    default -> ": ";
                }
                + step.text();
    }

    static final class Step extends ListCell<RuleStep> {
        private static final PseudoClass SKIPPED = PseudoClass.getPseudoClass("skipped");
        private static final int INDENT = 10;
        private static final int DEEPEST_INDENT = 12;

        Step() {
            setPrefWidth(0);
        }

        @Override
        protected void updateItem(@Nullable RuleStep step, boolean empty) {
            super.updateItem(step, empty);
            setText(step == null ? null : step.text());
            setStyle(step == null ? "" : ScriptText.fontFor(step.text()));
            setAccessibleText(step == null ? null : sentence(step));
            setGraphic(step == null ? null : icon(step));
            pseudoClassStateChanged(SKIPPED, step != null && step.kind() == RuleStep.Kind.BRANCH_SKIPPED);
        }

        private static Node icon(RuleStep step) {
            HBox icon = new HBox(new FontIcon(
                    switch (step.kind()) {
                        case MATCH -> Feather.CROSSHAIR;
                        case BRANCH_TAKEN -> Feather.CHECK;
                        case BRANCH_SKIPPED -> Feather.X;
                        case CALL -> Feather.CORNER_DOWN_RIGHT;
                        case SET -> Feather.EDIT_3;
                        case OUTPUT -> Feather.LOG_OUT;
                        case STOP -> Feather.SLASH;
                    }));
            icon.setAlignment(Pos.CENTER);
            icon.setPadding(new Insets(0, 0, 0, INDENT * Math.min(step.depth(), DEEPEST_INDENT)));
            return icon;
        }
    }

    static final class Variable extends ListCell<RuleStep.Variable> {
        private final Consumer<SourceLocation> open;

        Variable(Consumer<SourceLocation> open) {
            this.open = open;
            setPrefWidth(0);
        }

        @Override
        protected void updateItem(RuleStep.@Nullable Variable variable, boolean empty) {
            super.updateItem(variable, empty);
            setGraphic(variable == null ? null : row(variable));
        }

        private Node row(RuleStep.Variable variable) {
            Label value = Controls.label(variable.name() + " = \"" + variable.value() + "\"");
            Hover.explain(value, value::getText);
            Labeled setter = Controls.whole(setter(variable.setter()));
            return Controls.row(value, Controls.spacer(), setter);
        }

        private Labeled setter(RuleStep.@Nullable Setter setter) {
            if (setter == null) {
                return Controls.label("not set yet", "muted");
            }
            return Controls.link(
                    "set by rule " + setter.rule().number() + ", line "
                            + setter.at().line(),
                    () -> open.accept(setter.at()));
        }
    }
}
