package org.pairwright.app.gui.pipeline;

import java.util.List;
import java.util.function.Consumer;
import javafx.application.Platform;
import javafx.collections.FXCollections;
import javafx.scene.Node;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Label;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;
import org.pairwright.app.gui.controls.Controls;
import org.pairwright.app.gui.pipeline.RuleInquiry.WhyNotAnswers;
import org.pairwright.engine.trace.RuleAnswer;
import org.pairwright.engine.trace.RuleRef;
import org.pairwright.source.SourceLocation;

/** A stage's rules to choose from, and the chosen one's answer to "why did you not fire here?". */
final class WhyNotPane extends Inspector {
    private static final int MOST_ANSWERS = 5;

    private final Consumer<SourceLocation> open;
    private final ComboBox<String> rules =
            Controls.searchable("rule-choices", "Rule to ask", "Type its number or part of its name");
    private final VBox answers = Controls.vbox("answers");

    WhyNotPane(RuleInquiry inquiry, Consumer<SourceLocation> open) {
        super("why-not", "Why a rule did not fire", inquiry.whyNot.isNotNull());
        this.open = open;
        getChildren().addAll(header("Close", inquiry::close, Controls.spacer()), rules, answers);
        rules.setPrefWidth(0);
        rules.valueProperty().subscribe(name -> {
            WhyNotAnswers shown = inquiry.whyNot.get();
            if (name != null && shown != null) {
                inquiry.askWhyNot(
                        shown.stage(),
                        shown.rules().get(rules.getItems().indexOf(name)).number());
            }
        });
        inquiry.whyNot.subscribe((was, now) -> {
            if (now != null) {
                draw(now);
                // Only a list that was just asked for opens, and not one that an edit has changed.
                if (now.rule() == null && (was == null || was.rule() != null || was.stage() != now.stage())) {
                    Platform.runLater(this::openList);
                }
            }
        });
    }

    /** The list's skin takes the keyboard when it sees the list open, and before the first layout there is no skin. */
    private void openList() {
        applyCss();
        layout();
        rules.show();
    }

    private void draw(WhyNotAnswers found) {
        RuleRef rule = found.rule();
        List<String> names = found.rules().stream().map(RuleLinks::name).toList();
        if (!names.equals(rules.getItems())) {
            rules.setItems(FXCollections.observableList(names));
        }
        if (!rules.isShowing()) {
            rules.setValue(rule == null ? null : RuleLinks.name(rule));
        }

        String where = found.about().isEmpty() ? "in this sentence?" : "at \"" + found.about() + "\"?";
        boolean fired = found.answers().stream().allMatch(RuleAnswer::fired);
        title.setText((rule == null ? "Which rule should have fired " : fired ? "Did it fire " : "Why did it not fire ")
                + where);
        answers.getChildren()
                .setAll(found.answers().stream()
                        .limit(MOST_ANSWERS)
                        .map(WhyNotPane::answer)
                        .toList());
        if (rule != null) {
            answers.getChildren().add(0, RuleLinks.of(() -> rule, open));
        }
        if (rule != null && found.about().isEmpty()) {
            int more = found.answers().size() - MOST_ANSWERS;
            String advice =
                    (more > 0 ? "And " + more + " more. " : "") + "Select a word to ask about that place alone.";
            answers.getChildren().add(Controls.paragraph(advice, "stage-summary"));
        }
    }

    private static Node answer(RuleAnswer answer) {
        Label text = Controls.paragraph(answer.text(), "answer");
        text.setGraphic(new FontIcon(answer.fired() ? Feather.CHECK : Feather.X_CIRCLE));
        return text;
    }
}
