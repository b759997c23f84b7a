package org.pairwright.app.gui.tests;

import atlantafx.base.theme.Styles;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import javafx.beans.binding.Bindings;
import javafx.collections.FXCollections;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.ListView;
import javafx.scene.control.ScrollPane;
import javafx.scene.control.SplitPane;
import javafx.scene.control.Tooltip;
import javafx.scene.layout.Region;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;
import org.pairwright.app.gui.controls.Banner;
import org.pairwright.app.gui.controls.BannerList;
import org.pairwright.app.gui.controls.Controls;
import org.pairwright.app.gui.controls.Focus;
import org.pairwright.app.gui.controls.RowCell;
import org.pairwright.app.gui.session.Session;
import org.pairwright.app.gui.tests.RegressionViewModel.TestReport;
import org.pairwright.app.gui.tests.RegressionViewModel.TestRow;
import org.pairwright.pair.regression.StageResult;
import org.pairwright.pair.regression.TestCorpus;
import org.pairwright.pair.regression.TestResult;
import org.pairwright.pair.regression.TestResult.Status;
import org.pairwright.pair.regression.TestRun;
import org.pairwright.source.Quantity;

/** The tests, failures first, beside the selected one's stages. */
final class RegressionPane extends TestPane {
    private final RegressionViewModel model;
    private final ListView<TestRow> list =
            RowCell.list(RegressionPane::draw, row -> row.test().input().text(), row -> {});
    private final VBox notices = new VBox();

    RegressionPane(Session session, RegressionViewModel model) {
        this.model = model;
        TestJob<TestReport> findings = model.findings;
        Controls.styled(Controls.named(list, "tests", "Regression tests"), "test-list");
        list.setPlaceholder(Controls.paragraph(
                "No test has run. To make one, type a sentence in the workbench and add it here.", "empty-advice"));
        ScrollPane details = Controls.scrolling(null);
        Focus.disabledWhile(details, findings.job.busyProperty());
        list.getSelectionModel()
                .selectedItemProperty()
                .subscribe(row -> details.setContent(row == null ? null : new TestDetails(session, model, row)));
        Focus.disabledWhile(notices, findings.job.busyProperty());
        SplitPane split = new SplitPane(list, details);
        split.setDividerPositions(0.45);

        Node invitation = Controls.emptyState(
                Feather.CHECK_SQUARE,
                "Check that nothing else broke",
                "Each test is a sentence with what every stage made of it when it was last accepted. Run the pair's tests, or type a sentence in the workbench and add it here. apertium-regtest reads the same files.");
        Node beforeRun = new StackPane(
                Controls.shownWhen(invitation, Bindings.isEmpty(model.saved)),
                Controls.shownWhen(saved(), Bindings.isNotEmpty(model.saved)));
        build(findings, RegressionPane::summary, buttons(session), beforeRun, new VBox(notices, Controls.tall(split)));
        findings.found.subscribe(report -> show(report.orElse(TestReport.NONE)));
    }

    private Node saved() {
        ListView<String> saved = RowCell.list(
                text -> row(
                        Controls.styled(new FontIcon(Feather.CIRCLE), "muted"),
                        Controls.label(text.replace('\n', ' ')),
                        Controls.spacer(),
                        Controls.whole(Controls.label("not run yet", "muted"))),
                text -> text,
                text -> {});
        saved.setItems(model.saved);
        return Controls.styled(Controls.named(saved, "saved-tests", "Saved tests, not run yet"), "test-list");
    }

    private List<Node> buttons(Session session) {
        Button add = Controls.button("Add the current sentence", model::addCurrentSentence);
        add.disableProperty().bind(session.sentenceProperty().map(String::isBlank));
        Tooltip sentence = Controls.tooltip("");
        sentence.textProperty().bind(session.sentenceProperty());
        add.setTooltip(sentence);
        Button acceptAll = Controls.button("Accept all", model::acceptAll);
        Controls.disabledWhen(
                acceptAll,
                model.findings.found.map(
                        found -> found.filter(TestReport::canAcceptAny).isEmpty()));
        return List.of(Controls.button("Run the tests", model::run, Styles.ACCENT), add, acceptAll);
    }

