package org.pairwright.app.gui.pipeline;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Supplier;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.beans.value.ObservableValue;
import org.jspecify.annotations.Nullable;
import org.pairwright.app.gui.session.Job;
import org.pairwright.app.gui.session.Session;
import org.pairwright.app.gui.session.Signal;
import org.pairwright.engine.pipeline.RunOptions;
import org.pairwright.engine.pipeline.Trace;
import org.pairwright.engine.report.StageReport;
import org.pairwright.engine.report.TagGlossary;
import org.pairwright.engine.stage.StageDescription;
import org.pairwright.engine.stage.Step;
import org.pairwright.engine.stream.LexicalUnit;
import org.pairwright.engine.stream.Origin;
import org.pairwright.pair.SourceFile;
import org.pairwright.pair.load.LoadedMode;

/** Traces the session's sentence again whenever it or the loaded mode changes. */
public final class PipelineViewModel {
    /** A word that the user picked, and the title of the stage that it is in. */
    record Picked(String stage, LexicalUnit word) {}

    final Session session;
    private final Job tracing;
    final ObjectProperty<ShownTrace> shown = new SimpleObjectProperty<>(ShownTrace.NOTHING);
    final ObjectProperty<@Nullable Picked> picked = new SimpleObjectProperty<>();
    /** The running text that the sentence follows; empty to translate it alone. */
    final StringProperty linesBefore = new SimpleStringProperty("");

    /** The outputs that an experiment puts in place of the real ones, by the index of their stage. */
    private final ObjectProperty<SortedMap<Integer, String>> edits = new SimpleObjectProperty<>(new TreeMap<>());

    private final EarlierResult earlier = new EarlierResult();
    private final BooleanProperty bestCoverage = new SimpleBooleanProperty();
    final Signal<Picked> pickedFromAfar = new Signal<>();

    private TagGlossary glossary = TagGlossary.USUAL;

    public PipelineViewModel(Session session) {
        this.session = session;
        tracing = session.newJob();
        session.sentenceProperty().subscribe((was, now) -> endExperiment());
        bestCoverage.subscribe((was, now) -> trace());
        linesBefore.subscribe((was, now) -> endExperiment());
        session.tracedCandidateProperty().subscribe((was, now) -> endExperiment());
        session.loadedProperty().subscribe((was, now) -> {
            if (was == null || now == null || !descriptions(was).equals(descriptions(now))) {
                endExperiment();
            } else {
                trace();
            }
        });
        Job reading = session.newJob();
        session.outlineProperty()
                .subscribe(outline -> reading.submit(
                        () -> TagGlossary.of(SourceFile.dictionaries(outline.sources())), read -> glossary = read));
        trace();
    }

    public TagGlossary glossary() {
        return glossary;
    }

    public List<StageReport> stages() {
        return shown.get().stages();
    }

    /** The trace on show, if there is one. */
    public Optional<Trace> currentTrace() {
        return Optional.ofNullable(shown.get().trace());
    }

    /** The same, for views that follow it. */
    public ObservableValue<@Nullable Trace> traceProperty() {
        return shown.map(ShownTrace::trace);
    }

    /** Selects by best coverage, in the trace alone: all else in the window shows what Apertium will do. */
    public BooleanProperty bestCoverageProperty() {
        return bestCoverage;
    }

    /** Picks a word of the stage that has this title, and brings it into sight. */
    public void pick(String stage, LexicalUnit word) {
        Picked chosen = new Picked(stage, word);
        picked.set(chosen);
        pickedFromAfar.send(chosen);
    }

    public Optional<PickedWord> pickedWord() {
        Picked chosen = picked.get();
        return chosen == null
                ? Optional.empty()
                : currentTrace().flatMap(trace -> PickedWord.find(trace, chosen.stage(), chosen.word()));
    }

    /** Begins an experiment in which one of a stage's output words has another form, such as a dropped reading. */
    public void runOnWith(int stage, int word, String form) {
        currentTrace().ifPresent(trace -> runOn(stage, trace.stages().get(stage).streamTextWith(word, form)));
    }

    /** Edits of earlier stages stay; those of later ones were made for another input. */
    public void runOn(int stage, String streamText) {
        SortedMap<Integer, String> next = new TreeMap<>(edits.get().headMap(stage));
        next.put(stage, streamText);
        edits.set(next);
        trace();
    }

    void endExperiment() {
        edits.set(new TreeMap<>());
        trace();
    }

    ObservableValue<Boolean> experimenting() {
        return edits.map(outputs -> !outputs.isEmpty());
    }

    /** Picking the picked word again lets go of it. */
    void pick(Picked word) {
        picked.set(word.equals(picked.get()) ? null : word);
    }

    void pickNothing() {
        picked.set(null);
    }

    /** Whether the picked word comes from one of these source words. */
    boolean isLit(Origin origin) {
        Picked chosen = picked.get();
        return chosen != null && chosen.word().origin().overlaps(origin);
    }

    private void trace() {
        LoadedMode loaded = session.loadedProperty().get();
        String sentence = session.sentenceProperty().get();
        String context = linesBefore.get();
        SortedMap<Integer, String> outputs = edits.get();
        if (loaded == null || sentence.isBlank()) {
            tracing.cancel();
            show(ShownTrace.NOTHING);
        } else {
            Supplier<LoadedMode> running = running(loaded);
            ShownTrace last = shown.get();
            tracing.submit(
                    () -> last.next(running.get(), context, sentence, outputs),
                    this::show,
                    failure -> show(new ShownTrace(sentence, "", "", List.of(), failure, null)));
        }
    }

    private Supplier<LoadedMode> running(LoadedMode loaded) {
        RunOptions options = session.optionsProperty().get().withBestCoverage(bestCoverage.get());
        return session.withCandidate()
                .or(() -> session.snapshot().filter(files -> bestCoverage.get()))
                .<Supplier<LoadedMode>>map(
                        files -> () -> files.get().withOptions(options).loaded().orLastGood(loaded))
                .orElse(() -> loaded);
    }

    private static List<StageDescription> descriptions(LoadedMode loaded) {
        return loaded.pipeline().steps().stream().map(Step::description).toList();
    }

    private void show(ShownTrace next) {
        ShownTrace last = shown.get();
        boolean sameSentence =
                last.source().equals(next.source()) && last.linesBefore().equals(next.linesBefore());
        String before =
                earlier.update(next.result(), sameSentence, session.drafts().isEmpty());
        shown.set(new ShownTrace(next.source(), next.result(), before, next.stages(), next.failure(), next.trace()));
        Picked was = picked.get();
        picked.set(sameSentence && was != null ? successor(was, next).orElse(null) : null);
    }

    /** The picked word as it is after an edit, so that the user can watch it change. */
    private static Optional<Picked> successor(Picked was, ShownTrace next) {
        return next.stages().stream()
                .filter(stage -> stage.title().equals(was.stage()))
                .flatMap(StageReport::words)
                .filter(word -> word.origin().equals(was.word().origin()))
                .min(Comparator.comparing(word -> !word.equals(was.word())))
                .map(word -> new Picked(was.stage(), word));
    }
}
