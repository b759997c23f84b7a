package org.pairwright.app.gui.review;

import atlantafx.base.theme.Styles;
import java.util.Map;
import java.util.function.Consumer;
import javafx.beans.binding.Bindings;
import javafx.beans.value.ObservableValue;
import javafx.collections.FXCollections;
import javafx.collections.ObservableList;
import javafx.geometry.Orientation;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.ComboBox;
import javafx.scene.control.MenuButton;
import javafx.scene.control.MenuItem;
import javafx.scene.control.SplitPane;
import javafx.scene.control.TextField;
import javafx.scene.input.KeyCode;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;
import org.pairwright.app.gui.controls.Controls;
import org.pairwright.app.gui.controls.Theme;
import org.pairwright.app.gui.session.Session;
import org.pairwright.learn.review.Candidate;
import org.pairwright.learn.review.Decision;
import org.pairwright.pair.effect.CorpusChoice;

/** A table of candidates above the sentences of the selected one. */
public final class ReviewView extends StackPane {
    private static final double TABLE_SHARE = 0.48;
    private static final Map<KeyCode, Decision> KEYS =
            Map.of(KeyCode.A, Decision.ACCEPTED, KeyCode.R, Decision.REJECTED, KeyCode.U, Decision.PENDING);

    private final ReviewViewModel model;
    private final ReviewActions actions;
    private final CandidateTable table = new CandidateTable();
    private final TextField search = Controls.named(new TextField(), "candidate-search", "Find a word");
    private final ComboBox<CandidateFilter> filter =
            new ComboBox<>(FXCollections.observableArrayList(CandidateFilter.values()));
    private final EntryForm form;

    /** {@code saveAll} saves the editor's files, and then goes on. */
    public ReviewView(Session session, Consumer<Runnable> saveAll) {
        model = new ReviewViewModel(session);
        actions = new ReviewActions(session, model, saveAll);
        form = new EntryForm(actions, this::reveal);
        VBox upper = new VBox(table, new StatusBar(model, actions));
        VBox.setVgrow(table, Priority.ALWAYS);
        SplitPane split = new SplitPane(upper, new DetailsView(session, model));
        split.setOrientation(Orientation.VERTICAL);
        // Laid out while hidden, the table would take the room that the sentences need.
        split.heightProperty().subscribe(height -> split.setDividerPositions(TABLE_SHARE));

        VBox.setVgrow(split, Priority.ALWAYS);
        VBox review = new VBox(toolBar(), form, new ReviewBanners(model, actions), split);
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
        model.listingProperty().subscribe(listing -> {
            table.setPlaceholder(
                    listing.candidates().isEmpty()
                            ? noCandidates()
                            : Controls.label("No candidate fits the filter.", "muted"));
            table.show(listing);
            model.select(table.currentProperty().get());
        });
        table.currentProperty().subscribe(model::select);
        Runnable narrow = () -> table.filter(filter.getValue().containing(search.getText()));
        search.textProperty().subscribe(text -> narrow.run());
        filter.valueProperty().subscribe(value -> narrow.run());
        table.setOnKeyPressed(key -> {
            Decision decision = KEYS.get(key.getCode());
            if (decision != null && !key.isShortcutDown() && !key.isAltDown()) {
                actions.decide(table.selected(), decision);
                if (decision != Decision.PENDING) {
                    table.advance();
                }
            }
        });
        visibleProperty().addListener((property, was, shown) -> {
            model.setShown(shown);
            if (shown) {
                table.requestFocus();
            }
        });
    }

    private Node toolBar() {
        search.setPromptText("Find a word");
        search.setPrefColumnCount(9);
        Controls.named(filter, "candidate-filter", "Which candidates to show").setValue(CandidateFilter.ALL);
        Button recommended = Controls.button(
                "", () -> actions.decide(model.listingProperty().get().recommended(), Decision.ACCEPTED));
        model.listingProperty().map(listing -> listing.recommended().size()).subscribe(count -> {
            recommended.setText("Accept recommended (" + count + ")");
            recommended.setDisable(count == 0);
        });
        return Controls.styled(
                new HBox(
                        Controls.button("Import…", actions::importGlossary),
                        Controls.button("Type in…", form::open),
                        corpusMenu(),
                        Controls.spacer(),
                        search,
                        filter,
                        Controls.styled(decisionButton("Accept", Decision.ACCEPTED), Styles.ACCENT),
                        decisionButton("Reject", Decision.REJECTED),
                        decisionButton("Take back", Decision.PENDING),
                        recommended),
                "review-bar");
    }

    private Node corpusMenu() {
        MenuItem reference = Controls.menuItem("Add a reference translation…", "", actions::addReference);
        MenuButton menu =
                new MenuButton("", null, Controls.menuItem("Choose a corpus…", "", actions::chooseCorpus), reference);
        menu.setMnemonicParsing(false);
        model.listingProperty().map(Listing::corpus).subscribe(corpus -> {
            menu.setText("Corpus: " + corpus.map(CorpusChoice::readable).orElse("none"));
            reference.setDisable(corpus.isEmpty());
        });
        return Controls.named(menu, "corpus", "Corpus");
    }

    private Button decisionButton(String name, Decision decision) {
        Button button = Controls.button(name, () -> {
            actions.decide(table.selected(), decision);
            table.requestFocus();
        });
        ObservableList<Candidate> selected = table.getSelectionModel().getSelectedItems();
        button.disableProperty()
                .bind(Bindings.createBooleanBinding(
                        () -> selected.stream().allMatch(candidate -> candidate.decision() == decision), selected));
        return button;
    }

    private Node noCandidates() {
        return Controls.emptyState(
                Feather.LIST,
                "No candidates yet",
                "Import a CSV or TSV file with a source word, its translation and a category in each row, or type one in.",
                Controls.button("Import a glossary…", actions::importGlossary, Styles.ACCENT),
                Controls.button("Type in an entry…", form::open));
    }

    private void reveal(Candidate candidate) {
        search.clear();
        filter.setValue(CandidateFilter.ALL);
        table.reveal(candidate);
    }
}
