package org.pairwright.app.gui.review;

import atlantafx.base.theme.Styles;
import java.util.Optional;
import java.util.function.Consumer;
import javafx.animation.Animation;
import javafx.animation.KeyFrame;
import javafx.animation.Timeline;
import javafx.application.Platform;
import javafx.beans.binding.Bindings;
import javafx.beans.value.ObservableValue;
import javafx.geometry.Orientation;
import javafx.scene.Node;
import javafx.scene.Scene;
import javafx.scene.control.Button;
import javafx.scene.control.Dialog;
import javafx.scene.control.MenuButton;
import javafx.scene.control.MenuItem;
import javafx.scene.control.SplitPane;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import javafx.stage.Window;
import javafx.util.Duration;
import org.kordamp.ikonli.feather.Feather;
import org.pairwright.app.gui.controls.Controls;
import org.pairwright.app.gui.controls.OwnedDialogs;
import org.pairwright.app.gui.controls.Theme;
import org.pairwright.app.gui.session.Session;
import org.pairwright.learn.registry.CandidateKinds;
import org.pairwright.learn.review.CandidateList;
import org.pairwright.learn.review.LearningJob;
import org.pairwright.pair.effect.CorpusChoice;

/** A table of candidates above the sentences of the selected one. */
public final class ReviewView extends StackPane {
    private static final double TABLE_SHARE = 0.5;

    private final Session session;
    private final ReviewParts parts;
    private final CandidateTable table;
    private final EntryForm form;
    private final FilterBar filters;
    private final DetailsView details;
    private final RowCommands commands;
    private final FileImports imports;

    /** {@code saveAll} saves the editor's files, and then goes on. */
    public ReviewView(Session session, Consumer<Runnable> saveAll) {
        this.session = session;
        parts = ReviewParts.of(session, saveAll);
        imports = new FileImports(session, parts, this::open);
        table = new CandidateTable(parts.model(), parts.arrangement(), parts.measuring()::watch);
        form = new EntryForm(table::requestFocus);
        filters = new FilterBar(parts.arrangement(), table.columnMenus(), table::requestFocus);
        details = new DetailsView(
                session,
                parts.model(),
                parts.details(),
                new GoldPane(parts.gold(), () -> form.ask("Gold entry", parts.gold()::add), imports::gold));
        commands = new RowCommands(parts, table, form, details);
        DecisionBar decisions = new DecisionBar(parts, commands, table);
        decisions.getChildren().add(runningEffect());
        VBox upper = new VBox(table, decisions);
        VBox.setVgrow(table, Priority.ALWAYS);
        SplitPane split = new SplitPane(upper, details);
        split.setOrientation(Orientation.VERTICAL);
        // Laid out while hidden, the table would take the room that the sentences need.
        split.heightProperty().subscribe(height -> split.setDividerPositions(TABLE_SHARE));

        VBox.setVgrow(split, Priority.ALWAYS);
        VBox review = new VBox(
                toolBar(), form, new ReviewBanners(parts, this::chooseCorpus, this::learn, table::requestFocus), split);
        ObservableValue<Boolean> isReadOnly =
                session.pairProperty().map(pair -> session.isReadOnly()).orElse(false);
        Node readOnly = Controls.emptyState(
                Feather.LOCK,
                "Entries need a pair of your own",
                "Make an editable copy of this mode, and review entries there.");
        getChildren()
                .addAll(
                        Controls.shownWhen(review, isReadOnly.map(locked -> !locked)),
                        Controls.shownWhen(readOnly, isReadOnly));
        getStyleClass().add("review");
        getStylesheets().add(Theme.stylesheet("review"));
        listen();
    }

    private void listen() {
        ReviewViewModel model = parts.model();
        Runnable explainEmpty = () -> table.setPlaceholder(placeholder());
        parts.arrangement().arrangedProperty().subscribe(arranged -> explainEmpty.run());
        model.circumstancesProperty().map(Circumstances::isKnown).subscribe(known -> explainEmpty.run());
        parts.learning().job().busyProperty().subscribe(busy -> explainEmpty.run());
        table.currentProperty().subscribe(parts.details()::select);
        table.hidesJudgementsProperty().bind(details.blindProperty());
        details.subjectProperty().subscribe(subject -> parts.gold().wanted.set(subject == DetailsView.Subject.GOLD));
        model.closed().listen(other -> form.close());
        parts.actions().entered().listen(candidate -> {
            details.subjectProperty().set(DetailsView.Subject.CANDIDATE);
            table.await(candidate.id());
        });
        // A command may have changed the store while another window was in front.
        sceneProperty()
                .flatMap(Scene::windowProperty)
                .flatMap(Window::focusedProperty)
                .orElse(false)
                .subscribe((was, focused) -> {
                    if (focused) {
                        model.reload();
                    }
                });
        Timeline watch = new Timeline(new KeyFrame(Duration.seconds(2), tick -> model.followFiles()));
        watch.setCycleCount(Animation.INDEFINITE);
        sceneProperty()
                .flatMap(Scene::windowProperty)
                .flatMap(Window::showingProperty)
                .flatMap(showing -> visibleProperty().map(visible -> visible && showing))
                .orElse(false)
                .subscribe(showing -> {
                    if (showing) {
                        watch.play();
                    } else {
                        watch.stop();
                    }
                });
        setOnKeyPressed(this::press);
        visibleProperty().addListener((property, was, shown) -> {
            model.setShown(shown);
            if (shown) {
                // After the shell has given the keyboard to the first control.
                Platform.runLater(table::requestFocus);
            }
        });
    }

