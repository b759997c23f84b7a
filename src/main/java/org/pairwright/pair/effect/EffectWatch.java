package org.pairwright.pair.effect;

import java.nio.file.Path;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.pairwright.engine.pipeline.Pipeline;
import org.pairwright.engine.pipeline.RunOptions;
import org.pairwright.pair.Pair;
import org.pairwright.pair.Snapshot;
import org.pairwright.pair.SourceFile;
import org.pairwright.pair.load.LoadedMode;
import org.pairwright.pair.modes.Mode;
import org.pairwright.source.Diagnostic;
import org.pairwright.source.InputException;
import org.pairwright.source.Progress;

/**
 * Follows a pair's edits. A mode's baseline is its saved state when it was first measured, and stays that, however
 * often files are saved, until {@link #takeAsBaseline}. Its methods block, one call at a time.
 */
public final class EffectWatch {

    private record Watched(RunOptions options, TranslatedCorpus baseline, TranslatedCorpus latest) {
        CorpusChanges changes() {
            return latest.changesSince(baseline);
        }
    }

    /** A corpus as read, and the sizes and times of its files then. */
    private record Read(List<Long> stamps, Sentences sentences) {}

    private final Pair pair;
    private final AttachedCorpora attached;
    private final Map<String, Watched> watched = new HashMap<>();
    private final Map<CorpusChoice, Read> read = new HashMap<>();

    public EffectWatch(Pair pair) {
        this.pair = pair;
        attached = new AttachedCorpora(pair);
    }

    /**
     * Measures the chosen mode, and then each translation that shares an editable file with it. One that has no corpus
     * of its own borrows the chosen mode's where the languages allow; one with none at all gives no result.
     */
    public synchronized void measure(Snapshot state, Progress progress, Consumer<ModeEffect> results) {
        Mode chosen = state.mode();
        Optional<CorpusChoice> own = attached.of(chosen.name());
        for (Mode mode :
                Stream.concat(Stream.of(chosen), othersThatShareFiles(chosen)).toList()) {
            Optional<CorpusChoice> attachedToMode = attached.of(mode.name());
            attachedToMode.or(() -> own).ifPresent(choice -> {
                try {
                    Sentences corpus = sentences(choice, attachedToMode.isPresent() ? mode : chosen, state);
                    (attachedToMode.isPresent() ? Optional.of(corpus) : corpus.lentTo(mode, chosen))
                            .map(usable -> follow(mode.name(), usable, state, progress))
                            .ifPresent(now -> results.accept(effect(mode, choice, List.of())));
                } catch (InputException e) {
                    results.accept(effect(mode, choice, e.diagnostics()));
                }
            });
        }
    }

    /** Tells for the same modes what they would translate otherwise in the edited state. The edit is not remembered. */
    public synchronized void tryOut(Snapshot state, Snapshot edited, Progress progress, Consumer<ModeEffect> results) {
        measure(state, progress, now -> {
            Optional<CorpusChanges> changes = Optional.ofNullable(watched.get(now.mode()))
                    .filter(was -> now.obstacles().isEmpty())
                    .map(was -> was.latest()
                            .again(edited.ofMode(now.mode(), was.options()).pipeline(), progress)
                            .changesSince(was.latest()));
            results.accept(new ModeEffect(now.mode(), now.corpus(), changes, now.obstacles()));
        });
    }

    /** The mode's corpus as this state translates it; empty if it has none. */
    public synchronized Optional<TranslatedCorpus> translated(Snapshot state, Progress progress) {
        return attached.of(state.name())
                .map(choice -> follow(state.name(), sentences(choice, state.mode(), state), state, progress)
                        .latest());
    }

    /** From now on, changes are those against what was last measured. */
    public synchronized void takeAsBaseline() {
        watched.replaceAll((mode, was) -> new Watched(was.options(), was.latest(), was.latest()));
    }

    /** The mode's corpus as it was last translated. */
    public synchronized Optional<TranslatedCorpus> latestRun(String mode) {
        return Optional.ofNullable(watched.get(mode)).map(Watched::latest);
    }

    private ModeEffect effect(Mode mode, CorpusChoice corpus, List<Diagnostic> obstacles) {
        return new ModeEffect(
                mode.name(),
                corpus.readable(),
                Optional.ofNullable(watched.get(mode.name()))
                        .filter(last -> obstacles.isEmpty() || new InputException(obstacles).isAtLine())
                        .map(Watched::changes),
                obstacles);
    }

    private Watched follow(String mode, Sentences corpus, Snapshot state, Progress progress) {
        boolean isChosen = mode.equals(state.name());
        Watched was = watched.get(mode);
        RunOptions options = isChosen ? state.options() : was == null ? RunOptions.DEFAULT : was.options();
        if (was == null
                || !was.options().equals(options)
                || !isSameText(was.latest().sentences(), corpus)) {
            watched.remove(mode);
            TranslatedCorpus saved = TranslatedCorpus.of(savedPipeline(mode, options, state), corpus, progress);
            was = new Watched(options, saved, saved);
            watched.put(mode, was);
        }

        Watched now = new Watched(
                options,
                was.baseline(),
                was.latest().again(state.ofMode(mode, options).pipeline(), progress));
        watched.put(mode, now);
        return now;
    }

    /** Where the saved files are broken, the first state that runs has to do. */
    private Pipeline savedPipeline(String mode, RunOptions options, Snapshot state) {
        LoadedMode saved = pair.snapshot(mode, options).loaded();
        return (saved.errors().isEmpty() ? saved : state.ofMode(mode, options).loaded())
                .orThrow()
                .pipeline();
    }

    private static boolean isSameText(Sentences one, Sentences other) {
        return one.sources().equals(other.sources()) && one.references().equals(other.references());
    }

    private Sentences sentences(CorpusChoice corpus, Mode owner, Snapshot state) {
        List<Long> stamps = corpus.allFiles().stream()
                .map(Path::toFile)
                .flatMap(file -> Stream.of(file.length(), file.lastModified()))
                .toList();
        return read.compute(
                        corpus,
                        (choice, was) -> was != null && was.stamps().equals(stamps)
                                ? was
                                : new Read(
                                        stamps,
                                        Sentences.read(
                                                choice,
                                                state.ofMode(owner.name(), RunOptions.DEFAULT)
                                                        .loaded()
                                                        .pipeline())))
                .sentences();
    }

    private Stream<Mode> othersThatShareFiles(Mode chosen) {
        Set<Path> files = editableFiles(chosen.name());
        return pair.modeNames().stream()
                .filter(name -> !name.equals(chosen.name()))
                .flatMap(name -> {
                    try {
                        Mode mode = pair.mode(name);
                        return mode.forUsers() && !Collections.disjoint(files, editableFiles(name))
                                ? Stream.of(mode)
                                : Stream.empty();
                    } catch (InputException unreadable) {
                        // It says so itself when it is chosen.
                        return Stream.empty();
                    }
                });
    }

    private Set<Path> editableFiles(String mode) {
        return pair.sources(mode).stream()
                .filter(source -> source.effect() != SourceFile.Effect.READ_ONLY)
                .map(SourceFile::path)
                .collect(Collectors.toSet());
    }
}
