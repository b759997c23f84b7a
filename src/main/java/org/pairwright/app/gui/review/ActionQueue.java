package org.pairwright.app.gui.review;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.ReadOnlyBooleanProperty;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleObjectProperty;
import org.pairwright.app.gui.session.Session;
import org.pairwright.learn.review.Review;
import org.pairwright.pair.SharedFiles;
import org.pairwright.source.Diagnostic;

/** Runs what changes a review, one piece after another, and tells how it went. Use it on the UI thread. */
final class ActionQueue {
    /** How the last action went. It has a retry where unsaved edits stopped it. */
    record Notice(String text, List<Diagnostic> problems, Optional<Runnable> saveAndRetry) {
        static Notice of(String text) {
            return of(text, List.of());
        }

        static Notice of(String text, List<Diagnostic> problems) {
            return new Notice(text, problems, Optional.empty());
        }
    }

    private final Session session;
    private final ReviewViewModel model;
    private final Deque<Runnable> queue = new ArrayDeque<>();
    private final BooleanProperty busy = new SimpleBooleanProperty();
    private final ObjectProperty<Optional<Notice>> notice = new SimpleObjectProperty<>(Optional.empty());
    private int closings;

    ActionQueue(Session session, ReviewViewModel model) {
        this.session = session;
        this.model = model;
        model.closed().listen(other -> {
            closings++;
            dismiss();
        });
    }

    ReadOnlyObjectProperty<Optional<Notice>> noticeProperty() {
        return notice;
    }

    ReadOnlyBooleanProperty busyProperty() {
        return busy;
    }

    void tell(Notice news) {
        notice.set(Optional.of(news));
    }

    void dismiss() {
        notice.set(Optional.empty());
    }

    <T> void perform(Function<Review, T> work, Function<T, Notice> outcome) {
        perform(work, outcome, () -> {});
    }

    /** The work keeps to the pair and mode that were open when it was asked for. It is never interrupted. */
    <T> void perform(Function<Review, T> work, Function<T, Notice> outcome, Runnable failed) {
        int asked = closings;
        Reviews.of(session, model.reviews()).ifPresent(now -> {
            queue.add(() -> attempt(() -> work.apply(now.get()), outcome, failed, asked));
            if (!busy.get()) {
                startNext();
            }
        });
    }

    /** Work that would write outside the pair's folder is done again once the user has agreed. */
    private <T> void attempt(Supplier<T> work, Function<T, Notice> outcome, Runnable failed, int asked) {
        Consumer<Notice> giveUp = why -> {
            if (asked == closings) {
                failed.run();
            }
            finish(Optional.of(why));
        };
        session.threads()
                .<Runnable>run(
                        () -> {
                            try {
                                T result = work.get();
                                return () -> finish(
                                        asked == closings ? Optional.of(outcome.apply(result)) : Optional.empty());
                            } catch (SharedFiles.NotAllowed refusal) {
                                return () -> {
                                    if (asked == closings && session.mayWrite(refusal.files())) {
                                        attempt(work, outcome, failed, asked);
                                    } else {
                                        giveUp.accept(Notice.of("Nothing was written."));
                                    }
                                };
                            }
                        },
                        Runnable::run,
                        failure -> giveUp.accept(Notice.of("", failure)));
    }

    private void finish(Optional<Notice> outcome) {
        notice.set(outcome);
        startNext();
    }

    private void startNext() {
        busy.set(!queue.isEmpty());
        Optional.ofNullable(queue.poll()).ifPresent(Runnable::run);
    }
}
