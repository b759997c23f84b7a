package org.pairwright.app.gui.review;

import java.util.function.Consumer;
import org.pairwright.app.gui.session.Session;

/** The view models of the Review view, joined up. */
record ReviewParts(
        ReviewViewModel model,
        Arrangement arrangement,
        Measuring measuring,
        ActionQueue queue,
        Deciding deciding,
        ReviewActions actions,
        DetailsViewModel details,
        GoldViewModel gold,
        Learning learning) {
    /** {@code saveAll} saves the editor's files, and then goes on. */
    static ReviewParts of(Session session, Consumer<Runnable> saveAll) {
        ReviewViewModel model = new ReviewViewModel(session);
        Arrangement arrangement = new Arrangement(session, model);
        Measuring measuring = new Measuring(session.threads(), model);
        ActionQueue queue = new ActionQueue(session, model);
        Deciding deciding = new Deciding(session, model, queue, saveAll);
        measuring.holdWhile(queue.busyProperty());
        measuring.holdWhile(model.checkingProperty());
        return new ReviewParts(
                model,
                arrangement,
                measuring,
                queue,
                deciding,
                new ReviewActions(session, model, queue, deciding, measuring, arrangement),
                new DetailsViewModel(session.threads(), model),
                new GoldViewModel(session, model, queue, arrangement),
                new Learning(session, model, queue, arrangement, measuring));
    }
}
