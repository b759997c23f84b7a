package org.pairwright.app.gui.shell;

import atlantafx.base.theme.Styles;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import javafx.application.Platform;
import javafx.beans.value.ObservableValue;
import javafx.geometry.Orientation;
import javafx.scene.Node;
import javafx.scene.Parent;
import javafx.scene.Scene;
import javafx.scene.control.Separator;
import javafx.scene.image.Image;
import javafx.scene.layout.HBox;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import javafx.stage.Stage;
import org.kordamp.ikonli.feather.Feather;
import org.pairwright.app.gui.controls.Banner;
import org.pairwright.app.gui.controls.BannerList;
import org.pairwright.app.gui.controls.Controls;
import org.pairwright.app.gui.controls.Focus;
import org.pairwright.app.gui.controls.OwnedDialogs;
import org.pairwright.app.gui.experiments.ExperimentsView;
import org.pairwright.app.gui.lexicon.LexiconView;
import org.pairwright.app.gui.needs.NeedsView;
import org.pairwright.app.gui.needs.NeedsViewModel;
import org.pairwright.app.gui.pipeline.PipelineViewModel;
import org.pairwright.app.gui.recovery.RecoveryBanner;
import org.pairwright.app.gui.review.ReviewView;
import org.pairwright.app.gui.session.Session;
import org.pairwright.app.gui.settings.Settings;
import org.pairwright.app.gui.tests.TestsView;
import org.pairwright.pair.Pair;
import org.pairwright.pair.modes.InstalledModes;
import org.pairwright.source.Once;

/** Puts the views together in the main window. */
public final class Shell {
    private static final double FONT_PIXELS = 13;
    private static final List<Integer> ICON_SIZES = List.of(16, 32, 48, 128, 256);
    private static final long DISK_CHECK_MILLIS = 700;

    /** There may be no sentence, or a pair that takes long to load. */
    private static final long EDITOR_WAIT_MILLIS = 1_200;

    private final Stage stage;
    private final ShellViewModel model;
    private final Session session;
    private final WorkbenchView workbench;
    private final ModeBar modeBar;
    private final VBox banners = new VBox();
    private final StackPane body = new StackPane();
    private final WindowPlacement placement;
    private final CompletableFuture<Boolean> firstTrace = new CompletableFuture<>();
    private final ViewSwitch views = new ViewSwitch();

    private Shell(Stage stage, ShellViewModel model) {
        this.stage = stage;
        this.model = model;
        session = model.session;
        Settings.WindowLayout layout = model.settings.get().layout();
        placement = new WindowPlacement(stage, layout);
        workbench = new WorkbenchView(session, model.editor, layout.dividers());
        modeBar = new ModeBar(session);
        views.add("Workbench", () -> workbench);
        views.add("Review", () -> new ReviewView(session, model.editor::saveAll));
        views.add("Tests", () -> new TestsView(session));
        views.add("Experiments", () -> new ExperimentsView(session));
        Once<LexiconView> lexicon = new Once<>(() -> new LexiconView(session, model.editor::saveAll));
        Runnable showLexicon = views.add("Lexicon", lexicon::get);
        session.signals().wordShown().listen(word -> {
            lexicon.get().show(word);
            showLexicon.run();
        });
    }

    /** Gives the stage its scene, and its place on the screen. */
    public static Shell fill(Stage stage, ShellViewModel model) {
        Shell shell = new Shell(stage, model);
        shell.placement.place(shell.root());
        shell.decorate();
        shell.listen();
        return shell;
    }

    /** Completes once a trace has been laid out in the window. */
    public CompletableFuture<?> firstTrace() {
        return firstTrace;
    }

    public PipelineViewModel trace() {
        return workbench.trace;
    }

