package org.pairwright.pair;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.pairwright.engine.pipeline.Pipeline;
import org.pairwright.engine.pipeline.RunOptions;
import org.pairwright.engine.stage.BuildTool;
import org.pairwright.engine.stage.Lexicon;
import org.pairwright.engine.stage.PipelineLayout;
import org.pairwright.engine.stage.ProgramCall;
import org.pairwright.engine.stage.StageRole;
import org.pairwright.pair.load.LoadedMode;
import org.pairwright.pair.load.StagePlan;
import org.pairwright.pair.modes.Mode;
import org.pairwright.pair.recipe.Recipe;
import org.pairwright.source.Once;
import org.pairwright.source.TextFile;
import org.pairwright.source.Xml;
import org.pairwright.source.XmlElement;

/**
 * A mode of a pair at one state of its files: what is on disk, under the unsaved drafts. It loads when first needed,
 * sharing each stage with every other snapshot that has the same files for it. It changes nothing, and threads share it.
 */
public final class Snapshot {
    private final Pair pair;
    private final String name;
    private final RunOptions options;
    private final Map<Path, String> drafts;
    private final Once<LoadedMode> loaded;
    private final boolean isEditors;

    Snapshot(Pair pair, String name, RunOptions options, Map<Path, String> drafts, @Nullable LoadedMode editors) {
        this.pair = pair;
        this.name = name;
        this.options = options;
        this.drafts = Map.copyOf(drafts);
        loaded = new Once<>(() -> editors != null ? editors : pair.load(mode(), plans(), options, this.drafts));
        isEditors = editors != null;
    }

    /** The pair as it would be after the edit. */
    public Snapshot with(PairEdit edit) {
        Map<Path, String> texts = new HashMap<>(drafts);
        texts.putAll(edit.applyTo(this::text));
        return withDrafts(texts);
    }

    /** The drafts stand in for files, by their paths as {@link #sources} gives them. */
    public Snapshot withDrafts(Map<Path, String> others) {
        return others.equals(drafts) && !isEditors ? this : new Snapshot(pair, name, options, others, null);
    }

    public Snapshot withOptions(RunOptions others) {
        return others.equals(options) ? this : new Snapshot(pair, name, others, drafts, null);
    }

    /** Another mode of the pair, on the same files. */
    public Snapshot ofMode(String other, RunOptions itsOptions) {
        return new Snapshot(pair, other, itsOptions, drafts, null);
    }

    /** With the stages that the editor shows, which go on running while a file is broken. */
    public Snapshot runningAs(LoadedMode editors) {
        return new Snapshot(pair, name, options, drafts, editors);
    }

    public Pair pair() {
        return pair;
    }

    /** The mode's name. */
    public String name() {
        return name;
    }

    public Mode mode() {
        return pair.mode(name, drafts);
    }

    public RunOptions options() {
        return options;
    }

    public Map<Path, String> drafts() {
        return drafts;
    }

    /** The programs that the mode runs, and the recipes of their files. */
    public List<StagePlan> plans() {
        return pair.plans(name, options, drafts);
    }

    /** The plan of the analyser, the bilingual look-up, the generator or the like; see {@link PipelineLayout#indexOf}. */
    public Optional<StagePlan> plan(StageRole segment) {
        List<StagePlan> plans = plans();
        return new PipelineLayout(plans.stream().map(StagePlan::role).toList()).stage(segment, plans);
    }

    /** The first use of the tool in building what that stage reads. */
    public Optional<Recipe> buildStep(StageRole segment, BuildTool tool) {
        return plan(segment).flatMap(StagePlan::mainRecipe).stream()
                .flatMap(Recipe::steps)
                .filter(step -> step.tool() == tool)
                .findFirst();
    }

    /** The analyser before it was trimmed to the bilingual dictionary; empty if the pair does not trim it. */
    public Optional<Lexicon> untrimmedAnalyser() {
        return plan(StageRole.ANALYSIS)
                .flatMap(plan -> plan.mainRecipe().stream()
                        .flatMap(Recipe::steps)
                        .filter(Recipe::trims)
                        .findFirst()
                        .map(trim -> ProgramCall.of(
                                plan.call().program(), trim.input(0).target().toString())))
                .map(call -> new Mode(name, List.of(call), false, mode().at()))
                .flatMap(alone -> pair.loadAsWritten(alone, drafts).pipeline().lexicon(StageRole.ANALYSIS));
    }

    public List<SourceFile> sources() {
        return pair.sources(plans());
    }

    /** It throws only when the mode itself cannot be read. */
    public LoadedMode loaded() {
        return loaded.get();
    }

    /** Throws an {@link InputException} with all that keeps it from being what the files say. */
    public Pipeline pipeline() {
        return (isEditors ? loaded() : loaded().orThrow()).pipeline();
    }

    /** Empty for a file that an edit is about to make. */
    public String text(Path file) {
        return drafts.containsKey(file) || Files.exists(file)
                ? TextFile.read(file, drafts.get(file)).text()
                : "";
    }

    public XmlElement xml(Path file) {
        return Xml.parse(TextFile.read(file, drafts.get(file)));
    }
}
