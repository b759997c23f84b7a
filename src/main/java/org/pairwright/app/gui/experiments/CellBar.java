package org.pairwright.app.gui.experiments;

import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.scene.control.Button;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.pairwright.app.gui.controls.Controls;
import org.pairwright.app.gui.session.Session;
import org.pairwright.learn.hybrid.PhraseOrigin;
import org.pairwright.learn.hybrid.Strategy;
import org.pairwright.learn.hybrid.experiment.Cell;
import org.pairwright.source.Quantity;

/** The picked cell in words, and what can be done with its system. */
final class CellBar extends HBox {
    private static final int PREFERENCES_NAMED = 12;

    private final Session session;
    private final ExperimentsViewModel model;

    CellBar(Session session, ExperimentsViewModel model) {
        this.session = session;
        this.model = model;
        Controls.styled(Controls.named(this, "cell-bar", "The picked system"), "cell-bar");
        setMinHeight(USE_PREF_SIZE);
        managedProperty().bind(visibleProperty());
        model.chosen.subscribe(this::show);
    }

    private void show(Optional<Cell> chosen) {
        setVisible(chosen.isPresent());
        chosen.ifPresent(cell -> {
            VBox words = new VBox(
                    Controls.label(cell.name() + " pairs, on " + cell.domain(), "strong"),
                    Controls.paragraph(margins(cell), "muted"),
                    Controls.paragraph(origins(cell), "muted"));

            Button use = Controls.button("Show in the workbench", () -> model.showInWorkbench(cell));
            Controls.withTooltip(use, "Keeps this system as a model, and shows its translation under the rules'.");
            VBox actions = Controls.vbox("cell-actions", use);
            if (!cell.preferences().isEmpty() && !session.isReadOnly()) {
                actions.getChildren().add(offer(cell));
            }
            actions.disableProperty().bind(model.job.busyProperty());
            getChildren().setAll(Controls.wide(words), actions);
        });
    }

    private Button offer(Cell cell) {
        Button offer = Controls.button(
                "Offer " + Quantity.of(cell.preferences().size(), "phrase") + " in Review",
                () -> model.offerInReview(cell));
        offer.setId("offer-phrases");
        Controls.withTooltip(
                offer,
                cell.preferences().stream()
                        .limit(PREFERENCES_NAMED)
                        .map(each -> each.source() + " = " + each.target() + ", not " + each.passedOver() + " ("
                                + each.times() + " times)")
                        .collect(Collectors.joining(
                                "\n", "Corpus phrases that it keeps preferring to the pair's:\n", "")));
        return offer;
    }

    private static String margins(Cell cell) {
        boolean hasBaseline = cell.strategy() != Strategy.BASELINE && cell.size() > 0;
        return String.format(Locale.ROOT, "%.2f BLEU: ", cell.bleu())
                + (hasBaseline ? margin(cell.overBaseline(), "the baseline") + ", " : "")
                + margin(cell.overRules(), "the rules") + ".";
    }

    private static String margin(Cell.Margin margin, String other) {
        return String.format(Locale.ROOT, "%+.2f on %s (p = %.3f)", margin.gain(), other, margin.p());
    }

    private static String origins(Cell cell) {
        return Stream.of(PhraseOrigin.values())
                .filter(cell.phrases()::containsKey)
                .map(origin ->
                        String.format(Locale.ROOT, "%s %.1f%%", origin.label(), 100 * cell.shareOf(origin::equals)))
                .collect(Collectors.joining(", ", "Phrases: ", "."));
    }
}
