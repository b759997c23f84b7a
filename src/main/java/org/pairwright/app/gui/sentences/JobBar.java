package org.pairwright.app.gui.sentences;

import javafx.beans.binding.Bindings;
import javafx.scene.control.Button;
import org.controlsfx.control.StatusBar;
import org.pairwright.app.gui.controls.Controls;
import org.pairwright.app.gui.session.Job;

/** How far a job has come, and the button that stops it. It shows only while the job runs. */
public final class JobBar extends StatusBar {
    public JobBar(Job job, Button stop) {
        textProperty().bind(job.taskProperty());
        // An indeterminate bar would go on animating out of sight.
        progressProperty()
                .bind(Bindings.when(job.busyProperty())
                        .then(job.fractionProperty())
                        .otherwise(0));
        getRightItems().add(stop);
        setFocusTraversable(false);
        Controls.styled(Controls.shownWhen(this, job.busyProperty()), "job-bar");
    }
}
