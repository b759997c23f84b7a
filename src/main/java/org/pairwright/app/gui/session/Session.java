package org.pairwright.app.gui.session;

import java.nio.file.Path;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.Callable;
import java.util.concurrent.Executors;
import java.util.function.Consumer;
import java.util.function.Supplier;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.ReadOnlyBooleanProperty;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;
import javafx.beans.property.ReadOnlyStringProperty;
import javafx.beans.property.ReadOnlyStringWrapper;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.beans.value.ObservableValue;
import javafx.collections.FXCollections;
import javafx.collections.ObservableList;
import org.jspecify.annotations.Nullable;
import org.pairwright.app.output.OutputGuard;
import org.pairwright.engine.pipeline.RunOptions;
import org.pairwright.pair.Pair;
import org.pairwright.pair.Snapshot;
import org.pairwright.pair.effect.EffectWatch;
import org.pairwright.pair.load.LoadedMode;
import org.pairwright.pair.modes.InstalledModes;
import org.pairwright.source.AtomicFiles;
import org.pairwright.source.Diagnostic;
import org.pairwright.source.InputException;
import org.pairwright.source.Once;
import org.pairwright.source.SourceLocation;

/**
 * The open pair as every view sees it. The loaded mode follows the mode, the options, the unsaved drafts and the files
 * on disk by itself. Use it on the UI thread.
 */
public final class Session {
    private final Threads threads;
    private final Dialogs dialogs;
    private final Job loading;
    private final Job watching;
    private final Job outlining;
    private final Drafts drafts = new Drafts(this::reload);
    private final Signals signals = new Signals();

    private final ReadOnlyObjectWrapper<@Nullable Pair> pair = new ReadOnlyObjectWrapper<>();
    private final ReadOnlyStringWrapper mode = new ReadOnlyStringWrapper("");
    private final ReadOnlyObjectWrapper<RunOptions> options = new ReadOnlyObjectWrapper<>(RunOptions.DEFAULT);
    private final ReadOnlyObjectWrapper<ModeOutline> outline = new ReadOnlyObjectWrapper<>(ModeOutline.NONE);
    private final ReadOnlyObjectWrapper<@Nullable LoadedMode> loaded = new ReadOnlyObjectWrapper<>();
    private final ReadOnlyObjectWrapper<List<Diagnostic>> problems = new ReadOnlyObjectWrapper<>(List.of());
    private final ReadOnlyObjectWrapper<List<Diagnostic>> marks = new ReadOnlyObjectWrapper<>(List.of());
    private final StringProperty sentence = new SimpleStringProperty("");
    private final ObjectProperty<Optional<TracedCandidate>> tracedCandidate =
            new SimpleObjectProperty<>(Optional.empty());
    private final ObservableList<Diagnostic> reports = FXCollections.observableArrayList();

    private final ObjectProperty<RuleHits> ruleHits = new SimpleObjectProperty<>(RuleHits.NONE);

    private Optional<Supplier<Snapshot>> withCandidate = Optional.empty();

    private Optional<EffectWatch> effectWatch = Optional.empty();

    public Session(Threads threads, Dialogs dialogs) {
        this.threads = threads;
        this.dialogs = dialogs;
        loading = newJob();
        watching = newJob();
        outlining = newJob();
        marks.bind(problems);
        // Before any view hears of the change.
        loaded.getReadOnlyProperty().subscribe((was, now) -> followCandidate());
        tracedCandidate.subscribe((was, now) -> followCandidate());
    }

    public Threads threads() {
        return threads;
    }

    public Job newJob() {
        return new Job(threads, this::report);
    }

    /** Does the work on a worker, and hands its result to the UI thread. A failure is reported. */
    public <T> void run(Callable<T> work, Consumer<T> done) {
        threads.run(work, done, this::report);
    }

    /** The same for work that has no result. */
    public void execute(Runnable work, Runnable then) {
        run(Executors.callable(work), nothing -> then.run());
    }

    public Dialogs dialogs() {
        return dialogs;
    }

    public Drafts drafts() {
        return drafts;
    }

    public Signals signals() {
        return signals;
    }

    /** Null until a pair is open. When it changes, the mode is already one of the new pair's. */
    public ReadOnlyObjectProperty<@Nullable Pair> pairProperty() {
        return pair.getReadOnlyProperty();
    }

    public Optional<Pair> pair() {
        return Optional.ofNullable(pair.get());
    }

    /** Empty while no pair is open. */
    public String mode() {
        return mode.get();
    }

    public ReadOnlyStringProperty modeProperty() {
        return mode.getReadOnlyProperty();
    }

