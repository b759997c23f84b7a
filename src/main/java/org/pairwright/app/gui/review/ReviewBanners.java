package org.pairwright.app.gui.review;

import atlantafx.base.theme.Styles;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import javafx.beans.property.StringProperty;
import javafx.scene.control.Button;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;
import org.pairwright.app.gui.controls.Banner;
import org.pairwright.app.gui.controls.Controls;
import org.pairwright.app.gui.sentences.JobBar;
import org.pairwright.app.gui.session.FileNames;
import org.pairwright.source.Diagnostic;

/** What the linguist has to know or settle before the review can go on. */
final class ReviewBanners extends VBox {
    private static final int PROBLEMS_SHOWN = 4;

    private final ReviewViewModel model;
    private final ActionQueue queue;
    private final Runnable chooseCorpus;
    private final Runnable learn;
    private final Runnable leave;
    private final Learning learning;
    private final Banner progress;
    private boolean offersResuming = true;

    /** {@code leave} takes the keyboard from a button that is about to go. */
    ReviewBanners(ReviewParts parts, Runnable chooseCorpus, Runnable learn, Runnable leave) {
        this.leave = leave;
        this.learn = learn;
        learning = parts.learning();
        progress = progressBanner();
        model = parts.model();
        queue = parts.queue();
        this.chooseCorpus = chooseCorpus;

        model.listingProperty().map(listing -> listing.rows().isEmpty()).subscribe(empty -> update());
        model.circumstancesProperty().subscribe(now -> update());
        learning.job().busyProperty().subscribe(busy -> {
            offersResuming = true;
            update();
        });
        learning.summaryProperty().subscribe(summary -> update());
        model.obstaclesProperty().subscribe(obstacles -> update());
        queue.noticeProperty().subscribe(notice -> update());
    }

    private void update() {
        if (isFocusWithin()) {
            leave.run();
        }
        getChildren().clear();
        List<Diagnostic> obstacles = model.obstaclesProperty().get();
        if (!obstacles.isEmpty()) {
            getChildren().add(new Banner(Banner.Tone.ERROR, "The candidates cannot be measured. " + text(obstacles)));
        }
        Circumstances now = model.circumstancesProperty().get();
        if (learning.job().busyProperty().get()) {
            getChildren().add(progress);
        } else if (now.isCutShort() && offersResuming) {
            getChildren()
                    .add(new Banner(
                            Banner.Tone.INFO,
                            "Learning was cut short. With the same pair, corpus and options it goes on from what it had measured.",
                            Controls.button(
                                    now.resumable().isPresent() ? "Resume" : "Resume…",
                                    () -> now.resumable().ifPresentOrElse(learning::start, learn),
                                    Styles.ACCENT),
                            Controls.iconButton(Feather.X, "Not now", () -> {
                                offersResuming = false;
                                update();
                            })));
        } else if (now.isKnown()
                && now.corpus().isEmpty()
                && !model.listingProperty().get().rows().isEmpty()) {
            getChildren()
                    .add(new Banner(
                            Banner.Tone.INFO,
                            "Choose a parallel corpus to see which sentences each entry makes better or worse.",
                            Controls.button("Choose a corpus…", chooseCorpus, Styles.ACCENT)));
        }
        StringProperty summary = learning.summaryProperty();
        if (!summary.get().isEmpty()) {
            getChildren().add(new Banner(Banner.Tone.INFO, summary.get(), Banner.dismiss(() -> summary.set(""))));
        }
        queue.noticeProperty().get().ifPresent(this::show);
    }

    private Banner progressBanner() {
        return new Banner(
                Banner.Tone.INFO,
                "Learning. You can work in the other views meanwhile.",
                new JobBar(learning.job(), Controls.button("Cancel", learning::cancel)));
    }

    private void show(ActionQueue.Notice notice) {
        Button dismiss = Banner.dismiss(queue::dismiss);
        if (notice.saveAndRetry().isPresent()) {
            Button retry =
                    Controls.button("Save and go on", notice.saveAndRetry().get(), Styles.ACCENT);
            getChildren().add(new Banner(Banner.Tone.WARNING, notice.text(), retry, dismiss));
        } else if (!notice.problems().isEmpty()) {
            boolean failed = notice.problems().stream().anyMatch(Diagnostic::isError);
            getChildren()
                    .add(new Banner(
                            failed ? Banner.Tone.ERROR : Banner.Tone.WARNING, text(notice.problems()), dismiss));
        }
    }

    private static String text(List<Diagnostic> problems) {
        return problems.stream()
                        .sorted(Comparator.comparing(Diagnostic::severity))
                        .limit(PROBLEMS_SHOWN)
                        .map(FileNames::placed)
                        .collect(Collectors.joining("\n"))
                + (problems.size() > PROBLEMS_SHOWN ? "\nAnd " + (problems.size() - PROBLEMS_SHOWN) + " more." : "");
    }
}
