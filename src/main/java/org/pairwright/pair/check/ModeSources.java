package org.pairwright.pair.check;

import java.nio.file.Path;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.pairwright.engine.dictionary.dix.DixDirection;
import org.pairwright.engine.dictionary.dix.DixOptions;
import org.pairwright.engine.pipeline.RunOptions;
import org.pairwright.engine.stage.AddedWords;
import org.pairwright.engine.stage.Lexicon;
import org.pairwright.engine.stage.ProgramCall;
import org.pairwright.engine.stage.Stage;
import org.pairwright.engine.stage.StageDescription;
import org.pairwright.engine.stage.StageRole;
import org.pairwright.engine.stage.StageTrait;
import org.pairwright.pair.Pair;
import org.pairwright.pair.SourceFile;
import org.pairwright.pair.language.FileUsage;
import org.pairwright.pair.language.StageInput;
import org.pairwright.pair.load.StagePlan;
import org.pairwright.pair.recipe.Recipe;
import org.pairwright.source.InputException;

/** The sources of a mode, and what the mode does with each. */
final class ModeSources {
    private final Pair pair;
    private final List<StagePlan> plans;
    private final Map<Path, String> drafts;
    private final Function<StagePlan, Optional<Stage>> stages;

    private ModeSources(Pair pair, String mode, Map<Path, String> drafts, Function<StagePlan, Optional<Stage>> stages) {
        this.pair = pair;
        this.plans = pair.plans(mode, RunOptions.DEFAULT);
        this.drafts = drafts;
        this.stages = stages;
    }

    /** A stage is asked for only if a wanted file's rules are to be held against it. */
    static Map<Path, FileUsage> of(
            Pair pair,
            String mode,
            Map<Path, String> drafts,
            Predicate<Path> wanted,
            Function<StagePlan, Optional<Stage>> stages) {
        ModeSources all = new ModeSources(pair, mode, drafts, stages);
        Map<Path, FileUsage> sources = new LinkedHashMap<>();
        for (SourceFile source : pair.sources(mode)) {
            if (pair.isInstalled() || source.effect() != SourceFile.Effect.READ_ONLY) {
                boolean hasRules = source.language().hasRules() && wanted.test(source.path());
                sources.put(
                        source.path(),
                        new FileUsage(
                                all.directions(source.path()),
                                all.generates(source.path()),
                                hasRules ? all.bilingual() : Set.of(),
                                hasRules ? all.inputOf(source) : StageInput.UNKNOWN,
                                pair.release()));
            }
        }
        return sources;
    }

    /** Empty if it has mistakes, which are reported in its own files. */
    static Optional<Stage> load(Pair pair, ProgramCall call, Map<Path, String> drafts) {
        try {
            return Optional.of(
                    pair.loadStage(call, drafts).pipeline().steps().get(0).stage());
        } catch (InputException broken) {
            return Optional.empty();
        }
    }

    private Set<DixDirection> directions(Path file) {
        return plans.stream()
                .flatMap(plan -> plan.files().values().stream())
                .flatMap(Recipe::steps)
                .filter(step ->
                        Set.of("lt-comp", "lsx-comp").contains(step.tool().name())
                                && step.input(0).leaves().contains(file))
                .map(step -> DixOptions.parse(step.options()).direction())
                .filter(direction -> direction != DixDirection.UNRESTRICTED)
                .collect(Collectors.toUnmodifiableSet());
    }

    private boolean generates(Path file) {
        return plans.stream()
                .filter(plan -> plan.role() == StageRole.GENERATION
                        && !plan.program().arguments().has('b'))
                .flatMap(plan -> plan.mainRecipe().stream())
                .anyMatch(recipe -> recipe.leaves().contains(file));
    }

    private Set<Lexicon> bilingual() {
        return plans.stream()
                .takeWhile(plan -> plan.role() != StageRole.GENERATION)
                .filter(plan -> plan.role() == StageRole.BILINGUAL)
                .findFirst()
                .flatMap(this::stageOf)
                .flatMap(Stage::lexicon)
                .map(Set::of)
                .orElse(Set.of());
    }

    private StageInput inputOf(SourceFile source) {
        int last = plans.size() - 1;
        while (last > 0
                && plans.get(last).files().values().stream()
                        .noneMatch(recipe -> recipe.leaves().contains(source.path()))) {
            last--;
        }
        List<StagePlan> before =
                plans.subList(0, last).stream().filter(ModeSources::mayAdd).toList();
        if (before.isEmpty() || before.get(0).role() != StageRole.ANALYSIS) {
            return StageInput.UNKNOWN;
        }
        Optional<Stage> analyser = analyser(before.get(0), source);
        Set<AddedWords> words = new HashSet<>(Set.of(addedBy(analyser)));
        Set<AddedWords> translations = new HashSet<>();
        before.stream()
                .skip(1)
                .forEach(plan ->
                        (plan.role() == StageRole.BILINGUAL ? translations : words).add(addedBy(stageOf(plan))));
        return new StageInput(
                words,
                translations,
                analyser.flatMap(Stage::lexicon).map(Set::of).orElse(Set.of()));
    }

    /** A language package's rules serve other pairs too, so they are held against its analyser before trimming. */
    private Optional<Stage> analyser(StagePlan plan, SourceFile source) {
        Optional<Recipe> trimming = plan.mainRecipe().stream()
                .flatMap(Recipe::steps)
                .filter(Recipe::trims)
                .findFirst();
        if (trimming.isEmpty() || plan.runsOutside() || !source.shared()) {
            return stageOf(plan);
        }
        return load(
                pair,
                new ProgramCall(
                        plan.call().program(),
                        List.of(trimming.get().input(0).target().toString())),
                drafts);
    }

    private static AddedWords addedBy(Optional<Stage> stage) {
        return stage.map(Stage::addedWords).orElseGet(AddedWords::anything);
    }

    private Optional<Stage> stageOf(StagePlan plan) {
        return plan.runsOutside() ? Optional.empty() : stages.apply(plan);
    }

    /** Taggers, selection and pretransfer only choose among what they are given, or cut it up. */
    private static boolean mayAdd(StagePlan plan) {
        StageDescription stage = plan.program().description();
        return stage.role() != StageRole.SELECTION
                && stage.role() != StageRole.PRETRANSFER
                && !stage.has(StageTrait.FORMATTING_ONLY)
                && (stage.has(StageTrait.HAS_RULES) || !stage.has(StageTrait.DROPS_READINGS));
    }
}
