package org.pairwright.app.gui.tests;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import org.pairwright.app.gui.controls.Controls;
import org.pairwright.app.gui.controls.Focus;
import org.pairwright.app.gui.controls.ProblemBanners;
import org.pairwright.app.gui.sentences.JobBar;

/** What the three tabs have in common: buttons and a summary, then failures, then the findings or an invitation. */
abstract class TestPane extends VBox {
    final <T> void build(
            Findings<T> findings, Function<T, String> summarise, List<Node> buttons, Node invitation, Node results) {
        HBox actions = Controls.whole(Controls.row(buttons.toArray(Node[]::new)));
        Focus.disabledWhile(actions, findings.job().busyProperty());
        Label summary = Controls.label("", "strong");
        summary.textProperty()
                .bind(findings.foundProperty().map(found -> found.map(summarise).orElse("")));
        HBox bar = new HBox(
                actions,
                summary,
                Controls.spacer(),
                new JobBar(findings.job(), Controls.button("Cancel", findings.job()::cancel)));
        StackPane body = new StackPane(
                Controls.shownWhen(invitation, findings.foundProperty().map(Optional::isEmpty)),
                Controls.shownWhen(results, findings.foundProperty().map(Optional::isPresent)));
        body.setMinHeight(0);
        setVgrow(body, Priority.ALWAYS);
        getChildren().addAll(Controls.styled(bar, "action-bar"), new ProblemBanners(findings.failure()), body);
    }

    static HBox row(Node... cells) {
        return Controls.styled(new HBox(cells), "test-row");
    }

    static Label number(long count) {
        return Controls.label(Controls.number(count), "test-count");
    }
}
