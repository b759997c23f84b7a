package org.pairwright.app.gui.experiments;

import atlantafx.base.theme.Styles;
import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Consumer;
import javafx.beans.property.StringProperty;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.MenuButton;
import javafx.scene.control.MenuItem;
import javafx.scene.control.ScrollPane;
import javafx.scene.control.Tab;
import javafx.scene.control.TabPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;
import org.pairwright.app.gui.controls.Banner;
import org.pairwright.app.gui.controls.BannerList;
import org.pairwright.app.gui.controls.Controls;
import org.pairwright.app.gui.controls.Focus;
import org.pairwright.app.gui.controls.Theme;
import org.pairwright.app.gui.sentences.JobBar;
import org.pairwright.app.gui.session.Dialogs;
import org.pairwright.app.gui.session.Session;
import org.pairwright.learn.hybrid.experiment.Report;
import org.pairwright.learn.hybrid.experiment.Results;
import org.pairwright.source.Quantity;

/** An experiment's design beside its results. */
public final class ExperimentsView extends HBox {
    private final Session session;
    private final Dialogs dialogs;
    private final ExperimentsViewModel model;

    private final ObservableValue<Boolean> hasResults;

    public ExperimentsView(Session session) {
        this.session = session;
        dialogs = session.dialogs();
        model = new ExperimentsViewModel(session);
        hasResults = model.results.map(
                results -> results.filter(now -> !now.texts().isEmpty()).isPresent());
        DesignForm form = new DesignForm(session, model);
        ScrollPane side = Controls.named(Controls.scrolling(form, "design-side"), "design", "Design");
        StackPane body = new StackPane(Controls.shownWhen(empty(form), hasResults.map(has -> !has)), results());

        VBox main = new VBox(bar(), BannerList.ofProblems(model.problems), notice(), Controls.tall(body));
        main.setMinWidth(0);
        main.setPrefWidth(0);

        getChildren().addAll(side, Controls.wide(main));
        getStylesheets().add(Theme.stylesheet("experiments"));
    }

    private Node bar() {
        Button run = Controls.button("Run", model::run, Styles.ACCENT);
        run.setId("run-experiment");
        run.disableProperty().bind(model.draft.corpus.map(Optional::isEmpty));
        Label state = Controls.named(Controls.label("", "muted"), "experiment-state", "How much is finished");
        model.results.subscribe(results -> {
            run.setText(results.filter(now -> now.missing() > 0).isPresent() ? "Resume" : "Run");
            state.setText(results.map(ExperimentsView::state).orElse(""));
        });
        Button cancel = Controls.button("Cancel", model.job::cancel);

        MenuButton open = Controls.menuButton(
                "Open",
                opener("An experiment's folder…", "hybrid experiment", model::open),
                opener("A model, to show in the workbench…", "hybrid train", model::showInWorkbench));
        open.disableProperty().bind(model.job.busyProperty());
        MenuButton export = Controls.menuButton(
                "Export",
                exporter("Everything, as a web page…", Report.Format.HTML, "experiment.html"),
                exporter("The figures, as CSV…", Report.Format.CSV, "experiment.csv"),
                exporter("The tables, as Markdown…", Report.Format.MARKDOWN, "experiment.md"),
                exporter("The curves, as SVG…", Report.Format.SVG, "curves.svg"));
        export.setId("export-results");
        export.disableProperty().bind(hasResults.map(has -> !has));

        return Controls.hbox(
                "action-bar",
                Focus.disabledWhile(Controls.row(run), model.job.busyProperty()),
                Controls.shownWhen(state, model.job.busyProperty().not()),
                Controls.spacer(),
                new JobBar(model.job, cancel),
                open,
                export);
    }

    private static String state(Results results) {
        return results.missing() == 0
                ? "All " + Quantity.of(results.cells().size(), "cell") + " finished. Run again after a change."
                : results.cells().size() + " of " + results.design().cellCount() + " cells finished.";
    }

    private MenuItem opener(String title, String command, Consumer<Path> open) {
        String prompt = "Choose a folder that " + command + " made";
        return Controls.menuItem(title, () -> dialogs.chooseFolder(prompt, null).ifPresent(open));
    }

    private MenuItem exporter(String title, Report.Format format, String name) {
        Consumer<Path> export = file -> model.export(format, file);
        return Controls.menuItem(
                title,
                () -> dialogs.chooseFileToSave("Export the results", name).ifPresent(export));
    }

    private Node empty(DesignForm form) {
        return Controls.emptyState(
                Feather.TRENDING_UP,
                "What would a parallel corpus add to this pair?",
                "Choose a corpus and strategies, then Run. Each strategy puts the pair's dictionary and rules into a phrase-based system"
                        + " in its own way, and is scored beside the rules alone and the corpus alone.",
                Controls.shownWhen(
                        Controls.button("Choose a corpus…", form::chooseCorpus),
                        model.draft.corpus.map(Optional::isEmpty)));
    }

    private Node results() {
        Tab compare = new Tab("Compare and judge");
        compare.setContent(new ComparePane(session, model, compare.selectedProperty()));
        TabPane tabs = new TabPane(
                new Tab("Scores", ResultsGrid.ofScores(model)),
                new Tab("Learning curves", new CurvesPane(model)),
                new Tab("Phrases from the pair", ResultsGrid.ofShares(model)),
                compare);
        tabs.setTabClosingPolicy(TabPane.TabClosingPolicy.UNAVAILABLE);

        Node cell = Controls.shownWhen(
                new VBox(new CellBar(session, model)),
                compare.selectedProperty().not());
        return Controls.shownWhen(
                new VBox(Controls.tall(Controls.named(tabs, "results", "Results")), cell), hasResults);
    }

    private Node notice() {
        StringProperty notice = model.notice;
        Banner banner = Banner.info("", Banner.dismiss(() -> notice.set("")));
        banner.textProperty().bind(notice);
        return Controls.shownWhen(banner, notice.isNotEmpty());
    }
}
