package org.pairwright.app.gui.tests;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import javafx.scene.Node;
import javafx.scene.control.Hyperlink;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import org.pairwright.app.gui.controls.Banner;
import org.pairwright.app.gui.controls.Controls;
import org.pairwright.app.gui.sentences.JobBar;
import org.pairwright.app.gui.session.FileNames;
import org.pairwright.source.Diagnostic;

/** What the three tabs have in common: buttons and a summary, then failures, then the findings or an invitation. */
abstract class TestPane extends VBox {
    private static final int MOST_BANNERS = 3;

    final <T> void build(
            Findings<T> findings, Function<T, String> summarise, List<Node> buttons, Node invitation, Node results) {
        HBox actions = Controls.styled(new HBox(buttons.toArray(Node[]::new)), "test-actions");
        actions.disableProperty().bind(findings.job().busyProperty());
        actions.setMinWidth(USE_PREF_SIZE);
        Label summary = Controls.label("", "strong");
        summary.textProperty()
                .bind(findings.foundProperty().map(found -> found.map(summarise).orElse("")));
        HBox bar = new HBox(
                actions,
                summary,
                Controls.spacer(),
                new JobBar(findings.job(), Controls.button("Cancel", findings.job()::cancel)));
        VBox failures = new VBox();
        findings.failureProperty().subscribe(failure -> failures.getChildren().setAll(banners(failure)));
        StackPane body = new StackPane(
                Controls.shownWhen(invitation, findings.foundProperty().map(Optional::isEmpty)),
                Controls.shownWhen(results, findings.foundProperty().map(Optional::isPresent)));
        body.setMinHeight(0);
        setVgrow(body, Priority.ALWAYS);
        getChildren().addAll(Controls.styled(bar, "test-bar"), failures, body);
    }

    static List<Banner> banners(List<Diagnostic> problems) {
        return problems.stream()
                .distinct()
                .limit(MOST_BANNERS)
                .map(problem -> new Banner(Banner.Tone.of(problem), FileNames.placed(problem)))
                .toList();
    }

    static Hyperlink link(String text, Runnable action) {
        Hyperlink link = new Hyperlink(text);
        link.setMnemonicParsing(false);
        link.setOnAction(event -> action.run());
        return link;
    }

    static HBox row(Node... cells) {
        return Controls.styled(new HBox(cells), "test-row");
    }

    static Label number(long count) {
        return Controls.label(String.format(Locale.ROOT, "%,d", count), "test-count");
    }
}
