package org.pairwright.app.gui.review;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.beans.property.BooleanProperty;
import javafx.collections.FXCollections;
import javafx.scene.Node;
import javafx.scene.control.ComboBox;
import javafx.scene.control.ToggleButton;
import javafx.scene.layout.StackPane;
import org.pairwright.app.gui.controls.Controls;
import org.pairwright.app.gui.sentences.JudgingPane;
import org.pairwright.app.gui.sentences.SentenceList;
import org.pairwright.app.gui.session.Session;
import org.pairwright.app.gui.session.TracedCandidate;
import org.pairwright.learn.review.Judgements;
import org.pairwright.pair.effect.SentenceChange;

/** Changed sentences, as a list or one by one for judging. */
final class ChangesPane extends StackPane {
    /** The order of the list. */
    enum Order {
        EXTREMES("Worst and best"),
        BEST("Best first"),
        WORST("Worst first");

        private final String label;

        Order(String label) {
            this.label = label;
        }

        /** The changes come with the best first. */
        List<SentenceChange> of(List<SentenceChange> changes) {
            List<SentenceChange> worstFirst = new ArrayList<>(changes);
            Collections.reverse(worstFirst);
            return switch (this) {
                case BEST -> changes;
                case WORST -> worstFirst;
                case EXTREMES ->
                    byTurns(
                            worstFirst.stream().filter(SentenceChange::isWorse).toList(),
                            changes.stream().filter(change -> !change.isWorse()).toList());
            };
        }

        private static List<SentenceChange> byTurns(List<SentenceChange> one, List<SentenceChange> other) {
            return IntStream.range(0, Math.max(one.size(), other.size()))
                    .boxed()
                    .flatMap(i -> Stream.of(one, other)
                            .filter(list -> i < list.size())
                            .map(list -> list.get(i)))
                    .toList();
        }
    }

    private final SentenceList list;
    private final JudgingPane judging;
    private final ComboBox<Order> order = Controls.named(
            new ComboBox<>(FXCollections.observableArrayList(Order.values())),
            "sentence-order",
            "Order of the sentences");
    private final ToggleButton judge = new ToggleButton("Judge");
    private Runnable redraw = () -> {};

    ChangesPane(Session session) {
        list = Controls.named(new SentenceList(session, false), "sentences", "Changed sentences");
        judging = new JudgingPane(session);
        order.setConverter(Controls.converter(each -> each.label));
        order.setValue(Order.EXTREMES);
        order.setMinWidth(USE_PREF_SIZE);
        order.valueProperty().subscribe(() -> redraw.run());
        judge.setMinWidth(USE_PREF_SIZE);
        judge.setTooltip(
                Controls.tooltip("Say which translations are really better, since one reference misses some (J)"));
        getChildren()
                .addAll(
                        Controls.shownWhen(list, judge.selectedProperty().not()),
                        Controls.shownWhen(judging, judge.selectedProperty()));
        Controls.shownWhen(order, judge.selectedProperty().not());
        judge.selectedProperty().subscribe((was, now) -> {
            redraw.run();
            enter();
        });
    }

    List<Node> controls() {
        return List.of(order, judge);
    }

    JudgingPane judging() {
        return judging;
    }

    BooleanProperty judgesProperty() {
        return judge.selectedProperty();
    }

    /** Takes the keyboard. */
    void enter() {
        if (judge.isSelected()) {
            judging.requestFocus();
        } else {
            list.requestFocus();
            list.getSelectionModel().select(Math.max(0, list.getSelectionModel().getSelectedIndex()));
        }
    }

    /** {@code otherwise} says why there are none. */
    void show(
            List<SentenceChange> changes,
            String otherwise,
            Judgements judgements,
            String subject,
            Optional<TracedCandidate> candidate) {
        list.setCandidate(candidate);
        list.setPlaceholder(Controls.paragraph(otherwise, "muted"));
        judge.setDisable(false);
        redraw = () -> {
            List<SentenceChange> ordered = order.getValue().of(changes);
            list.show(ordered);
            if (judge.isSelected()) {
                judging.show(judgements, subject, ordered, "Before", "After");
            }
        };
        redraw.run();
    }

    void showNothing(String why) {
        redraw = () -> {};
        list.show(List.of());
        judging.clear();
        list.setPlaceholder(Controls.paragraph(why, "muted"));
        judge.setSelected(false);
        judge.setDisable(true);
    }
}
