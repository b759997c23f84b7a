package org.pairwright.app.gui.review;

import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.pairwright.app.gui.session.Session;
import org.pairwright.engine.pipeline.RunOptions;
import org.pairwright.learn.registry.ReviewFactory;
import org.pairwright.learn.review.Review;

/** The review of the session's mode as it is at this moment. It is taken on the UI thread, and opened on a worker. */
final class Reviews {
    /** The last review that any of a series has opened. */
    private final AtomicReference<@Nullable Review> latest;

    private final Supplier<Review> open;
    private @Nullable Review opened;

    private Reviews(AtomicReference<@Nullable Review> latest, Supplier<Review> open) {
        this.latest = latest;
        this.open = open;
    }

    /** Nothing while no pair folder is open. What an earlier review has loaded is kept if it still holds. */
    static Optional<Reviews> of(Session session, Optional<Reviews> earlier) {
        String mode = session.modeProperty().get();
        RunOptions options = session.optionsProperty().get();
        Supplier<Map<Path, String>> drafts = session.drafts().texts();
        AtomicReference<@Nullable Review> latest =
                earlier.map(each -> each.latest).orElseGet(AtomicReference::new);
        return Optional.ofNullable(session.pairProperty().get())
                .filter(pair -> !pair.isInstalled())
                .map(pair -> new Reviews(latest, () -> ReviewFactory.review(pair, mode, options, drafts.get())));
    }

    synchronized Review get() {
        if (opened == null) {
            Review fresh = open.get();
            Review last = latest.get();
            opened = last == null ? fresh : fresh.after(last);
            latest.set(opened);
        }
        return opened;
    }
}
