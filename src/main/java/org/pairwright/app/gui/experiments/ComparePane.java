package org.pairwright.app.gui.experiments;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import javafx.beans.value.ObservableValue;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Label;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.VBox;
import org.pairwright.app.gui.controls.Controls;
import org.pairwright.app.gui.sentences.JudgingPane;
import org.pairwright.app.gui.session.Job;
import org.pairwright.app.gui.session.Session;
import org.pairwright.learn.hybrid.experiment.Cell;
import org.pairwright.learn.hybrid.experiment.Comparison;
import org.pairwright.learn.hybrid.experiment.Results;
import org.pairwright.learn.hybrid.experiment.TestText;
import org.pairwright.learn.review.Judgements;
import org.pairwright.source.Quantity;

/** Any two systems' translations of a test set, to be read and judged a sentence at a time. */
final class ComparePane extends VBox {
    private final ExperimentsViewModel model;
    private final ComboBox<String> domain = Controls.named(new ComboBox<>(), "compare-test", "Test set");
    private final ComboBox<String> first = Controls.named(new ComboBox<>(), "compare-first", "First system");
    private final ComboBox<String> second = Controls.named(new ComboBox<>(), "compare-second", "Second system");
    private final Label summary = Controls.named(Controls.label("", "muted"), "compare-summary", "Difference");
    private final JudgingPane judging;
    private final Job work;
    private final ObservableValue<Boolean> inSight;
    /** What the judge has before them, which must not start afresh whenever another cell is finished. */
    private List<Object> shown = List.of();

    private boolean filling;

    ComparePane(Session session, ExperimentsViewModel model, ObservableValue<Boolean> inSight) {
        this.model = model;
        this.inSight = inSight;
        judging = new JudgingPane(session);
        work = session.newJob();
        summary.visibleProperty().bind(judging.blindProperty().not());
        FlowPane bar = new FlowPane(first, Controls.label("against"), second, Controls.label("on"), domain, summary);
        bar.setMinHeight(USE_PREF_SIZE);
        getStyleClass().add("compare");

        getChildren().addAll(Controls.styled(bar, "action-bar", "compare-bar"), Controls.tall(judging));
        List.of(domain, first, second).forEach(box -> box.valueProperty().subscribe(value -> update()));
        model.results.subscribe(results -> results.ifPresentOrElse(now -> update(), this::clear));
        inSight.subscribe(now -> update());
    }

    private void clear() {
        work.cancel();
        shown = List.of();
        judging.clear();
    }

    private void update() {
        if (!filling && inSight.getValue()) {
            filling = true;
            model.results.get().filter(results -> !results.texts().isEmpty()).ifPresent(this::fill);
            filling = false;
        }
    }

    private void fill(Results results) {
        List<String> domains = results.texts().stream().map(TestText::domain).toList();
        Optional<Cell> chosen = model.chosen.get();
        TestText text = results.text(
                        offer(domain, domains, chosen.map(Cell::domain).orElse("")))
                .orElseThrow();
        Map<String, List<String>> systems = Comparison.systems(results, text);
        List<String> names = List.copyOf(systems.keySet());
        String one = offer(first, names, "");
        String other = offer(second, names, chosen.map(Cell::name).orElse(""));
        List<String> before = systems.getOrDefault(one, text.rules());
        List<String> after = systems.getOrDefault(other, text.rules());
        if (!shown.equals(List.of(one, other, before, after))) {
            shown = List.of(one, other, before, after);
            work.submit(() -> Comparison.of(text, before, after), found -> show(found, one, other));
        }
    }

    private void show(Comparison comparison, String one, String other) {
        summary.setText(String.format(
                Locale.ROOT,
                "%s differ; %+.2f BLEU for the second, p = %.3f",
                Quantity.of(comparison.changes().size(), "sentence"),
                comparison.margin().gain(),
                comparison.margin().p()));
        Judgements store = Judgements.in(model.folder().orElseThrow().path());
        judging.show(store, one + " against " + other, comparison.changes(), one, other);
    }

    /** Gives the choice, which stays as it was if it can. */
    private static String offer(ComboBox<String> box, List<String> choices, String wanted) {
        String was = box.getValue();
        if (!box.getItems().equals(choices)) {
            box.getItems().setAll(choices);
        }
        box.setValue(was != null && choices.contains(was) ? was : choices.contains(wanted) ? wanted : choices.get(0));
        return box.getValue();
    }
}
