package org.pairwright.app.gui.pipeline;

import java.util.function.Consumer;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.Labeled;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;
import org.pairwright.app.gui.controls.Controls;
import org.pairwright.engine.trace.RuleAnswer;
import org.pairwright.engine.trace.RuleRef;
import org.pairwright.source.SourceLocation;

/** A stage's rules to choose from, and then the chosen one's answer to "why did you not fire here?". */
final class WhyNotPane extends VBox {
    private static final int MOST_ANSWERS = 5;

    private final RuleInquiry inquiry;
    private final Consumer<SourceLocation> open;
    private final Label title = Controls.label("", "strong");
    private final VBox body = Controls.styled(new VBox(), "answers");

    WhyNotPane(RuleInquiry inquiry, Consumer<SourceLocation> open) {
        this.inquiry = inquiry;
        this.open = open;
        Controls.styled(Controls.named(this, "why-not", "Why a rule did not fire"), "inspector");
        Controls.shownWhen(this, inquiry.verdictProperty().isNotNull());
        setMinHeight(USE_PREF_SIZE);
        HBox header = new HBox(title, Controls.spacer(), Controls.iconButton(Feather.X, "Close (Esc)", inquiry::close));
        getChildren().addAll(Controls.styled(header, "row"), body);
        inquiry.verdictProperty().addListener((property, was, now) -> {
            if (now != null) {
                draw(now, was == null || was.rule() != null || was.stage() != now.stage());
            }
        });
    }

    /** Only a list that was just asked for takes the focus, and not one that an edit has changed. */
    private void draw(RuleInquiry.Verdict verdict, boolean justAsked) {
        RuleRef rule = verdict.rule();
        String where = verdict.about().isEmpty() ? "in this sentence?" : "at \"" + verdict.about() + "\"?";
        if (rule == null) {
            title.setText("Which rule should have fired " + where);
            RuleChooser chooser =
                    new RuleChooser(verdict.rules(), chosen -> inquiry.askWhyNot(verdict.stage(), chosen.number()));
            body.getChildren().setAll(chooser);
            if (justAsked) {
                chooser.focusSearch();
            }
            return;
        }
        boolean fired = verdict.answers().stream().allMatch(RuleAnswer::fired);
        title.setText((fired ? "Did it fire " : "Why did it not fire ") + where);
        Labeled link = RuleLinks.of(() -> rule, open);
        HBox.setHgrow(link, Priority.ALWAYS);
        Button another = Controls.button("Another rule…", () -> inquiry.chooseRuleOf(verdict.stage()), "stage-tool");
        body.getChildren().setAll(Controls.row(link, another));
        verdict.answers().stream().limit(MOST_ANSWERS).map(WhyNotPane::answer).forEach(body.getChildren()::add);
        if (verdict.about().isEmpty()) {
            int more = verdict.answers().size() - MOST_ANSWERS;
            String advice =
                    (more > 0 ? "And " + more + " more. " : "") + "Select a word to ask about that place alone.";
            body.getChildren().add(Controls.paragraph(advice, "stage-summary"));
        }
    }

    private static Node answer(RuleAnswer answer) {
        Label text = Controls.paragraph(answer.text(), "answer");
        text.setGraphic(new FontIcon(answer.fired() ? Feather.CHECK : Feather.X_CIRCLE));
        return text;
    }
}
