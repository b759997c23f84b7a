package org.pairwright.pair.load;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.pairwright.engine.outside.KnownPrograms;
import org.pairwright.engine.outside.OutsidePrograms;
import org.pairwright.engine.pipeline.CoreProgram;
import org.pairwright.engine.pipeline.RunOptions;
import org.pairwright.engine.stage.ProgramCall;
import org.pairwright.pair.modes.Mode;
import org.pairwright.pair.recipe.Recipe;
import org.pairwright.pair.recipe.Tool;
import org.pairwright.source.InputException;
import org.pairwright.source.Parallel;

/** Loads the modes of one pair. A stage is remade only when its files change, and otherwise keeps all it remembers. */
public final class ModeLoader implements AutoCloseable {

    private final DiskFiles disk = new DiskFiles();
    private final Versions<ProgramCall, StageBuild> stages = new Versions<>();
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

    public LoadedMode load(Mode mode, List<StagePlan> plans, RunOptions options, Map<Path, String> drafts) {
        Sources files = new Sources(disk, drafts);
        List<LoadedMode.Part> parts = Parallel.map(
                plans.size(),
                i -> load(
                        mode,
                        plans.get(i),
                        i + 1 < plans.size() && plans.get(i + 1).kind().readsChunks(),
                        files));
        programs.keepOnly(stages.all().stream().flatMap(StageBuild::stageIfMade).toList());
        return new LoadedMode(mode, options, parts);
    }

    @Override
    public void close() {
        programs.close();
    }

    private LoadedMode.Part load(Mode mode, StagePlan plan, boolean givesChunks, Sources files) {
        Optional<CoreProgram> core = CoreProgram.of(plan.call());
        // An outside program's output is read as the next stage needs it, which may differ between modes.
        String fingerprint = plan.files().values().stream()
                .map(core.isPresent() ? files::fingerprint : files::savedFingerprint)
                .collect(Collectors.joining(" ", core.isEmpty() && givesChunks ? "chunks " : "", ""));
        List<Need> needs = needs(plan, files).toList();
        if (needs.stream().anyMatch(Need::stopsStage)) {
            return new LoadedMode.Part(plan, null, null, List.of(), needs);
        }
        StageBuild build = stages.get(
                plan.call(),
                fingerprint,
                core.isEmpty() || plan.files().values().stream().noneMatch(files::hasDraftOf),
                () -> new StageBuild(() -> core.map(program -> inside(program, plan, files))
                        .orElseGet(() -> outside(plan, givesChunks, files))));
        try {
            StageBuild.Result result = build.result();
            if (result.stage() == null) {
                stages.forget(plan.call(), fingerprint);
                return new LoadedMode.Part(
                        plan, null, null, List.of(), List.of(new Need.Consent(plan.call(), mode.at())));
            }
            return new LoadedMode.Part(plan, build, result.stage(), result.problems(), needs);
        } catch (InputException e) {
            if (!e.isAtLine()) {
                stages.forget(plan.call(), fingerprint);
            }
            return new LoadedMode.Part(plan, build, null, e.diagnostics(), needs);
        }
    }

    private StageBuild.Result inside(CoreProgram program, StagePlan plan, Sources files) {
        PlannedData data = new PlannedData(plan, files, dictionaries);
        return new StageBuild.Result(program.stage(data), data.warnings(), data.builds());
    }

    private StageBuild.Result outside(StagePlan plan, boolean givesChunks, Sources files) {
        // Asked of the built file, since a compiled grammar can start programs too.
        List<String> command = command(plan, files);
        boolean mayRun = KnownPrograms.isHarmless(command, folder) || consented.test(plan.call());
        return new StageBuild.Result(
                mayRun ? programs.stage(command, folder, givesChunks, ruleSources(plan)) : null, List.of(), List.of());
    }

    private List<String> command(StagePlan plan, Sources files) {
        List<String> command = new ArrayList<>(plan.call().words());
        command.subList(1, command.size()).replaceAll(word -> {
            Recipe recipe = plan.files().get(word);
            return recipe == null ? word : dictionaries.file(recipe, files).toString();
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
        return needs(plan, new Sources(disk, Map.of())).toList();
    }

    private Stream<Need> needs(StagePlan plan, Sources files) {
        Stream<Need> planned = plan.needs().stream()
                .map(need -> need instanceof Need.Source source
                        ? new Need.Source(
                                source.binary(),
                                source.stage(),
                                builtFiles.changed(source.binary(), source.suspects(), files))
                        : need);
        Stream<Need> scripts = plan.files().values().stream()
                .flatMap(Recipe::scripts)
                .flatMap(script -> builtFiles.needs(script, files));
        return Stream.concat(planned, scripts);
    }
}
