package org.pairwright.app.gui.review;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import org.pairwright.app.gui.session.LatestWork;
import org.pairwright.app.gui.session.Session;
import org.pairwright.learn.review.Candidate;
import org.pairwright.learn.review.Preview;
import org.pairwright.pair.effect.SentenceChange;
import org.pairwright.source.Diagnostic;

/** The candidates of the open mode, kept measured while the view is in sight. Use it on the UI thread. */
final class ReviewViewModel {
    /** Long work under way, and the part of it that is done. */
    record Activity(String task, double fraction) {}

    /** What the selected candidate changes, in the corpus and in the files. */
    record Details(Candidate candidate, List<SentenceChange> changes, Preview preview) {}

    private static final Preview AWAITED = Preview.of("Working out the entry…");

    private final Session session;
    private final LatestWork listingWork;
    private final LatestWork scoring;
    private final LatestWork detailing;
    private final LatestWork previewing;
    private final ObjectProperty<Listing> listing = new SimpleObjectProperty<>(Listing.EMPTY);
    private final ObjectProperty<Optional<Activity>> activity = new SimpleObjectProperty<>(Optional.empty());
    private final ObjectProperty<Optional<Details>> details = new SimpleObjectProperty<>(Optional.empty());
    private final ObjectProperty<List<Diagnostic>> obstacles = new SimpleObjectProperty<>(List.of());
    private Optional<Reviews> reviews = Optional.empty();
    private boolean isShown;

    ReviewViewModel(Session session) {
        this.session = session;
        listingWork = new LatestWork(session.threads());
        scoring = new LatestWork(session.threads());
        detailing = new LatestWork(session.threads());
        previewing = new LatestWork(session.threads());
        session.loadedProperty().addListener((property, was, now) -> {
            if (now == null) {
                listing.set(Listing.EMPTY);
            }
            pairChanged();
        });
    }

    ReadOnlyObjectProperty<Listing> listingProperty() {
        return listing;
    }

    ReadOnlyObjectProperty<Optional<Activity>> activityProperty() {
        return activity;
    }

    ReadOnlyObjectProperty<Optional<Details>> detailsProperty() {
        return details;
    }

    /** Why the candidates cannot be listed or measured just now. */
    ReadOnlyObjectProperty<List<Diagnostic>> obstaclesProperty() {
        return obstacles;
    }

    /** Out of sight it does no work, so typing a rule never waits for a corpus. */
    void setShown(boolean shown) {
        isShown = shown;
        refresh();
    }

    void pairChanged() {
        reviews = session.loadedProperty().get() == null ? Optional.empty() : Reviews.of(session);
        refresh();
    }

    /** Reads the store again, then measures what is out of date. */
    void refresh() {
        stop();
        obstacles.set(List.of());
        list(now -> {
            if (listing.get().needsScoring()) {
                score(now);
            }
        });
    }

    /** Keeps the scores that are done. */
    void cancel() {
        stop();
        list(now -> {});
    }

    void select(Optional<Candidate> selected) {
        if (selected.isEmpty() || reviews.isEmpty()) {
            detailing.cancel();
            details.set(Optional.empty());
            return;
        }
        Candidate candidate = selected.get();
        Reviews now = reviews.get();
        detailing.submit(() -> now.get().changes(candidate), changes -> show(now, candidate, changes), obstacles::set);
    }

    /** The sentences are stored, so they need not wait for the dictionaries. */
    private void show(Reviews now, Candidate candidate, List<SentenceChange> changes) {
        Details shown = new Details(candidate, changes, AWAITED);
        details.set(Optional.of(shown));
        previewing.submit(
                () -> now.get().preview(candidate),
                preview -> {
                    if (details.get().equals(Optional.of(shown))) {
                        details.set(Optional.of(new Details(candidate, changes, preview)));
                    }
                },
                obstacles::set);
    }

    private void stop() {
        scoring.cancel();
        listingWork.cancel();
        activity.set(Optional.empty());
    }

    private void list(Consumer<Reviews> then) {
        reviews.filter(now -> isShown)
                .ifPresent(now -> listingWork.submit(
                        () -> {
                            now.get().importOffered();
                            return Listing.of(now.get());
                        },
                        found -> {
                            listing.set(found);
                            then.accept(now);
                        },
                        obstacles::set));
    }

    private void score(Reviews now) {
        activity.set(Optional.of(new Activity("Reading the dictionaries", 0)));
        scoring.submit(
                () -> {
                    now.get().score(this::showProgress);
                    return Listing.of(now.get());
                },
                found -> {
                    activity.set(Optional.empty());
                    listing.set(found);
                },
                failure -> {
                    activity.set(Optional.empty());
                    obstacles.set(failure);
                });
    }

    private void showProgress(String task, int done, int total) {
        session.threads()
                .ui()
                .execute(() -> activity.set(activity.get().map(underWay -> new Activity(task, (double) done / total))));
    }
}
