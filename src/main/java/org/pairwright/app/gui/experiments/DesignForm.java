package org.pairwright.app.gui.experiments;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import javafx.collections.FXCollections;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.ListCell;
import javafx.scene.control.TextField;
import javafx.scene.control.cell.CheckBoxListCell;
import javafx.scene.layout.VBox;
import org.controlsfx.control.CheckListView;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.feather.Feather;
import org.pairwright.app.gui.controls.Controls;
import org.pairwright.app.gui.controls.Focus;
import org.pairwright.app.gui.sentences.CorpusPicker;
import org.pairwright.app.gui.session.Session;
import org.pairwright.learn.hybrid.Strategy;
import org.pairwright.learn.hybrid.experiment.Design;
import org.pairwright.learn.hybrid.experiment.NamedCorpus;

/** The controls that choose an experiment's corpus, sizes, test sets and strategies. */
final class DesignForm extends VBox {
    private final Session session;

    private final DesignDraft draft;
    private final VBox domains = Controls.vbox("design-domains");

    private final Label meaning =
            Controls.paragraph("Point at a strategy, or select it, to see what it does.", "muted");

    DesignForm(Session session, ExperimentsViewModel model) {
        this.session = session;

        draft = model.draft;
        Label corpus = Controls.label(draft.corpus.map(
                chosen -> chosen.map(named -> named.choice().readable()).orElse("None chosen")));
        Button choose = Controls.button("Choose…", this::chooseCorpus, "first-stop");
        Controls.named(choose, "experiment-corpus", "Choose the corpus");
        TextField sizes = Controls.field("experiment-sizes", "Corpus sizes", "All, or such as 2000 10000");
        sizes.textProperty().bindBidirectional(draft.sizes);
        draft.domains.subscribe(this::drawDomains);
        drawDomains();

        addSection("Corpus", Controls.row(corpus, Controls.spacer(), choose));
        addSection("Sizes, in sentence pairs", sizes);
        addSection("Test sets", domains);
        addSection("Strategies, beside the baseline", strategies());
        getChildren().add(meaning);
        getStyleClass().add("design-form");
        Focus.disabledWhile(this, model.job.busyProperty());
    }

    void chooseCorpus() {
        pick(chosen -> draft.corpus.set(Optional.of(chosen)));
    }

    private void pick(Consumer<NamedCorpus> then) {
        new CorpusPicker(session).withReferences(corpus -> then.accept(NamedCorpus.of(corpus)));
    }

    private void drawDomains() {
        List<Node> rows = domains.getChildren();
        rows.clear();
        if (draft.domains.isEmpty()) {
            rows.add(Controls.paragraph("Pairs to tune and test on are held out of the corpus.", "muted"));
        }
        for (Design.Domain domain : draft.domains) {
            Button remove =
                    Controls.iconButton(Feather.X, "Remove " + domain.name(), () -> draft.domains.remove(domain));
            rows.add(Controls.row(Controls.label(domain.name()), Controls.spacer(), remove));
            NamedCorpus dev = domain.dev();
            Label tuning = Controls.label(
                    "tuned on " + (dev == null ? "held-out pairs" : dev.choice().readable()), "muted");
            String name = "Choose the pairs to tune on for " + domain.name();
            rows.add(Controls.row(
                    tuning, Controls.spacer(), Controls.iconButton(Feather.EDIT_2, name, () -> chooseDev(domain))));
        }
        rows.add(Controls.button(
                "Add a test set…", () -> pick(test -> draft.domains.add(Design.Domain.of(null, test)))));
    }

    private void chooseDev(Design.Domain domain) {
        pick(dev ->
                draft.domains.set(draft.domains.indexOf(domain), new Design.Domain(domain.name(), dev, domain.test())));
    }

    private Node strategies() {
        CheckListView<Strategy> list =
                new CheckListView<>(FXCollections.observableArrayList(draft.strategies.keySet()));
        draft.strategies.forEach(
                (strategy, ticked) -> list.getItemBooleanProperty(strategy).bindBidirectional(ticked));
        list.setCellFactory(view -> {
            ListCell<Strategy> cell =
                    new CheckBoxListCell<>(list::getItemBooleanProperty, Controls.converter(Strategy::label));
            cell.graphicProperty()
                    .subscribe(box -> Optional.ofNullable(box)
                            .ifPresent(shown -> shown.accessibleTextProperty().bind(cell.textProperty())));
            cell.setOnMouseEntered(event -> explain(cell.getItem()));
            return cell;
        });
        list.getSelectionModel().selectedItemProperty().subscribe(this::explain);
        return Controls.named(list, "strategies", "Strategies");
    }

    private void explain(@Nullable Strategy strategy) {
        if (strategy != null) {
            meaning.setText(strategy.label() + ": " + strategy.description() + ".");
        }
    }

    private void addSection(String title, Node content) {
        getChildren().addAll(Controls.label(title, "panel-title"), content);
    }
}
