package org.pairwright.app.gui.review;

import atlantafx.base.theme.Styles;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import javafx.beans.binding.Bindings;
import javafx.collections.ObservableList;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import org.kordamp.ikonli.feather.Feather;
import org.pairwright.app.gui.controls.Controls;
import org.pairwright.app.gui.controls.Hover;
import org.pairwright.app.gui.sentences.JobBar;
import org.pairwright.learn.review.Candidate;
import org.pairwright.learn.review.Decision;
import org.pairwright.learn.table.CandidateRow;

/** Under the table: the decisions, how the last one went, and what all of them come to. Its height never moves the rows. */
final class DecisionBar extends HBox {
    private static final String HINT = "A accepts, R rejects, N adds a note, M shows more.";

    DecisionBar(ReviewParts parts, RowCommands commands, CandidateTable table) {
        getChildren()
                .addAll(
                        Controls.styled(decision("Accept", Decision.ACCEPTED, parts, commands, table), Styles.ACCENT),
                        decision("Reject", Decision.REJECTED, parts, commands, table),
                        decision("Unsure", Decision.UNSURE, parts, commands, table),
                        decision("Take back", Decision.PENDING, parts, commands, table),
                        edit(commands, table),
                        undo(parts, commands),
                        recommended(parts),
                        notice(parts.queue()),
                        Controls.spacer(),
                        progress(parts.measuring()),
                        measureAll(parts.measuring()));
        getStyleClass().add("review-status");
    }

    private static Button decision(
            String name, Decision decision, ReviewParts parts, RowCommands commands, CandidateTable table) {
        Button button = Controls.button(name, () -> commands.decide(decision));
        ObservableList<Integer> selected = table.getSelectionModel().getSelectedIndices();
        button.disableProperty()
                .bind(Bindings.createBooleanBinding(
                        () -> selected.size() <= 1
                                && table.selected().stream()
                                        .allMatch(each -> each.decision() == decision && !each.isDisputed()),
                        selected,
                        table.currentProperty(),
                        parts.model().listingProperty()));
        return button;
    }

    private static Button edit(RowCommands commands, CandidateTable table) {
        Button button = Controls.iconButton(Feather.EDIT_2, "Edit the candidate (E)", commands::edit);
        button.disableProperty().bind(table.currentProperty().map(Optional::isEmpty));
        return button;
    }

    private static Button undo(ReviewParts parts, RowCommands commands) {
        Button button = Controls.iconButton(Feather.CORNER_UP_LEFT, "Undo the last decision (Ctrl+Z)", commands::undo);
        button.disableProperty().bind(parts.deciding().hasNothingToUndo());
        return button;
    }

    /** Of the rows that are shown. */
    private static Button recommended(ReviewParts parts) {
        Supplier<List<Candidate>> recommended = () -> parts.arrangement().rows().stream()
                .map(CandidateRow::candidate)
                .filter(each -> each.decision() == Decision.PENDING && each.isRecommended())
                .toList();
        Button button = Controls.button(
                "",
                () -> parts.measuring()
                        .afterMeasuring(recommended.get(), measured -> acceptRecommended(measured, parts)));
        Runnable count = () -> {
            int size = recommended.get().size();
            button.setText("Accept recommended (" + Controls.number(size) + ")");
            button.setDisable(size == 0);
        };
        parts.model().listingProperty().subscribe(listing -> count.run());
        parts.arrangement().arrangedProperty().subscribe(arranged -> count.run());
        return button;
    }

    private static void acceptRecommended(List<Candidate> measured, ReviewParts parts) {
        List<Candidate> still = measured.stream()
                .filter(each -> each.decision() == Decision.PENDING && each.isRecommended())
                .toList();
        if (still.isEmpty()) {
            parts.queue().tell(ActionQueue.Notice.of("Measured again, none of them is recommended. Nothing changed."));
        }
        parts.deciding().decide(still, Decision.ACCEPTED);
    }

    private static Label notice(ActionQueue queue) {
        Label said = Controls.label("", "muted");
        said.textProperty()
                .bind(Bindings.createStringBinding(
                        () -> queue.busyProperty().get()
                                ? "Working…"
                                : queue.noticeProperty()
                                        .get()
                                        .filter(notice -> notice.saveAndRetry().isEmpty())
                                        .map(ActionQueue.Notice::text)
                                        .orElse(HINT),
                        queue.busyProperty(),
                        queue.noticeProperty()));
        Hover.explain(said, said::getText);
        return said;
    }

    /** Its bar shows one step of the work, so it also tells how much is left. */
    private static Node progress(Measuring measuring) {
        JobBar bar = new JobBar(measuring.job(), Controls.iconButton(Feather.X, "Stop measuring", measuring::cancel));
        bar.textProperty()
                .bind(measuring.waitingProperty().map(count -> Controls.number(count.intValue()) + " to measure"));

        bar.setMinWidth(USE_PREF_SIZE);
        Hover.explain(bar, measuring.job().taskProperty()::get);
        return bar;
    }

    private static Button measureAll(Measuring measuring) {
        Button button = Controls.button("", measuring::measureAll, Styles.FLAT);
        button.setTooltip(Controls.tooltip(
                "These scores are missing or out of date. Rows are measured as they come into sight."));
        button.textProperty()
                .bind(measuring
                        .waitingProperty()
                        .map(count -> "Measure " + Controls.number(count.intValue()) + " more"));
        return Controls.shownWhen(
                button,
                measuring
                        .waitingProperty()
                        .greaterThan(0)
                        .and(measuring.job().busyProperty().not()));
    }
}
