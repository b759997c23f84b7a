package org.pairwright.app.gui.tests;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import org.pairwright.app.gui.controls.BannerList;
import org.pairwright.app.gui.controls.Controls;
import org.pairwright.app.gui.controls.Focus;
import org.pairwright.app.gui.sentences.JobBar;

/** What the three tabs have in common: buttons and a summary, then failures, then the findings or an invitation. */
abstract class TestPane extends VBox {
    final <T> void build(
            TestJob<T> findings, Function<T, String> summarise, List<Node> buttons, Node invitation, Node results) {
        HBox actions = Controls.whole(Controls.row(buttons.toArray(Node[]::new)));
        Focus.disabledWhile(actions, findings.job.busyProperty());
        Label summary =
                Controls.label(findings.found.map(found -> found.map(summarise).orElse("")), "strong");
        JobBar progress = new JobBar(findings.job, Controls.button("Cancel", findings.job::cancel));
        HBox bar = Controls.hbox("action-bar", actions, summary, Controls.spacer(), progress);
        StackPane body = new StackPane(
                Controls.shownWhen(invitation, findings.found.map(Optional::isEmpty)),
                Controls.shownWhen(results, findings.found.map(Optional::isPresent)));
        getChildren().addAll(bar, BannerList.ofProblems(findings.failure), Controls.tall(body));
    }

    static HBox row(Node... cells) {
        return Controls.hbox("test-row", cells);
    }

    static Label number(long count) {
        return Controls.label(Controls.number(count), "test-count");
    }
}
