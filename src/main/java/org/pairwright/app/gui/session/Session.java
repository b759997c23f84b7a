package org.pairwright.app.gui.session;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Supplier;
import java.util.stream.Collectors;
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
import org.pairwright.engine.pipeline.RunOptions;
import org.pairwright.pair.Pair;
import org.pairwright.pair.edit.OpenMode;
import org.pairwright.pair.effect.CorpusChoice;
import org.pairwright.pair.load.LoadedMode;
import org.pairwright.source.Diagnostic;
import org.pairwright.source.InputException;
import org.pairwright.source.SourceLocation;

/**
 * The open pair as every view sees it. The loaded mode follows the mode, the options, the unsaved drafts and the files
 * on disk by itself. Use it on the UI thread.
 */
public final class Session {
    private final Threads threads;
    private final Dialogs dialogs;
    private final LatestWork loading;
    private final LatestWork watching;
    private final LatestWork outlining;
    private final Map<Path, Supplier<String>> drafts = new HashMap<>();

    private final ReadOnlyObjectWrapper<@Nullable Pair> pair = new ReadOnlyObjectWrapper<>();
    private final ReadOnlyStringWrapper mode = new ReadOnlyStringWrapper("");
    private final ReadOnlyObjectWrapper<RunOptions> options = new ReadOnlyObjectWrapper<>(RunOptions.DEFAULT);
    private final ReadOnlyObjectWrapper<ModeOutline> outline = new ReadOnlyObjectWrapper<>(ModeOutline.NONE);
    private final ReadOnlyObjectWrapper<@Nullable LoadedMode> loaded = new ReadOnlyObjectWrapper<>();
    private final ReadOnlyObjectWrapper<List<Diagnostic>> problems = new ReadOnlyObjectWrapper<>(List.of());
    private final ReadOnlyObjectWrapper<Set<Path>> unsaved = new ReadOnlyObjectWrapper<>(Set.of());
    private final ReadOnlyObjectWrapper<List<Diagnostic>> marks = new ReadOnlyObjectWrapper<>(List.of());
    private final StringProperty sentence = new SimpleStringProperty("");
    private final ObservableList<Diagnostic> reports = FXCollections.observableArrayList();

    private final Signal<SourceLocation> locationOpened = new Signal<>();
    private final Signal<String> sentenceShown = new Signal<>();
    private final Signal<String> wordWanted = new Signal<>();
    private final Signal<Pair> diskChecked = new Signal<>();
    private final Signal<CorpusChoice> corpusAttached = new Signal<>();
    private final Signal<Rewrite> rewritten = new Signal<>();
    private final Signal<SourceLocation> whyNotAsked = new Signal<>();
    private final Signal<SourceLocation> examplesAsked = new Signal<>();
    private final ObjectProperty<RuleHits> ruleHits = new SimpleObjectProperty<>(RuleHits.NONE);

    private boolean isHoldingDrafts;

    public Session(Threads threads, Dialogs dialogs) {
        this.threads = threads;
        this.dialogs = dialogs;
        loading = new LatestWork(threads);
        watching = new LatestWork(threads);
        outlining = new LatestWork(threads);
        marks.bind(problems);
    }

    public Threads threads() {
        return threads;
    }

    public Dialogs dialogs() {
        return dialogs;
    }

    /** Null until a pair is open. When it changes, the mode is already one of the new pair's. */
    public ReadOnlyObjectProperty<@Nullable Pair> pairProperty() {
        return pair.getReadOnlyProperty();
    }

    /** Empty while no pair is open. */
    public ReadOnlyStringProperty modeProperty() {
        return mode.getReadOnlyProperty();
    }

    public ReadOnlyObjectProperty<RunOptions> optionsProperty() {
        return options.getReadOnlyProperty();
    }

    public ReadOnlyObjectProperty<ModeOutline> outlineProperty() {
        return outline.getReadOnlyProperty();
    }

    /** The mode as it runs now, unsaved edits included; null until it has loaded. */
    public ReadOnlyObjectProperty<@Nullable LoadedMode> loadedProperty() {
        return loaded.getReadOnlyProperty();
    }

    public ReadOnlyBooleanProperty loadingProperty() {
        return loading.busyProperty();
    }

