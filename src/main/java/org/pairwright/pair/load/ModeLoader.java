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
import org.pairwright.engine.outside.OutsidePrograms;
import org.pairwright.engine.pipeline.RunOptions;
import org.pairwright.engine.stage.ApertiumRelease;
import org.pairwright.engine.stage.BuiltInType;
import org.pairwright.engine.stage.ProgramCall;
import org.pairwright.engine.stage.StageCall;
import org.pairwright.engine.stage.StageTrait;
import org.pairwright.engine.stage.UnsupportedException;
import org.pairwright.pair.modes.Mode;
import org.pairwright.pair.recipe.Recipe;
import org.pairwright.source.Diagnostic;
import org.pairwright.source.InputException;
import org.pairwright.source.Parallel;

/** Loads the modes of one pair. A stage is remade only when its files change, and otherwise keeps all it remembers. */
public final class ModeLoader implements AutoCloseable {

    private record Key(ProgramCall call, boolean runsOutside) {}

    private final DiskFiles disk = new DiskFiles();
    private final VersionCache<Key, StageBuild> stages = new VersionCache<>();
    private final OutsidePrograms programs = new OutsidePrograms();
    private final Path folder;
    private final Predicate<ProgramCall> consented;

    private final Builds builds;
    private final BuiltFiles builtFiles;

    /** Outside programs run in the folder: Apertium's own, and those that the user has consented to. */
    public ModeLoader(Path folder, CacheFolder cache, Predicate<ProgramCall> consented) {
        this.consented = consented;
        this.folder = folder;
        this.builtFiles = new BuiltFiles(disk, cache);

        this.builds = new Builds(cache);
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

    public LoadedMode load(
            Mode mode, List<StagePlan> plans, RunOptions options, Map<Path, String> drafts, ApertiumRelease release) {
        SourceTexts files = new SourceTexts(disk, drafts, release);
        List<LoadedMode.Part> parts = Parallel.map(
                plans.size(),
                i -> load(
                        mode,
                        plans.get(i),
                        i + 1 < plans.size()
                                && plans.get(i + 1).program().description().has(StageTrait.READS_CHUNKS),
                        files));
        programs.keepOnly(stages.all().stream().flatMap(StageBuild::stageIfMade).toList());
        return new LoadedMode(mode, options, parts);
    }

    @Override
    public void close() {
        programs.close();
    }

    private LoadedMode.Part load(Mode mode, StagePlan plan, boolean givesChunks, SourceTexts files) {
        // An outside program's output is read as the next stage needs it, which may differ between modes.
        String fingerprint = plan.files().values().stream()
                .map(plan.runsOutside() ? files::savedFingerprint : files::fingerprint)
                .collect(Collectors.joining(
                        " ",
                        plan.runsOutside() && givesChunks ? "chunks " : "",
                        files.release().number()));
        List<Need> needs = needs(plan, files).toList();
        if (needs.stream().anyMatch(Need::stopsStage)) {
            return new LoadedMode.Part(plan, null, null, List.of(), needs);
        }
        Key key = new Key(plan.call(), plan.runsOutside());
        StageBuild build = stages.get(
                key,
                fingerprint,
                plan.runsOutside() || plan.files().values().stream().noneMatch(files::hasDraftOf),
                () -> new StageBuild(() -> make(plan, givesChunks, files)));
        try {
            StageBuild.Result result = build.result();
            if (result.stage() == null) {
                stages.forget(key, fingerprint);
                return new LoadedMode.Part(
                        plan, null, null, List.of(), List.of(new Need.Consent(plan.call(), mode.at())));
            }
            Optional<Diagnostic> tooNew = plan.program().warningUnder(files.release(), mode.at());
            List<Diagnostic> problems =
                    Stream.concat(tooNew.stream(), result.problems().stream()).toList();
            return new LoadedMode.Part(plan, build, result.stage(), problems, needs);
        } catch (InputException e) {
            stages.forgetUnlessLasting(key, fingerprint, e);
            LoadedMode.Part failed = new LoadedMode.Part(plan, build, null, e.diagnostics(), needs);
            return e instanceof UnsupportedException && !plan.runsOutside()
                    ? runOutside(mode, failed, givesChunks, files)
                    : failed;
        }
    }

    /** The refusal stays an error unless the installed program is there, and can be given the files. */
    private LoadedMode.Part runOutside(Mode mode, LoadedMode.Part refused, boolean givesChunks, SourceTexts files) {
        StagePlan plan =
                StagePlan.outside(refused.plan().program(), refused.plan().files(), folder);
        LoadedMode.Part part = load(mode, plan, givesChunks, files);
        if (part.stage() == null && part.needs().stream().noneMatch(Need.Consent.class::isInstance)) {
            return refused;
        }
        String effect = "The installed " + plan.call().program() + " runs it instead, and sees only saved files.";
        Stream<Diagnostic> reasons =
                refused.problems().stream().map(found -> Diagnostic.warning(found.at(), found.problem(), effect));
        return new LoadedMode.Part(
                plan,
                part.build(),
                part.stage(),
                Stream.concat(reasons, part.problems().stream()).toList(),
                part.needs());
    }

    private StageBuild.Result make(StagePlan plan, boolean givesChunks, SourceTexts files) {
        BuiltInType type = plan.builtIn();
        if (type != null) {
            Builds.Inputs inputs = builds.inputsOf(plan, files);
            return new StageBuild.Result(
                    type.load(plan.program().arguments(), inputs), inputs.warnings(), inputs.used());
        }
        // Asked of the built file, since a compiled grammar can start programs too.
        StageCall call = withBuiltFiles(plan, files);
        boolean mayRun = call.isHarmless(folder) || consented.test(plan.call());
        return new StageBuild.Result(mayRun ? programs.stage(call, folder, givesChunks) : null, List.of(), List.of());
    }

    private StageCall withBuiltFiles(StagePlan plan, SourceTexts files) {
        List<String> arguments = new ArrayList<>(plan.call().arguments());
        arguments.replaceAll(word -> {
            Recipe recipe = plan.files().get(word);
            return recipe == null ? word : builds.file(recipe, files).toString();
        });
        return StageCall.of(plan.program().type(), new ProgramCall(plan.call().program(), arguments));
    }

    /** What the plan's stage waits for, and its built files that are out of date. Nothing is loaded. */
    public List<Need> needs(StagePlan plan, ApertiumRelease release) {
        return needs(plan, new SourceTexts(disk, Map.of(), release)).toList();
    }

    private Stream<Need> needs(StagePlan plan, SourceTexts files) {
        Stream<Need> planned = plan.needs().stream()
                .map(need -> need instanceof Need.Source source
                        ? new Need.Source(
                                source.binary(),
                                source.holds(),
                                builtFiles.changed(source.binary(), source.suspects(), files))
                        : need);
        Stream<Need> scripts = plan.files().values().stream()
                .flatMap(Recipe::scripts)
                .flatMap(script -> builtFiles.needs(script, files));
        return Stream.concat(planned, scripts);
    }
}
