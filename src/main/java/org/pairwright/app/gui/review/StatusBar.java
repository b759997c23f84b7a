package org.pairwright.app.gui.review;

import atlantafx.base.theme.Styles;
import java.util.Optional;
import javafx.beans.binding.Bindings;
import javafx.beans.value.ObservableValue;
import javafx.scene.control.Label;
import javafx.scene.control.ProgressBar;
import javafx.scene.layout.HBox;
import org.pairwright.app.gui.controls.Controls;

/** Under the table: how the last action went, and how far measuring has come. Its height never moves the rows. */
final class StatusBar extends HBox {
    StatusBar(ReviewViewModel model, ReviewActions actions) {
        Label said = Controls.label("", "muted");
        said.textProperty()
                .bind(Bindings.createStringBinding(
                        () -> actions.busyProperty().get()
                                ? "Working…"
                                : actions.noticeProperty()
                                        .get()
                                        .filter(notice -> notice.saveAndRetry().isEmpty())
                                        .map(ReviewActions.Notice::text)
                                        .orElse(
                                                "In the table: A accepts, R rejects, U takes back. Shift or Ctrl selects several."),
                        actions.busyProperty(),
                        actions.noticeProperty()));
        Label task = Controls.label("");
        task.setMinWidth(USE_PREF_SIZE);
        ProgressBar progress = Controls.styled(new ProgressBar(0), Styles.SMALL);
        model.activityProperty().subscribe(activity -> {
            task.setText(activity.map(ReviewViewModel.Activity::task).orElse(""));
            progress.setProgress(
                    activity.map(ReviewViewModel.Activity::fraction).orElse(0.0));
        });
        ObservableValue<Boolean> measuring = model.activityProperty().map(Optional::isPresent);
        ObservableValue<Boolean> paused = Bindings.createBooleanBinding(
                () -> model.activityProperty().get().isEmpty()
                        && model.listingProperty().get().needsScoring(),
                model.activityProperty(),
                model.listingProperty());
        getChildren()
                .addAll(
                        said,
                        Controls.spacer(),
                        task,
                        Controls.shownWhen(progress, measuring),
                        Controls.shownWhen(Controls.button("Cancel", model::cancel), measuring),
                        Controls.shownWhen(Controls.button("Measure the rest", model::refresh), paused));
        getStyleClass().add("review-status");
    }
}