    public ReadOnlyObjectProperty<RunOptions> optionsProperty() {
        return options.getReadOnlyProperty();
    }

    public ModeOutline outline() {
        return outline.get();
    }

    public ReadOnlyObjectProperty<ModeOutline> outlineProperty() {
        return outline.getReadOnlyProperty();
    }

    /** The mode as it runs now, unsaved edits included; null until it has loaded. */
    public ReadOnlyObjectProperty<@Nullable LoadedMode> loadedProperty() {
        return loaded.getReadOnlyProperty();
    }

    public Optional<LoadedMode> loaded() {
        return Optional.ofNullable(loaded.get());
    }

    public ReadOnlyBooleanProperty loadingProperty() {
        return loading.busyProperty();
    }

    /** What the last load found, or why it failed. */
    public ReadOnlyObjectProperty<List<Diagnostic>> problemsProperty() {
        return problems.getReadOnlyProperty();
    }

    /** The first error of the last load. */
    public Optional<Diagnostic> error() {
        return problems.get().stream().filter(Diagnostic::isError).findFirst();
    }

    /** What is marked in the files: the load's problems, unless a checker has more to tell. */
    public ReadOnlyObjectProperty<List<Diagnostic>> marksProperty() {
        return marks.getReadOnlyProperty();
    }

    public void markWith(ObservableValue<List<Diagnostic>> findings) {
        marks.bind(findings);
    }

    public List<Diagnostic> problemsIn(Path file) {
        return marks.get().stream()
                .filter(problem -> problem.at() != null && problem.at().file().equals(file))
                .toList();
    }

    /** The text that the workbench traces. */
    public StringProperty sentenceProperty() {
        return sentence;
    }

    /** The candidate whose sentence the workbench was given last. */
    public ObjectProperty<Optional<TracedCandidate>> tracedCandidateProperty() {
        return tracedCandidate;
    }

    /** The mode that is traced, with the candidate if there is one, to be asked for on a worker. */
    public Supplier<Snapshot> tracedMode() {
        return withCandidate.orElseGet(this::openMode);
    }

    /** The pair that is traced while that is with a candidate, to be asked for on a worker. */
    public Optional<Supplier<Snapshot>> withCandidate() {
        return withCandidate;
    }

    /** Failures that the user has not dismissed yet. */
    public ObservableList<Diagnostic> reports() {
        return reports;
    }

    /** The open pair, unless it is an installed one. */
    public Optional<Pair> editablePair() {
        return pair().filter(open -> !open.isInstalled());
    }

    public ObservableValue<Boolean> editableProperty() {
        return pair.map(open -> !open.isInstalled()).orElse(false);
    }

    /** Keeps the open pair's corpora translated, for every view that shows them. Empty for an installed pair. */
    public Optional<EffectWatch> effectWatch() {
        return effectWatch;
    }

    public boolean isReadOnly() {
        return pair().filter(Pair::isInstalled).isPresent();
    }

    /** Closes the pair that was open, and drops its drafts. */
    public void open(Pair other, String modeName, RunOptions runOptions) {
        close();
        mode.set(modeName);
        options.set(runOptions);
        effectWatch = other.isInstalled() ? Optional.empty() : Optional.of(new EffectWatch(other));
        pair.set(other);
        reloadAll();
    }

    /** Ends the programs that the open pair keeps alive. */
    public void close() {
        Pair open = pair.get();
        unload();
        watching.cancel();
        drafts.clear();
        effectWatch = Optional.empty();
        pair.set(null);
        if (open != null) {
            threads.worker().execute(open::close);
        }
    }

    public void chooseMode(String modeName) {
        if (!modeName.equals(mode.get())) {
            unload();
            options.set(options.get().withPreferences(List.of()));
            mode.set(modeName);
            reloadAll();
        }
    }

    public void setPreference(String id, boolean on) {
        Set<String> chosen = new TreeSet<>(options.get().preferences());
        if (on) {
            chosen.add(id);
        } else {
            chosen.remove(id);
        }
        options.set(options.get().withPreferences(List.copyOf(chosen)));
        reload();
    }

    /** The mode as its files and drafts are now, to be asked for on a worker; empty while no pair is open. */
    public Optional<Supplier<Snapshot>> snapshot() {
        String modeName = mode.get();
        RunOptions runOptions = options.get();
        Supplier<Map<Path, String>> texts = drafts.texts();
        return pair().map(open -> () -> open.snapshot(modeName, runOptions).withDrafts(texts.get()));
    }

