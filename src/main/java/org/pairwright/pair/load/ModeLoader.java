package org.pairwright.pair.load;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.pairwright.engine.outside.KnownPrograms;
import org.pairwright.engine.outside.OutsidePrograms;
import org.pairwright.engine.pipeline.CoreProgram;
import org.pairwright.engine.pipeline.Pipeline;
import org.pairwright.engine.pipeline.ProgramCall;
import org.pairwright.engine.pipeline.Step;
import org.pairwright.engine.trace.Stage;
import org.pairwright.pair.modes.Mode;
import org.pairwright.pair.recipe.Recipe;
import org.pairwright.pair.recipe.Tool;
import org.pairwright.source.Diagnostic;
import org.pairwright.source.InputException;
import org.pairwright.source.Parallel;
import org.pairwright.source.SourceLocation;

/** Loads the modes of one pair. A stage is remade only when its files change, and otherwise keeps all it remembers. */
public final class ModeLoader implements AutoCloseable {
    /** A stage's state: the latest attempt's findings, and the latest stage that worked. */
    private record Loaded(String fingerprint, @Nullable Stage stage, List<Diagnostic> problems, List<Need> needs) {
        static Loaded waitingFor(List<Need> needs) {
            return new Loaded("", null, List.of(), needs);
        }
    }

    private final DiskFiles disk = new DiskFiles();
    private final Map<ProgramCall, Loaded> stages = new ConcurrentHashMap<>();
    private final OutsidePrograms programs = new OutsidePrograms();
    private final Path folder;
    private final Predicate<ProgramCall> consented;

    private final DictionaryBuilds dictionaries;
    private final BuiltFiles builtFiles;

    /** Outside programs run in the folder: Apertium's own, and those that the user has consented to. */
    public ModeLoader(Path folder, CacheFolder cache, Predicate<ProgramCall> consented) {
        this.consented = consented;
        this.folder = folder;
        this.builtFiles = new BuiltFiles(disk, cache);

        this.dictionaries = new DictionaryBuilds(cache);
    }

    /** The digest of a file's content, which from now on {@link #changedOnDisk} watches. */
    public String watch(Path file) {
        return disk.digest(file);
    }

    public Set<Path> changedOnDisk() {
        Set<Path> changed = disk.changed();
        changed.addAll(builtFiles.rewritten());
        return changed;
    }

    public LoadedMode load(Mode mode, List<StagePlan> plans, List<String> preferences, Map<Path, String> drafts) {
        Snapshot snapshot = new Snapshot(disk, drafts);

        List<Loaded> loaded = Parallel.map(
                plans.size(),
                i -> load(
                        mode,
                        plans.get(i),
                        i + 1 < plans.size() && plans.get(i + 1).kind().readsChunks(),
                        snapshot));
        programs.keepOnly(stages.values().stream()
                .flatMap(known -> Stream.ofNullable(known.stage()))
                .toList());
        List<Step> steps = new ArrayList<>();
        for (int i = 0; i < plans.size() && steps.size() == i; i++) {
            Stage stage = loaded.get(i).stage();
            if (stage != null) {
                steps.add(new Step(plans.get(i).kind(), plans.get(i).call(), stage));
            }
        }
        List<Need> needs = loaded.stream()
                .flatMap(stage -> stage.needs().stream())
                .distinct()
                .toList();
        List<Diagnostic> problems = loaded.stream()
                .flatMap(stage -> stage.problems().stream())
                .distinct()
                .sorted(Comparator.comparing(Diagnostic::severity))
                .toList();
        Set<Path> broken = problems.stream()
                .filter(Diagnostic::isError)
                .flatMap(problem -> Stream.ofNullable(problem.at()))
                .map(SourceLocation::file)
                .collect(Collectors.toSet());
        return new LoadedMode(
                mode, new Pipeline(steps, preferences), steps.size() == plans.size(), problems, needs, broken);
    }

    @Override
    public void close() {
        programs.close();
    }

    private Loaded load(Mode mode, StagePlan plan, boolean givesChunks, Snapshot snapshot) {
        Optional<CoreProgram> core = CoreProgram.of(plan.call());
        // An outside program's output is read as the next stage needs it, which may differ between modes.
        String fingerprint = plan.files().values().stream()
                .map(core.isPresent() ? snapshot::fingerprint : snapshot::savedFingerprint)
                .collect(Collectors.joining(" ", core.isEmpty() && givesChunks ? "chunks " : "", ""));
        List<Need> needs = needs(plan, snapshot).toList();
        if (needs.stream().anyMatch(Need::stopsStage)) {
            return Loaded.waitingFor(needs);
        }
        Loaded before = stages.get(plan.call());
        if (before != null && before.fingerprint().equals(fingerprint)) {
            return new Loaded(fingerprint, before.stage(), before.problems(), needs);
        }
        Loaded now;
        try {
            if (core.isPresent()) {
                PlannedData data = new PlannedData(plan, snapshot, dictionaries);
                now = new Loaded(fingerprint, core.get().stage(data), data.warnings(), needs);
            } else {
                // Asked of the built file, since a compiled grammar can start programs too.
                List<String> command = command(plan, snapshot);
                if (!KnownPrograms.isHarmless(command, folder) && !consented.test(plan.call())) {
                    return Loaded.waitingFor(List.of(new Need.Consent(plan.call(), mode.at())));
                }
                now = new Loaded(
                        fingerprint, programs.stage(command, folder, givesChunks, ruleSources(plan)), List.of(), needs);
            }
        } catch (InputException e) {
            // An outside stage's last good file stays in the cache until a newer one is built.
            now = new Loaded(
                    e.isAtLine() ? fingerprint : "to be tried again",
                    before == null ? null : before.stage(),
                    e.diagnostics(),
                    needs);
        }
        stages.put(plan.call(), now);
        return now;
    }

    private List<String> command(StagePlan plan, Snapshot snapshot) {
        List<String> command = new ArrayList<>(plan.call().words());
        command.subList(1, command.size()).replaceAll(word -> {
            Recipe recipe = plan.files().get(word);
            return recipe == null ? word : dictionaries.file(recipe, snapshot).toString();
        });
        return command;
    }

    private static List<Path> ruleSources(StagePlan plan) {
        return plan.mainRecipe()
                .filter(recipe -> recipe.tool() != Tool.NONE)
                .map(Recipe::leaves)
                .orElse(List.of());
    }

    /** What the plan's stage waits for, and its built files that are out of date. Nothing is loaded. */
    public List<Need> needs(StagePlan plan) {
        return needs(plan, new Snapshot(disk, Map.of())).toList();
    }

    private Stream<Need> needs(StagePlan plan, Snapshot snapshot) {
        Stream<Need> planned = plan.needs().stream()
                .map(need -> need instanceof Need.Source source
                        ? new Need.Source(
                                source.binary(),
                                source.stage(),
                                builtFiles.changed(source.binary(), source.suspects(), snapshot))
                        : need);
        Stream<Need> scripts = plan.files().values().stream()
                .flatMap(Recipe::scripts)
                .flatMap(script -> builtFiles.needs(script, snapshot));
        return Stream.concat(planned, scripts);
    }
}