    private Parent root() {
        ObservableValue<Boolean> isOpen = session.pairProperty().isNotNull();
        HBox topBar = Controls.hbox(
                "top-bar",
                new MainMenu(model, workbench, views, this::cycleFocus, this::pickInstalled, this::quit),
                new Separator(Orientation.VERTICAL),
                Controls.shownWhen(modeBar, isOpen),
                Controls.spacer(),
                Controls.shownWhen(views.buttons, isOpen));
        Node readOnly = Banner.info(
                "This mode is installed, so its files are read-only.",
                Controls.button("Make an editable copy…", this::pickInstalled, Styles.ACCENT));
        Node opening = Banner.info("Opening the pair…", Controls.button("Cancel", model.opening::cancel));

        body.getChildren()
                .addAll(
                        views.pane,
                        Controls.shownWhen(welcome(), session.pairProperty().isNull()));
        views.pane.visibleProperty().bind(isOpen);
        banners.setMinHeight(VBox.USE_PREF_SIZE);
        banners.getChildren()
                .addAll(
                        BannerList.ofProblems(session.reports()),
                        RecoveryBanner.listFor(model.recovery),
                        Controls.shownWhen(
                                readOnly,
                                session.pairProperty().map(Pair::isInstalled).orElse(false)),
                        new NeedsView(new NeedsViewModel(session, model.editor::saveAll)),
                        Controls.shownWhen(opening, model.opening.busyProperty()));
        return new VBox(topBar, banners, Controls.tall(body));
    }

    private void cycleFocus(int step) {
        List<Node> panes = new ArrayList<>(List.of(modeBar, banners));
        panes.addAll(workbench.isVisible() && views.pane.isVisible() ? workbench.panes : List.of(body));
        Focus.cycle(panes, step);
    }

    private Node welcome() {
        return Controls.emptyState(
                Feather.FOLDER,
                "No pair is open",
                "Open the folder of an Apertium pair, start from one that is installed, or try the small demo.",
                Controls.button("Open a pair folder…", model::chooseFolder, Styles.ACCENT),
                Controls.button("Open an installed mode…", this::pickInstalled),
                Controls.button("Open the demo", model::openDemo));
    }

    private void decorate() {
        Scene scene = stage.getScene();
        ICON_SIZES.forEach(
                size -> stage.getIcons().add(new Image("/org/pairwright/icons/pairwright-" + size + ".png")));
        stage.titleProperty().bind(model.titleProperty());
        model.settings.map(Settings::theme).subscribe(theme -> theme.applyTo(scene));
        model.settings
                .map(Settings::zoom)
                .subscribe(zoom -> scene.getRoot().setStyle("-fx-font-size: " + FONT_PIXELS * zoom / 100 + "px;"));
    }

    private void listen() {
        session.signals().locationOpened().listen(at -> views.showFirst());
        session.pairProperty().subscribe((was, now) -> workbench.pipeline.focusSentence());
        session.signals().sentenceShown().listen(text -> {
            views.showFirst();
            workbench.pipeline.focusSentence();
        });

        stage.getScene()
                .addPostLayoutPulseListener(() -> trace().currentTrace().ifPresent(shown -> firstTrace.complete(true)));
        CompletableFuture<Boolean> editorDue = firstTrace.copy();
        model.holdEditorUntil(editorDue);
        stage.setOnShown(event -> {
            var unused = editorDue.completeOnTimeout(false, EDITOR_WAIT_MILLIS, TimeUnit.MILLISECONDS);
            watchDisk();
        });
        stage.setOnHidden(event -> session.close());
        stage.setOnCloseRequest(request -> {
            request.consume();
            quit();
        });
    }

    /** An animation would serve as a timer too, but would wake the window sixty times a second. */
    private void watchDisk() {
        if (stage.isShowing()) {
            CompletableFuture.delayedExecutor(DISK_CHECK_MILLIS, TimeUnit.MILLISECONDS, Platform::runLater)
                    .execute(this::watchDisk);
            session.checkDisk();
        }
    }

    private void pickInstalled() {
        String current = session.isReadOnly() ? session.mode() : "";
        session.run(
                () -> InstalledModes.find().modes().names(),
                modes -> OwnedDialogs.over(stage, new InstalledModeDialog(modes, current, model))
                        .show());
    }

    private void quit() {
        model.change(settings -> settings.withLayout(placement.now(workbench.dividers())));
        model.quit(stage::hide);
    }
}