    /** The loaded mode and its files as they are now, to be asked for on a worker. It refuses while none is loaded. */
    public Supplier<Snapshot> openMode() {
        LoadedMode now = loaded.get();
        Optional<Supplier<Snapshot>> files = snapshot();
        return () -> {
            if (files.isEmpty() || now == null) {
                throw new InputException("No mode has loaded yet.", "Open a pair, and wait for its trace.");
            }
            return files.get().get().runningAs(now);
        };
    }

    /** Asks once about each of the files that lies outside the pair's folder. False if the user declines. */
    public boolean mayWrite(Collection<Path> files) {
        Pair open = pair.get();
        List<Path> shared = open == null ? List.of() : open.sharedFiles().toConfirm(files);
        if (open != null && !shared.isEmpty()) {
            if (!dialogs.confirmShared(shared)) {
                return false;
            }
            open.sharedFiles().allow(shared);
        }
        return true;
    }

    /** For what a dialog is about to write. Ask it on a worker. */
    public OutputGuard outputGuard() {
        return new OutputGuard(editablePair().map(Pair::folder).orElse(null), InstalledModes.find(), List.of());
    }

    /** Asks where to write, and has a worker write there unless that would replace an input or a file of a pair. */
    public void saveAs(String title, String name, List<Path> inputs, Callable<byte[]> content) {
        OutputGuard guard = outputGuard().withInputs(inputs);
        dialogs.chooseFileToSave(title, name)
                .ifPresent(file -> run(
                        () -> {
                            AtomicFiles.write(guard.check(file), content.call());
                            return file;
                        },
                        written -> {}));
    }

    /** Call it after writing to the pair's files: the mode reloads, and the editor's tabs catch up. */
    public void filesChanged() {
        reloadAll();
        checkDisk();
    }

    /** Looks for changes made by other programs. */
    public void checkDisk() {
        Pair open = pair.get();
        if (open == null) {
            return;
        }
        signals.diskChecked().send(open);
        if (!loading.isBusy()) {
            watching.submit(
                    open::changedOnDisk,
                    changed -> {
                        if (!changed.isEmpty()) {
                            reloadAll();
                        }
                    },
                    problems::set);
        }
    }

    /** Brings the workbench to the front, with this sentence traced. */
    public void showSentence(String text) {
        showSentence(text, Optional.empty());
    }

    public void showSentence(String text, Optional<TracedCandidate> candidate) {
        tracedCandidate.set(candidate);
        sentence.set(text);
        signals.sentenceShown().send(text);
    }

    /** Brings the workbench to the front, with the file open at this place. */
    public void openLocation(SourceLocation at) {
        signals.locationOpened().send(at);
    }

    /** Tells the user of a failure, in a banner that stays until it is dismissed. */
    public void report(List<Diagnostic> failure) {
        failure.stream().filter(each -> !reports.contains(each)).forEachOrdered(reports::add);
    }

    public void warn(@Nullable SourceLocation at, String problem, String remedy) {
        report(List.of(Diagnostic.warning(at, problem, remedy)));
    }

    /** Set by whoever runs the corpus, and shown in the outline. */
    public ObjectProperty<RuleHits> ruleHitsProperty() {
        return ruleHits;
    }

    private void followCandidate() {
        withCandidate = tracedCandidate
                .get()
                .filter(TracedCandidate::isOn)
                .flatMap(candidate -> snapshot()
                        .map(files -> new Once<>(() -> candidate.accepting().apply(files.get()))::get));
    }

    private void unload() {
        tracedCandidate.set(Optional.empty());
        loading.cancel();
        outlining.cancel();
        outline.set(ModeOutline.NONE);
        loaded.set(null);
        problems.set(List.of());
    }

    private void reloadAll() {
        refreshOutline();
        reload();
    }

    private void refreshOutline() {
        snapshot().ifPresent(files -> outlining.submit(() -> ModeOutline.of(files.get()), outline::set));
    }

    private void reload() {
        Optional<LoadedMode> earlier = loaded();
        snapshot().ifPresent(files -> loading.submit(() -> load(files.get(), earlier), this::show, problems::set));
    }

    private static LoadedMode load(Snapshot files, Optional<LoadedMode> earlier) {
        return earlier.map(files.loaded()::orLastGood).orElseGet(files::loaded);
    }

    private void show(LoadedMode now) {
        int stages = now.pipeline().steps().size();
        // An unsaved edit can give the mode a stage, with a file of its own.
        if (loaded().filter(was -> was.pipeline().steps().size() != stages).isPresent()) {
            refreshOutline();
        }
        loaded.set(now);
        problems.set(now.problems());
    }
}