    private void press(KeyEvent key) {
        if (key.isShortcutDown() && key.getCode() == KeyCode.F) {
            filters.focusSearch();
        } else if (key.isShortcutDown() && !key.isShiftDown() && key.getCode() == KeyCode.Z) {
            commands.undo();
        } else if (key.getCode() == KeyCode.ESCAPE) {
            details.stopJudging();
            table.requestFocus();
        } else {
            return;
        }
        key.consume();
    }

    private Node toolBar() {
        ReviewActions actions = parts.actions();
        Arrangement arrangement = parts.arrangement();
        MenuButton add = Controls.menuButton(
                "Add",
                Controls.menuItem("Type in an entry…", this::typeIn),
                Controls.menuItem("Import a glossary…", imports::glossary),
                Controls.menuItem("Import a colleague's decisions…", imports::decisions));
        MenuButton export = Controls.menuButton(
                "Export",
                Controls.menuItem("These rows as CSV…", () -> actions.export(arrangement.rows(), "csv")),
                Controls.menuItem("These entries as .dix…", () -> actions.export(arrangement.rows(), "dix")));
        export.disableProperty()
                .bind(arrangement
                        .arrangedProperty()
                        .map(arranged -> arranged.rows().isEmpty()));

        Button learn = Controls.button("Learn…", this::learn);
        learn.disableProperty()
                .bind(Bindings.createBooleanBinding(
                        () -> parts.learning().job().busyProperty().get()
                                || !parts.model().circumstancesProperty().get().isKnown(),
                        parts.learning().job().busyProperty(),
                        parts.model().circumstancesProperty()));
        return Controls.styled(new HBox(learn, add, export, corpusMenu(), Controls.spacer(), filters), "action-bar");
    }

    private Node corpusMenu() {
        MenuItem reference = Controls.menuItem("Add a reference translation…", parts.actions()::addReference);
        MenuButton menu =
                new MenuButton("", null, Controls.menuItem("Choose a corpus…", this::chooseCorpus), reference);
        menu.setMnemonicParsing(false);
        parts.model().circumstancesProperty().map(Circumstances::corpus).subscribe(corpus -> {
            menu.setText("Corpus: " + corpus.map(CorpusChoice::readable).orElse("none"));
            reference.setDisable(corpus.isEmpty());
        });
        return Controls.named(menu, "corpus", "Corpus");
    }

    /** It is dimmed while a newer figure is being worked out. */
    private Node runningEffect() {
        Button button = Controls.button(
                "", () -> details.subjectProperty().set(DetailsView.Subject.ACCEPTED), Styles.FLAT, "running-effect");
        ObservableValue<Optional<DetailsViewModel.Overall>> overall =
                parts.details().overallProperty();
        button.textProperty()
                .bind(Bindings.createStringBinding(
                        () -> overall.getValue()
                                .map(known -> known.effect().readable()
                                        + (known.judged().size() == 0
                                                        || details.blindProperty()
                                                                .getValue()
                                                ? ""
                                                : ", judged " + known.judged().brief()))
                                .orElse(""),
                        overall,
                        details.blindProperty()));
        button.opacityProperty().bind(parts.details().summingProperty().map(busy -> busy ? 0.5 : 1));
        return Controls.shownWhen(button, overall.map(Optional::isPresent));
    }

    private Node placeholder() {
        if (!parts.model().circumstancesProperty().get().isKnown()) {
            return Controls.label("Reading the candidates…", "muted");
        }
        if (parts.learning().job().busyProperty().get()) {
            return Controls.label("The candidates appear here when learning ends.", "muted");
        }
        if (parts.model().listingProperty().get().rows().isEmpty()) {
            return new VBox(Controls.emptyState(
                    Feather.LIST,
                    "No candidates yet",
                    "Learn entries and selection rules from a parallel corpus, or bring your own to see what they do to it.",
                    Controls.button("Learn from a corpus…", this::learn, Styles.ACCENT),
                    Controls.button("Import a glossary…", imports::glossary),
                    Controls.button("Type in an entry…", this::typeIn)));
        }
        CandidateList list = parts.arrangement().list.get();
        return parts.arrangement().arrangedProperty().get().sizes().containsKey(list)
                ? Controls.button(
                        "None fits the filter. Show all",
                        () -> {
                            parts.arrangement()
                                    .showsIdle
                                    .set(parts.arrangement()
                                                    .arrangedProperty()
                                                    .get()
                                                    .idle()
                                            > 0);
                            parts.arrangement().showAll();
                        },
                        Styles.FLAT)
                : emptyList(list);
    }

    private Node emptyList(CandidateList list) {
        Optional<LearningJob> learner = parts.model()
                .circumstancesProperty()
                .get()
                .corpus()
                .flatMap(corpus -> CandidateKinds.ALL.stream()
                        .filter(kind -> kind.list().equals(list))
                        .flatMap(kind -> kind.learner(corpus).stream())
                        .findFirst());
        return new VBox(Controls.emptyState(
                Feather.LIST,
                "None yet",
                list.description(),
                learner.stream()
                        .map(job -> Controls.button(
                                "Learn them from the corpus",
                                () -> parts.learning().start(job),
                                Styles.ACCENT))
                        .toArray(Button[]::new)));
    }

    private void typeIn() {
        form.ask("New candidate", parts.actions()::add);
    }

    private void chooseCorpus() {
        open(new CorpusDialog(session, parts.model().circumstancesProperty().get(), parts.actions()::use));
    }

    private void learn() {
        Learning learning = parts.learning();
        open(new LearnDialog(
                session, parts.model().circumstancesProperty().get(), learning::start, learning::editGrammar));
    }

    private void open(Dialog<?> dialog) {
        // The button that asked may be gone or disabled by the time the dialog closes.
        table.requestFocus();
        OwnedDialogs.over(getScene().getWindow(), dialog).show();
    }
}
