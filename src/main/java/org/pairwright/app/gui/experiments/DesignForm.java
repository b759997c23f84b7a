package org.pairwright.app.gui.experiments;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import javafx.beans.InvalidationListener;
import javafx.scene.Node;
import javafx.scene.control.CheckBox;
import javafx.scene.control.Label;
import javafx.scene.control.TextField;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.VBox;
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
    private final VBox domains = Controls.styled(new VBox(), "design-domains");

    private final Label meaning =
            Controls.paragraph("Point at a strategy, or Tab to it, to see what it does.", "muted");

    DesignForm(Session session, ExperimentsViewModel model) {
        this.session = session;

        draft = model.draft();
        Label corpus = Controls.label("");
        draft.corpus.subscribe(chosen ->
                corpus.setText(chosen.map(named -> named.choice().readable()).orElse("None chosen")));
        TextField sizes = Controls.named(new TextField(), "experiment-sizes", "Corpus sizes");
        sizes.setPromptText("All, or such as 2000 10000");
        sizes.textProperty().bindBidirectional(draft.sizes);
        draft.domains.addListener((InvalidationListener) changed -> drawDomains());
        drawDomains();
        getChildren()
                .addAll(
                        title("Corpus"),
                        Controls.row(
                                corpus,
                                Controls.spacer(),
                                Controls.named(
                                        Controls.button("Choose…", this::chooseCorpus, "first-stop"),
                                        "experiment-corpus",
                                        "Choose the corpus")),
                        title("Sizes, in sentence pairs"),
                        sizes,
                        title("Test sets"),
                        domains,
                        title("Strategies"),
                        strategies(),
                        meaning);
        getStyleClass().add("design-form");
        Focus.disabledWhile(this, model.job().busyProperty());
    }

    void chooseCorpus() {
        pick(chosen -> draft.corpus.set(Optional.of(chosen)));
    }

    private void pick(Consumer<NamedCorpus> then) {
        new CorpusPicker(session).withReferences(corpus -> then.accept(NamedCorpus.of(corpus)));
    }

    private void drawDomains() {
        domains.getChildren().clear();
        if (draft.domains.isEmpty()) {
            domains.getChildren()
                    .add(Controls.paragraph("Pairs to tune and test on are held out of the corpus.", "muted"));
        }
        for (Design.Domain domain : List.copyOf(draft.domains)) {
            NamedCorpus dev = domain.dev();
            domains.getChildren()
                    .addAll(
                            Controls.row(
                                    Controls.label(domain.name()),
                                    Controls.spacer(),
                                    Controls.iconButton(
                                            Feather.X, "Remove " + domain.name(), () -> draft.domains.remove(domain))),
                            Controls.row(
                                    Controls.label(
                                            "tuned on "
                                                    + (dev == null
                                                            ? "held-out pairs"
                                                            : dev.choice().readable()),
                                            "muted"),
                                    Controls.spacer(),
                                    Controls.iconButton(
                                            Feather.EDIT_2,
                                            "Choose the pairs to tune on for " + domain.name(),
                                            () -> chooseDev(domain))));
        }
        domains.getChildren()
                .add(Controls.button(
                        "Add a test set…", () -> pick(test -> draft.domains.add(Design.Domain.of(null, test)))));
    }

    private void chooseDev(Design.Domain domain) {
        pick(dev ->
                draft.domains.set(draft.domains.indexOf(domain), new Design.Domain(domain.name(), dev, domain.test())));
    }

    private Node strategies() {
        GridPane grid = Controls.styled(new GridPane(), "design-strategies");
        List<Strategy> all = List.of(Strategy.values());
        int rows = (all.size() + 1) / 2;
        for (int i = 0; i < all.size(); i++) {
            Strategy strategy = all.get(i);
            CheckBox box =
                    Controls.named(new CheckBox(strategy.label()), "strategy-" + strategy.label(), strategy.label());
            box.setAccessibleHelp(strategy.description());
            InvalidationListener explain = changed -> {
                if (box.isHover() || box.isFocused()) {
                    meaning.setText(strategy.label() + ": " + strategy.description() + ".");
                }
            };
            box.hoverProperty().addListener(explain);
            box.focusedProperty().addListener(explain);
            box.setMinWidth(USE_PREF_SIZE);
            box.setDisable(strategy == Strategy.BASELINE);
            box.setSelected(draft.strategies.contains(strategy));
            draft.strategies.addListener(
                    (InvalidationListener) changed -> box.setSelected(draft.strategies.contains(strategy)));
            box.setOnAction(event -> {
                if (box.isSelected()) {
                    draft.strategies.add(strategy);
                } else {
                    draft.strategies.remove(strategy);
                }
            });
            grid.add(box, i / rows, i % rows);
        }
        return grid;
    }

    private static Label title(String text) {
        return Controls.label(text, "panel-title");
    }
}