    /** What the last load found, or why it failed. */
    public ReadOnlyObjectProperty<List<Diagnostic>> problemsProperty() {
        return problems.getReadOnlyProperty();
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

    /** The files whose text in the editor is not what the disk holds. */
    public ReadOnlyObjectProperty<Set<Path>> unsavedProperty() {
        return unsaved.getReadOnlyProperty();
    }

    /** The text that the workbench traces. */
    public StringProperty sentenceProperty() {
        return sentence;
    }

    /** Failures that the user has not dismissed yet. */
    public ObservableList<Diagnostic> reports() {
        return reports;
    }

    public boolean isReadOnly() {
        Pair open = pair.get();
        return open != null && open.isInstalled();
    }

    /** Closes the pair that was open, and drops its drafts. */
    public void open(Pair other, String modeName, RunOptions runOptions) {
        close();
        mode.set(modeName);
        options.set(runOptions);
        pair.set(other);
        reloadAll();
    }

    /** Ends the programs that the open pair keeps alive. */
    public void close() {
        Pair open = pair.get();
        unload();
        watching.cancel();
        drafts.clear();
        unsaved.set(Set.of());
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

    /** The loaded mode and its files as they are now, to be asked for on a worker. It refuses while none is loaded. */
    public Supplier<OpenMode> openMode() {
        Pair open = pair.get();
        LoadedMode now = loaded.get();
        Supplier<Map<Path, String>> texts = drafts();
        return () -> {
            if (open == null || now == null) {
                throw new InputException("No mode has loaded yet.", "Open a pair, and wait for its trace.");
            }
            return new OpenMode(open, now.mode().name(), now.pipeline(), texts.get());
        };
    }

    /** Runs this text in place of the file. It is asked for on a worker, and must always give the same. */
    public void setDraft(Path file, Supplier<String> text) {
        drafts.put(file, text);
        draftsChanged();
    }

    /** The unsaved texts as they are now, for a worker to build. */
    public Supplier<Map<Path, String>> drafts() {
        Map<Path, Supplier<String>> texts = Map.copyOf(drafts);
        return () -> built(texts);
    }

    /** The same, unbuilt. A file's supplier is the same object until its next edit. */
    public Map<Path, Supplier<String>> draftsByFile() {
        return Map.copyOf(drafts);
    }

    /** Makes edits to several files count as one, so that the mode never loads with only some of them. */
    public void together(Runnable edits) {
        isHoldingDrafts = true;
        try {
            edits.run();
        } finally {
            isHoldingDrafts = false;
            draftsChanged();
        }
    }

    public void dropDraft(Path file) {
        if (drafts.remove(file) != null) {
            draftsChanged();
        }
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
        diskChecked.send(open);
        if (!loading.busyProperty().get()) {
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
        sentence.set(text);
        sentenceShown.send(text);
    }

    /** Brings the workbench to the front, with the file open at this place. */
    public void openLocation(SourceLocation at) {
        locationOpened.send(at);
    }

    /** Opens "Add a word" for this source word, spelt as it is in the text; it may be inflected, or empty. */
    public void addWord(String word) {
        wordWanted.send(word);
    }

    public Signal<String> wordWanted() {
        return wordWanted;
    }

    /** Tells the user of a failure, in a banner that stays until it is dismissed. */
    public void report(List<Diagnostic> failure) {
        failure.stream().filter(each -> !reports.contains(each)).forEachOrdered(reports::add);
    }

    public Signal<SourceLocation> locationOpened() {
        return locationOpened;
    }

    public Signal<String> sentenceShown() {
        return sentenceShown;
    }

    /** Tells whoever works on the mode's corpus that it is another one now. */
    public Signal<CorpusChoice> corpusAttached() {
        return corpusAttached;
    }

    /** Tells whoever shows files of the pair that it is time to look at them again. */
    public Signal<Pair> diskChecked() {
        return diskChecked;
    }

    /** Changes files in the editor, as unsaved edits that one undo takes back. */
    public Signal<Rewrite> rewritten() {
        return rewritten;
    }

    /** Asks why the rule whose start tag is at this place did not fire on the traced sentence. */
    public Signal<SourceLocation> whyNotAsked() {
        return whyNotAsked;
    }

    /** Asks for the corpus sentences on which the rule whose start tag is at this place fires. */
    public Signal<SourceLocation> examplesAsked() {
        return examplesAsked;
    }

    /** Set by whoever runs the corpus, and shown in the outline. */
    public ObjectProperty<RuleHits> ruleHitsProperty() {
        return ruleHits;
    }

    private void draftsChanged() {
        if (isHoldingDrafts) {
            return;
        }
        if (!unsaved.get().equals(drafts.keySet())) {
            unsaved.set(Set.copyOf(drafts.keySet()));
        }
        reload();
    }

    private void unload() {
        loading.cancel();
        outlining.cancel();
        outline.set(ModeOutline.NONE);
        loaded.set(null);
        problems.set(List.of());
    }

    private void reloadAll() {
        Pair open = pair.get();
        String modeName = mode.get();
        if (open != null) {
            outlining.submit(() -> ModeOutline.of(open, modeName), outline::set, this::report);
        }
        reload();
    }

    private void reload() {
        Pair open = pair.get();
        if (open == null) {
            return;
        }
        String modeName = mode.get();
        RunOptions runOptions = options.get();
        Supplier<Map<Path, String>> texts = drafts();
        loading.submit(
                () -> open.reload(modeName, runOptions, texts.get()),
                result -> {
                    loaded.set(result);
                    problems.set(result.problems());
                },
                problems::set);
    }

    private static Map<Path, String> built(Map<Path, Supplier<String>> texts) {
        return texts.entrySet().stream()
                .collect(Collectors.toMap(
                        Map.Entry::getKey, draft -> draft.getValue().get()));
    }
}
