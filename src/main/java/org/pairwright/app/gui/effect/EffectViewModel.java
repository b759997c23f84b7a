package org.pairwright.app.gui.effect;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Supplier;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.ReadOnlyBooleanProperty;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyStringProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.collections.FXCollections;
import javafx.collections.ObservableList;
import org.pairwright.app.gui.sentences.CorpusPicker;
import org.pairwright.app.gui.session.FileNames;
import org.pairwright.app.gui.session.Job;
import org.pairwright.app.gui.session.RuleHits;
import org.pairwright.app.gui.session.Session;
import org.pairwright.engine.stage.StageTrait;
import org.pairwright.pair.Pair;
import org.pairwright.pair.Snapshot;
import org.pairwright.pair.SourceFile;
import org.pairwright.pair.effect.AttachedCorpora;
import org.pairwright.pair.effect.CorpusChoice;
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
    private static final long PAUSE_MILLIS = 150;

    /** The sentences in which a rule fires. */
    record Examples(String heading, List<SentenceChange> sentences) {}

    private final Session session;
    private final Job measuring;
    private final Job counting;
    private final ObservableList<ModeEffect> effects = FXCollections.observableArrayList();
    private final ObjectProperty<Optional<Examples>> examples = new SimpleObjectProperty<>(Optional.empty());
    private final BooleanProperty paused = new SimpleBooleanProperty();
    private final StringProperty notice = new SimpleStringProperty("");
    private final AtomicBoolean wantsBaseline = new AtomicBoolean();
    private Optional<EffectWatch> watch = Optional.empty();
    private Optional<RuleUses> uses = Optional.empty();
    private long newestRequest;
    /** Counts the changes of pair and mode, after which results that are on their way are of no use. */
    private long epoch;

    EffectViewModel(Session session) {
        this.session = session;
        measuring = new Job(session.threads());
        counting = new Job(session.threads());
        session.pairProperty().subscribe(pair -> {
            watch = Optional.ofNullable(pair)
                    .filter(open -> !open.isInstalled())
                    .map(EffectWatch::new);
            paused.set(false);
        });
        session.loadedProperty().subscribe(loaded -> {
            if (loaded == null) {
                forget();
            } else {
                measureSoon();
            }
        });
        session.signals().corpusAttached().listen(corpus -> resume());
        session.signals().examplesAsked().listen(this::showExamples);
    }

    /** The chosen mode first. Empty while there is no corpus. */
    ObservableList<ModeEffect> effects() {
        return effects;
    }

    ReadOnlyObjectProperty<Optional<Examples>> examplesProperty() {
        return examples;
    }

    ReadOnlyBooleanProperty pausedProperty() {
        return paused;
    }

    /** Why nothing could be measured; otherwise empty. */
    ReadOnlyStringProperty noticeProperty() {
        return notice;
    }

    Job measuring() {
        return measuring;
    }

    void pause() {
        paused.set(true);
        measuring.cancel();
        counting.cancel();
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

    void attach(BiConsumer<CorpusPicker, Consumer<CorpusChoice>> choose) {
        Pair pair = session.pairProperty().get();
        if (pair == null) {
            return;
        }
        String mode = session.modeProperty().get();
        choose.accept(
                new CorpusPicker(session),
                corpus -> session.threads()
                        .run(
                                () -> new AttachedCorpora(pair).attach(mode, corpus),
                                warnings -> {
                                    session.report(warnings);
                                    session.signals().corpusAttached().send(corpus);
                                },
                                session::report));
    }

    private void forget() {
        epoch++;
        measuring.cancel();
        counting.cancel();
        effects.clear();
        notice.set("");
        closeExamples();
        uses = Optional.empty();
        session.ruleHitsProperty().set(RuleHits.NONE);
    }

    private void measureSoon() {
        long request = ++newestRequest;
        counting.cancel();
        CompletableFuture.delayedExecutor(
                        PAUSE_MILLIS, TimeUnit.MILLISECONDS, session.threads().ui())
                .execute(() -> {
                    if (request == newestRequest) {
                        measure();
                    }
                });
    }

    /** A measurement under way is left to finish, since the next one starts from what it has done. */
    private void measure() {
        LoadedMode loaded = session.loadedProperty().get();
        if (loaded == null || watch.isEmpty() || paused.get()) {
            return;
        }
        EffectWatch now = watch.get();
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
                    run.ifPresent(this::countRules);
                },
                failure -> notice.set(FileNames.placed(failure.get(0))));
    }

    private void show(ModeEffect effect, long asked) {
        if (asked != epoch) {
            return;
        }
        int index = effects.stream().map(ModeEffect::mode).toList().indexOf(effect.mode());
        if (index < 0) {
            effects.add(effect.mode().equals(session.modeProperty().get()) ? 0 : effects.size(), effect);
        } else {
            effects.set(index, effect);
        }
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
        session.outlineProperty().get().sources().stream()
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
        examples.set(Optional.of(uses.flatMap(counted -> counted.at(rule).map(use -> {
                    List<SentenceChange> sentences = counted.examples(use);
                    return new Examples(
                            place + " fires " + Quantity.of(use.sentences().size(), "time") + " in "
                                    + Quantity.of(sentences.size(), "sentence") + ".",
                            sentences);
                }))
                .orElse(new Examples(
                        uses.isEmpty()
                                ? "The rules have not been counted on a corpus yet."
                                : place + " never fires in the corpus.",
                        List.of()))));
    }
}
