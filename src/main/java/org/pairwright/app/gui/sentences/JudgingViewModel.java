package org.pairwright.app.gui.sentences;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.Executors;
import java.util.stream.IntStream;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.IntegerProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleIntegerProperty;
import org.pairwright.app.gui.session.Job;
import org.pairwright.app.gui.session.Session;
import org.pairwright.app.gui.session.Signal;
import org.pairwright.learn.review.Blinding;
import org.pairwright.learn.review.Judgement;
import org.pairwright.learn.review.Judgement.Cause;
import org.pairwright.learn.review.Judgement.Outcome;
import org.pairwright.learn.review.JudgementCounts;
import org.pairwright.learn.review.Judgements;
import org.pairwright.pair.effect.SentenceChange;

/** Goes through pairs of translations, and keeps what is said of each. Use it on the UI thread. */
final class JudgingViewModel {
    private final Session session;
    final Signal<JudgementCounts> saved = new Signal<>();
    private final Job loading;
    final BooleanProperty blind = new SimpleBooleanProperty();
    /** Changes whenever anything else here does. */
    final IntegerProperty revision = new SimpleIntegerProperty();

    private final Deque<Runnable> unsaved = new ArrayDeque<>();
    private final Map<SentenceChange, Judgement> judged = new HashMap<>();
    private Optional<Judgements> store = Optional.empty();
    private String subject = "";
    private List<SentenceChange> given = List.of();
    private List<SentenceChange> changes = List.of();
    private int place;

    JudgingViewModel(Session session) {
        this.session = session;
        loading = session.newJob();
        blind.addListener(changed -> arrange());
    }

    /** The same again leaves the judge at the same sentence. */
    void show(Judgements judgements, String otherSubject, List<SentenceChange> all) {
        List<SentenceChange> different =
                all.stream().filter(each -> !each.before().equals(each.after())).toList();
        store = Optional.of(judgements);
        if (otherSubject.equals(subject) && different.equals(given)) {
            return;
        }
        subject = otherSubject;
        given = different;
        load(judgements);
    }

    void clear() {
        loading.cancel();
        store = Optional.empty();
        given = List.of();
        judged.clear();
        arrange();
    }

    Optional<SentenceChange> current() {
        return changes.isEmpty() ? Optional.empty() : Optional.of(changes.get(place));
    }

    Optional<Judgement> judgement() {
        return current().map(judged::get);
    }

    int place() {
        return place;
    }

    int size() {
        return changes.size();
    }

    JudgementCounts tally() {
        return new JudgementCounts(List.copyOf(judged.values()));
    }

    /** Whether the new translation is shown first. */
    boolean isSwapped() {
        return blind.get() && current().filter(Blinding::swaps).isPresent();
    }

    /** What preferring the translation that is shown first, or second, says of the new one. */
    Outcome preferring(boolean first) {
        return first == isSwapped() ? Outcome.BETTER : Outcome.WORSE;
    }

    void move(int step) {
        place = Math.max(0, Math.min(changes.size() - 1, place + step));
        changed();
    }

    /** Goes on to the next sentence unless a cause is to be given. */
    void judge(Outcome outcome, boolean movesOn) {
        put(Optional.of(new Judgement(
                outcome, judgement().filter(was -> was.outcome() == outcome).flatMap(Judgement::cause))));
        move(movesOn ? 1 : 0);
    }

    void explain(Cause cause) {
        judgement().filter(was -> was.outcome() != Outcome.EQUAL).ifPresent(was -> {
            put(Optional.of(new Judgement(was.outcome(), Optional.of(cause))));
            move(1);
        });
    }

    void withdraw() {
        put(Optional.empty());
        changed();
    }

    private void load(Judgements judgements) {
        List<SentenceChange> asked = given;
        changes = List.of();
        judged.clear();
        changed();
        loading.submit(() -> judgements.find(asked), found -> {
            if (asked.equals(given)) {
                judged.putAll(found);
                arrange();
            }
        });
    }

    /** Begins at the first that has not been judged. */
    private void arrange() {
        changes = blind.get() ? Blinding.shuffled(given) : given;
        place = IntStream.range(0, changes.size())
                .filter(i -> !judged.containsKey(changes.get(i)))
                .findFirst()
                .orElse(0);
        changed();
    }

    private void put(Optional<Judgement> judgement) {
        if (current().isEmpty() || store.isEmpty()) {
            return;
        }
        SentenceChange change = current().get();
        Judgements judgements = store.get();
        String under = subject;
        judgement.ifPresentOrElse(each -> judged.put(change, each), () -> judged.remove(change));
        unsaved.add(() -> judgements.put(under, change, judgement));
        if (unsaved.size() == 1) {
            saveNext();
        }
    }

    /** One at a time, so that the last word on a sentence is the one that stays. */
    private void saveNext() {
        Runnable write = unsaved.peek();
        if (write == null) {
            saved.send(tally());
            return;
        }
        session.threads()
                .run(
                        Executors.callable(write, true),
                        done -> {
                            unsaved.remove();
                            saveNext();
                        },
                        failure -> {
                            unsaved.clear();
                            session.report(failure);
                            // What was not saved must not go on showing as judged.
                            store.ifPresent(this::load);
                        });
    }

    private void changed() {
        revision.set(revision.get() + 1);
    }
}