    /** The selection goes to a test that has just been added; otherwise it stays, unless its test no longer fails. */
    private void show(TestReport report) {
        List<TestRow> rows = report.rows();
        TestRow was = list.getSelectionModel().getSelectedItem();
        Set<List<String>> known = list.getItems().stream().map(TestRow::key).collect(Collectors.toSet());
        Optional<TestRow> selected = rows.stream()
                .filter(row -> rows.size() == known.size() + 1 && !known.contains(row.key()))
                .findFirst()
                .or(() -> rows.stream()
                        .filter(row -> was != null && row.key().equals(was.key()))
                        .filter(row -> row.test().status() == Status.FAILED || report.count(Status.FAILED) == 0)
                        .findFirst())
                .or(() -> rows.stream().findFirst());
        list.getItems().setAll(rows);
        selected.ifPresent(row -> {
            list.getSelectionModel().select(row);
            list.scrollTo(Math.max(0, rows.indexOf(row) - 3));
        });
        showNotices(report);
    }

    private void showNotices(TestReport report) {
        List<Node> banners = notices.getChildren();
        banners.clear();
        banners.add(BannerList.ofProblems(FXCollections.observableArrayList(report.diagnostics())));
        for (TestCorpus corpus : report.commands()) {
            banners.add(Banner.warning(
                    "\"" + corpus.name() + "\" was not run, as it is a shell command: " + corpus.command(),
                    Controls.button("Run this command", () -> model.runCommand(corpus))));
        }
        for (TestRun run : report.runs()) {
            String name = "\"" + run.corpus().name() + "\"";
            if (run.compared() == 0) {
                banners.add(
                        Banner.warning(
                                name
                                        + " has no accepted output to compare with. Read its results, and accept those that are right."));
            }
            if (run.removed() > 0) {
                banners.add(Banner.info(
                        name + " still has the outputs of " + Quantity.of(run.removed(), "test")
                                + " taken out of its input.",
                        Controls.button("Forget them", () -> model.forgetRemoved(run))));
            }
        }
    }

    private static String summary(TestReport report) {
        int passed = report.count(Status.PASSED, Status.IDEAL);
        int fresh = report.count(Status.NEW);
        int compared = passed + report.count(Status.FAILED);
        long idle = report.problems().size()
                + report.runs().stream().filter(run -> run.compared() == 0).count();
        return (compared == 0 ? "Nothing was compared" : passed + " of " + compared + " pass")
                + (fresh == 0 ? "" : ", " + fresh + " new")
                + (compared == 0 || idle == 0 ? "" : "; not every corpus was compared");
    }

    private static Region draw(TestRow row) {
        TestResult test = row.test();
        FontIcon icon = switch (test.status()) {
            case FAILED -> Controls.styled(new FontIcon(Feather.X_CIRCLE), "loss");
            case NEW -> Controls.styled(new FontIcon(Feather.PLUS_CIRCLE), "tone-info");
            case PASSED -> Controls.styled(new FontIcon(Feather.CHECK), "gain");
            case IDEAL -> Controls.styled(new FontIcon(Feather.STAR), "gain");
        };
        String state = switch (test.status()) {
            case FAILED -> failure(test.firstDifference().orElseThrow());
            case NEW -> "new";
            case PASSED -> test.outcome().ideals().isEmpty() ? "passes" : "passes, not ideal";
            case IDEAL -> "ideal";
        };
        Label verdict = Controls.whole(Controls.label(state, test.status() == Status.FAILED ? "loss" : "muted"));
        String text = test.input().text().isEmpty()
                ? row.run().corpus().name()
                : test.input().text().replace('\n', ' ');
        return row(icon, Controls.label(text), Controls.spacer(), verdict);
    }

    private static String failure(StageResult first) {
        return (first.expected() == null ? "nothing accepted at " : "first differs at ") + first.stage();
    }
}
