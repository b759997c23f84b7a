package org.pairwright.app.gui.effect;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Supplier;
import javafx.animation.PauseTransition;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.collections.FXCollections;
import javafx.collections.ObservableList;
import org.pairwright.app.gui.controls.Controls;
import org.pairwright.app.gui.session.FileNames;
import org.pairwright.app.gui.session.Job;
import org.pairwright.app.gui.session.RuleHits;
import org.pairwright.app.gui.session.Session;
import org.pairwright.engine.stage.StageTrait;
import org.pairwright.pair.Snapshot;
import org.pairwright.pair.SourceFile;
import org.pairwright.pair.effect.EffectWatch;
import org.pairwright.pair.effect.ModeEffect;
import org.pairwright.pair.effect.RuleUses;
import org.pairwright.pair.effect.SentenceChange;
import org.pairwright.pair.effect.TranslatedCorpus;
import org.pairwright.pair.load.LoadedMode;
import org.pairwright.source.Quantity;
import org.pairwright.source.SourceLocation;

/** Measures the session's edits in the background, and then counts the rules for the outline. Use it on the UI thread. */
final class EffectViewModel {
    /** Long enough for the trace of a key to come first. */
    private static final int PAUSE_MILLIS = 150;

    /** The sentences in which a rule fires. */
    record RuleExamples(String heading, List<SentenceChange> sentences) {}

    private final Session session;
    final Job measuring;
    private final Job counting;
    private final PauseTransition pause = Controls.afterPause(PAUSE_MILLIS, this::measure);
    /** The chosen mode first. Empty while there is no corpus. */
    final ObservableList<ModeEffect> effects = FXCollections.observableArrayList();

    final ObjectProperty<Optional<RuleExamples>> examples = new SimpleObjectProperty<>(Optional.empty());
    final BooleanProperty paused = new SimpleBooleanProperty();
    /** Why nothing could be measured; otherwise empty. */
    final StringProperty notice = new SimpleStringProperty("");

    private final AtomicBoolean wantsBaseline = new AtomicBoolean();

    private Optional<RuleUses> uses = Optional.empty();

    /** Counts the changes of pair and mode, after which results that are on their way are of no use. */
    private long epoch;

    EffectViewModel(Session session) {
        this.session = session;
        measuring = session.newJob();
        counting = session.newJob();
        session.pairProperty().subscribe(pair -> paused.set(false));
        session.loadedProperty().subscribe(loaded -> {
            if (loaded == null) {
                forget();
            } else {
                counting.cancel();
                pause.playFromStart();
            }
        });
        session.signals().corpusAttached().listen(corpus -> resume());
        session.signals().examplesAsked().listen(this::showExamples);
    }

    boolean hasChanges() {
        return effects.stream().anyMatch(effect -> !effect.sentences().isEmpty());
    }

    void pause() {
        paused.set(true);
        measuring.cancel();
        forgetCounts();
    }

    void resume() {
        paused.set(false);
        measure();
    }

    void takeAsBaseline() {
        wantsBaseline.set(true);
        resume();
    }

    void closeExamples() {
        examples.set(Optional.empty());
    }

    private void forget() {
        epoch++;
        measuring.cancel();
        effects.clear();
        notice.set("");
        forgetCounts();
    }

    /** Counts that cannot be brought up to date would tell of a pair that the files no longer describe. */
    private void forgetCounts() {
        counting.cancel();
        closeExamples();
        uses = Optional.empty();
        session.ruleHitsProperty().set(RuleHits.NONE);
    }

    /** A measurement under way is left to finish, since the next one starts from what it has done. */
    private void measure() {
        LoadedMode loaded = session.loadedProperty().get();
        if (loaded == null || session.effectWatch().isEmpty() || paused.get()) {
            forgetCounts();
            return;
        }
        EffectWatch now = session.effectWatch().orElseThrow();
        Supplier<Snapshot> files = session.snapshot().orElseThrow();
        long asked = epoch;
        measuring.submit(
                progress -> {
                    if (wantsBaseline.getAndSet(false)) {
                        now.takeAsBaseline();
                    }
                    now.measure(
                            files.get(),
                            progress,
                            effect -> session.threads().ui().execute(() -> show(effect, asked)));
                    return now.latestRun(loaded.mode().name());
                },
                run -> {
                    notice.set("");
                    run.filter(latest -> isMeasured()).ifPresentOrElse(this::countRules, this::forgetCounts);
                },
                failure -> {
                    notice.set(FileNames.placed(failure.get(0)));
                    forgetCounts();
                });
    }

    private void show(ModeEffect effect, long asked) {
        if (asked != epoch) {
            return;
        }
        int index = effects.stream().map(ModeEffect::mode).toList().indexOf(effect.mode());
        if (index < 0) {
            effects.add(effect.mode().equals(session.mode()) ? 0 : effects.size(), effect);
        } else {
            effects.set(index, effect);
        }
    }

    /** False while an error, or a file that waits for make, keeps the chosen mode from being measured. */
    private boolean isMeasured() {
        return !effects.isEmpty() && effects.get(0).obstacles().isEmpty();
    }

    private void countRules(TranslatedCorpus run) {
        counting.submit(
                progress -> new RuleUses(run, progress),
                counted -> {
                    uses = Optional.of(counted);
                    session.ruleHitsProperty().set(hits(counted));
                },
                session::report);
    }

    private RuleHits hits(RuleUses counted) {
        Map<Path, Map<Integer, Integer>> byFile = new HashMap<>();
        session.outline().sources().stream()
                .filter(source ->
                        source.readBy().has(StageTrait.HAS_RULES) && source.effect() == SourceFile.Effect.AS_TYPED)
                .forEach(source -> byFile.put(source.path(), new HashMap<>()));
        counted.all()
                .forEach(use -> byFile.computeIfAbsent(use.at().file(), file -> new HashMap<>())
                        .put(use.at().line(), use.sentences().size()));
        return new RuleHits(byFile);
    }

    private void showExamples(SourceLocation rule) {
        String place = "The rule at " + FileNames.place(rule);
        Optional<RuleUses.Use> use = uses.flatMap(counted -> counted.at(rule));
        List<SentenceChange> sentences = use.flatMap(found -> uses.map(counted -> counted.examples(found)))
                .orElse(List.of());
        String heading = use.map(found ->
                        place + " fires " + Quantity.of(found.sentences().size(), "time") + " in "
                                + Quantity.of(sentences.size(), "sentence") + ".")
                .orElse(
                        uses.isEmpty()
                                ? "The rules have not been counted on a corpus yet."
                                : place + " never fires in the corpus.");
        examples.set(Optional.of(new RuleExamples(heading, sentences)));
    }
}
