package org.pairwright.app.gui.sentences;

import atlantafx.base.theme.Styles;
import javafx.beans.binding.Bindings;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.ProgressBar;
import javafx.scene.layout.HBox;
import org.pairwright.app.gui.controls.Controls;
import org.pairwright.app.gui.session.Job;

/** How far a job has come, and the button that stops it. It shows only while the job runs. */
public final class JobBar extends HBox {
    public JobBar(Job job, Button stop) {
        Label task = Controls.label("", "muted");
        task.textProperty().bind(job.taskProperty());
        ProgressBar bar = Controls.whole(Controls.styled(new ProgressBar(0), Styles.SMALL));
        // An indeterminate bar would go on animating out of sight.
        bar.progressProperty()
                .bind(Bindings.when(job.busyProperty())
                        .then(job.fractionProperty())
                        .otherwise(0));

        getChildren().addAll(task, bar, stop);
        Controls.styled(Controls.shownWhen(this, job.busyProperty()), "job-bar");
    }
}
