package org.pairwright.app.gui.review;

import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.pairwright.app.gui.session.Session;
import org.pairwright.engine.pipeline.RunOptions;
import org.pairwright.learn.desk.Desk;
import org.pairwright.learn.review.Review;

/** The review of the session's mode as it is at this moment. It is taken on the UI thread, and opened on a worker. */
final class Reviews {
    private final Supplier<Review> open;
    private @Nullable Review opened;

    private Reviews(Supplier<Review> open) {
        this.open = open;
    }

    /** Nothing while no pair folder is open. */
    static Optional<Reviews> of(Session session) {
        String mode = session.modeProperty().get();
        RunOptions options = session.optionsProperty().get();
        Supplier<Map<Path, String>> drafts = session.drafts();
        return Optional.ofNullable(session.pairProperty().get())
                .filter(pair -> !pair.isInstalled())
                .map(pair -> new Reviews(() -> Desk.review(pair, mode, options, drafts.get())));
    }

    synchronized Review get() {
        if (opened == null) {
            opened = open.get();
        }
        return opened;
    }
}
