package org.pairwright.app.gui.review;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.ReadOnlyBooleanProperty;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleObjectProperty;
import org.pairwright.app.gui.session.Job;
import org.pairwright.app.gui.session.Session;
import org.pairwright.app.gui.session.Signal;
import org.pairwright.learn.review.Candidate;
import org.pairwright.learn.review.Decision;
import org.pairwright.learn.table.CandidateRow;
import org.pairwright.learn.table.Listing;
import org.pairwright.source.Diagnostic;

/** The candidates of the open mode, kept in step with the store while the view is in sight. Use it on the UI thread. */
final class ReviewViewModel {
    private record Loaded(String stamp, Listing listing, Circumstances circumstances) {}

    private final Session session;
    private final Job loading;
    private final Job checking;
    private final Job remarking;
    private final Job watching;
    private final ObjectProperty<Listing> listing = new SimpleObjectProperty<>(Listing.EMPTY);
    private final ObjectProperty<Circumstances> circumstances = new SimpleObjectProperty<>(Circumstances.UNKNOWN);
    private final ObjectProperty<List<Diagnostic>> obstacles = new SimpleObjectProperty<>(List.of());
    private final BooleanProperty shown = new SimpleBooleanProperty();
    private final Signal<Listing> replaced = new Signal<>();
    private final Signal<Session> closed = new Signal<>();

    /** Decisions show at once, before they are carried out. */
    private final Map<Long, Decision> promised = new HashMap<>();

    /** What has changed since the load that is under way began. */
    private final Map<Long, Candidate> newer = new HashMap<>();

    private Listing stored = Listing.EMPTY;
    private Optional<Reviews> reviews = Optional.empty();
    private boolean awaitsReplacement;

    /** Of the files that the listing shows. */
    private String stamp = "";

    ReviewViewModel(Session session) {
        this.session = session;
        loading = session.newJob();
        checking = session.newJob();
        remarking = session.newJob();
        watching = session.newJob();
        session.pairProperty().subscribe(this::close);
        session.modeProperty().subscribe(this::close);
        session.loadedProperty().subscribe(loaded -> pairChanged());
        session.signals().corpusAttached().listen(corpus -> pairChanged());
    }

    ReadOnlyObjectProperty<Listing> listingProperty() {
        return listing;
    }

    ReadOnlyObjectProperty<Circumstances> circumstancesProperty() {
        return circumstances;
    }

    /** Why the candidates cannot be listed or measured just now. */
    ObjectProperty<List<Diagnostic>> obstaclesProperty() {
        return obstacles;
    }

    /** Whether the circumstances may be about to change. */
    ReadOnlyBooleanProperty checkingProperty() {
        return checking.busyProperty();
    }

    ReadOnlyBooleanProperty shownProperty() {
        return shown;
    }

    /** Tells that candidates have come or gone. Other changes leave the rows where they are. */
    Signal<Listing> replaced() {
        return replaced;
    }

    /** Tells that the pair or the mode is another one now. */
    Signal<Session> closed() {
        return closed;
    }

    /** Empty while the view is out of sight, so that typing a rule never waits for a corpus. */
    Optional<Reviews> reviews() {
        return reviews.filter(now -> shown.get());
    }

    Optional<Candidate> find(long id) {
        return listing.get().find(id).map(CandidateRow::candidate);
    }

    void setShown(boolean isShown) {
        shown.set(isShown);
        if (isShown) {
            // Its decision may be about to change.
            session.tracedCandidateProperty().set(Optional.empty());
        }
        reload();
    }

    void pairChanged() {
        reviews = session.loadedProperty().get() == null ? Optional.empty() : Reviews.of(session, reviews);
        obstacles.set(List.of());
        if (circumstances.get().isKnown() && !loading.busyProperty().get()) {
            reviews()
                    .ifPresent(now ->
                            checking.submit(() -> Circumstances.of(now.get()), circumstances::set, obstacles::set));
        } else {
            reload();
        }
    }

    /** Reads the store again, and puts the rows in order even if they are the same ones. */
    void replace() {
        awaitsReplacement = true;
        reload();
    }

    void reload() {
        reviews().ifPresent(now -> {
            checking.cancel();
            loading.submit(
                    () -> {
                        now.get().importOffered();
                        return new Loaded(
                                now.get().store().stamp(), Listing.of(now.get()), Circumstances.of(now.get()));
                    },
                    this::show,
                    obstacles::set);
        });
    }

    /** Reads everything again if a checkout, a pull, an editor or a command has changed the files. */
    void followFiles() {
        String known = stamp;
        reviews()
                .filter(now -> !loading.isBusy() && promised.isEmpty())
                .ifPresent(now -> watching.submit(
                        () -> now.get().store().stamp(),
                        found -> {
                            if (!found.equals(known) && known.equals(stamp) && promised.isEmpty()) {
                                stamp = found;
                                session.filesChanged();
                                pairChanged();
                                reload();
                            }
                        },
                        unreadable -> {}));
    }

    /** The files are as this window has just left them. */
    void wrote(String now) {
        stamp = now;
    }

    /** Reads the judgements and the gold list again. */
    void reloadRemarks() {
        reviews()
                .ifPresent(now -> remarking.submit(
                        () -> Listing.Remarks.of(now.get()), remarks -> publish(stored.with(remarks)), obstacles::set));
    }

    void promise(Map<Long, Decision> decisions) {
        promised.putAll(decisions);
        publish(stored);
    }

    /** The promises have been kept or broken, and the store now holds these. */
    void settle(Set<Long> ids, List<Candidate> changed) {
        ids.forEach(promised::remove);
        update(changed);
    }

    /** Takes their scores alone, since a decision may have overtaken the measuring. */
    void measured(List<Candidate> candidates) {
        update(candidates.stream()
                .flatMap(each ->
                        stored.find(each.id()).map(row -> row.candidate().measuredAs(each)).stream())
                .toList());
    }

    private void update(List<Candidate> changed) {
        if (loading.busyProperty().get()) {
            changed.forEach(candidate -> newer.put(candidate.id(), candidate));
        }
        publish(stored.with(changed));
    }

    private void show(Loaded loaded) {
        boolean isOther = awaitsReplacement || !loaded.listing().hasTheRowsOf(stored);
        awaitsReplacement = false;
        stamp = loaded.stamp();
        publish(loaded.listing().with(newer.values()));
        newer.clear();
        circumstances.set(loaded.circumstances());
        if (isOther) {
            replaced.send(listing.get());
        }
    }

    private void publish(Listing other) {
        stored = other;
        listing.set(promised.isEmpty() ? stored : stored.deciding(promised));
    }

    private void close() {
        List.of(loading, checking, remarking, watching).forEach(Job::cancel);
        reviews = Optional.empty();
        promised.clear();
        newer.clear();
        closed.send(session);
        circumstances.set(Circumstances.UNKNOWN);
        publish(Listing.EMPTY);
        replaced.send(Listing.EMPTY);
    }
}
