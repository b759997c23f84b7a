package org.pairwright.pair;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.time.Instant;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.pairwright.engine.outside.InstalledPrograms;
import org.pairwright.engine.outside.OutsideCommand;
import org.pairwright.engine.pipeline.RunOptions;
import org.pairwright.engine.stage.ApertiumRelease;
import org.pairwright.engine.stage.ProgramCall;
import org.pairwright.pair.load.CacheFolder;
import org.pairwright.pair.load.LoadedMode;
import org.pairwright.pair.load.ModeLoader;
import org.pairwright.pair.load.Need;
import org.pairwright.pair.load.StagePlan;
import org.pairwright.pair.make.Makefile;
import org.pairwright.pair.modes.InstalledModes;
import org.pairwright.pair.modes.Mode;
import org.pairwright.pair.modes.Modes;
import org.pairwright.pair.recipe.Recipe;
import org.pairwright.pair.recipe.RecipeBook;
import org.pairwright.source.InputException;
import org.pairwright.source.Journal;
import org.pairwright.source.PairFolder;
import org.pairwright.source.SourceLocation;

/** A pair folder, or the installed pairs. Its methods block, and may be called from any thread. */
public final class Pair implements AutoCloseable {
    private final Path folder;
    private final boolean isInstalled;
    private final InstalledModes installed;
    private final ModeLoader loader;
    private final SharedFiles sharedFiles;
    private final ReleaseChooser releases;
    private Layout layout;
    /** Null until it is asked for, and again once the layout has changed. */
    private @Nullable ReleaseChoice releaseChoice;

    /** What the files that describe the pair say, and their digests when they said it. */
    private record Layout(Modes modes, RecipeBook recipes, Map<Path, String> digests) {}

    private Pair(Path folder, boolean isInstalled, InstalledModes installed) {
        this.folder = folder;
        this.isInstalled = isInstalled;
        this.installed = installed;
        this.sharedFiles = new SharedFiles(folder);
        this.releases = new ReleaseChooser(folder, isInstalled, installed);
        this.loader = new ModeLoader(
                folder,
                new CacheFolder(isInstalled ? null : PairFolder.store(folder)),
                call -> isInstalled || new Consents(folder).allows(call));
        this.layout = readLayout(Map.of());
    }

    public static Pair open(Path folder) {
        return open(folder, InstalledModes.find());
    }

    /** Language packages that are not beside the folder are looked for among the installed ones. */
    public static Pair open(Path folder, InstalledModes installed) {
        try {
            Path real = Files.exists(folder) ? folder.toRealPath() : folder;
            new Journal(real).recover();
            return new Pair(real, false, installed);
        } catch (IOException e) {
            throw InputException.cannotRead(folder, e);
        }
    }

    /** All installed modes, read-only and behaving as installed. */
    public static Pair installed(InstalledModes installed) {
        return new Pair(Path.of("").toAbsolutePath(), true, installed);
    }

    /** For the installed pairs, the working folder. */
    public Path folder() {
        return folder;
    }

    public boolean isInstalled() {
        return isInstalled;
    }

    /** The folder for what is ours alone, such as candidates and decisions. It may not exist yet, and holds no link. */
    public Path store() {
        return PairFolder.confineStore(folder);
    }

    /** The Apertium that the pair's modes behave as. */
    public ApertiumRelease release() {
        return releaseChoice().release();
    }

    public synchronized ReleaseChoice releaseChoice() {
        Layout now = layout();
        if (releaseChoice == null) {
            releaseChoice =
                    releases.choose(() -> allPlans(now), file -> now.digests().computeIfAbsent(file, loader::watch));
        }
        return releaseChoice;
    }

    /** Makes the pair follow this release from now on or, with null, the one that it would have by itself. */
    public synchronized void rememberRelease(@Nullable ApertiumRelease release) {
        releases.remember(release);
        releaseChoice = null;
    }

    public SharedFiles sharedFiles() {
        return sharedFiles;
    }

    /** Translations first, then debugging modes. */
    public List<String> modeNames() {
        return layout().modes().names();
    }

    public Mode mode(String name) {
        return layout().modes().get(name);
    }

    /** The programs that the mode runs, and the recipes of their files. */
    public List<StagePlan> plans(String modeName, RunOptions options) {
        return plans(modeName, options, Map.of());
    }

    public List<SourceFile> sources(String modeName) {
        return sources(plans(modeName, RunOptions.DEFAULT));
    }

    /** All that any mode is made from, with the files that describe the pair. They need not exist. */
    public synchronized Set<Path> files() {
        Set<Path> files = new HashSet<>();
        for (String name : modeNames()) {
            plans(name, RunOptions.DEFAULT)
                    .forEach(plan -> plan.files().values().forEach(recipe -> files.addAll(recipe.leaves())));
            files.addAll(preferenceFiles(name));
            files.add(mode(name).at().file());
        }
        files.addAll(layout.digests().keySet());
        return files;
    }

    public List<ModePreference> preferences(String modeName) {
        Mode mode = mode(modeName);
        return preferenceFiles(modeName).stream()
                .filter(file -> file.toString().endsWith(".xml") && Files.exists(file))
                .flatMap(file -> ModePreference.read(file, mode.targetLanguage()).stream())
                .distinct()
                .toList();
    }

    /** The mode as its files are saved. */
    public Snapshot snapshot(String modeName, RunOptions options) {
        return new Snapshot(this, modeName, options, Map.of(), null);
    }

    /** Loads the mode from the saved files, or throws an {@link InputException} with all that stands in the way. */
    public LoadedMode load(String modeName, RunOptions options) {
        return snapshot(modeName, options).loaded().orThrow();
    }

    LoadedMode load(Mode mode, List<StagePlan> plans, RunOptions options, Map<Path, String> drafts) {
        ApertiumRelease release = release();
        boolean inverts = release.isAtLeast(ApertiumRelease.V3_9)
                && String.join(",", options.preferences()).contains("=-");
        return loader.load(mode, plans, inverts ? withInversions(mode, options) : options, drafts, release);
    }

    private RunOptions withInversions(Mode mode, RunOptions options) {
        return Stream.of(mode.name(), mode.name().replaceFirst("-[^-]*$", ""))
                .map(name -> preferenceFiles(name).stream()
                        .filter(file -> file.toString().endsWith(".xml") && Files.exists(file))
                        .toList())
                .filter(files -> !files.isEmpty())
                .findFirst()
                .map(files -> options.withPreferences(options.preferences().stream()
                        .map(each -> ModePreference.inverted(each, files))
                        .toList()))
                .orElse(options);
    }

    Mode mode(String name, Map<Path, String> drafts) {
        return layout(drafts).modes().get(name);
    }

    synchronized List<StagePlan> plans(String modeName, RunOptions options, Map<Path, String> drafts) {
        Layout now = layout(drafts);
        Mode mode = now.modes().get(modeName);
        List<StagePlan> plans = plan(now, mode, mode.calls(options));
        return now.recipes().isOutdatedBy(drafts) ? plan(readLayout(drafts), mode, mode.calls(options)) : plans;
    }

    List<SourceFile> sources(List<StagePlan> plans) {
        return SourceFiles.of(plans, folder, this::isInInstalledPackage);
    }

    /** Loads a mode's programs exactly as they are given, without what {@code apertium} adds and rewrites. */
    public LoadedMode loadAsWritten(Mode mode, Map<Path, String> drafts) {
        return loader.load(mode, plan(layout(drafts), mode, mode.programs()), RunOptions.DEFAULT, drafts, release())
                .orThrow();
    }

    /** Loads one program alone, as {@link #load} loads a mode. Its files are found from the folder. */
    public LoadedMode loadStage(ProgramCall call) {
        return loadStage(call, Map.of());
    }

    public LoadedMode loadStage(ProgramCall call, Map<Path, String> drafts) {
        Mode mode = new Mode(call.program(), List.of(call), false, SourceLocation.of(Path.of(call.program())));
        return loadAsWritten(mode, drafts);
    }

    /** What the saved mode waits for, as far as that shows without loading it. */
    public List<Need> needs(String modeName) {
        return plans(modeName, RunOptions.DEFAULT).stream()
                .flatMap(plan -> loader.needs(plan, release()).stream())
                .toList();
    }

    /** The files in use whose content differs from what was last loaded. It is cheap enough to poll. */
    public Set<Path> changedOnDisk() {
        return loader.changedOnDisk();
    }

    /** Lets this folder run the command from now on. */
    public void allow(Need.Consent consent) {
        new Consents(folder).allow(consent.call());
    }

    /** Answers a {@link Need.Source}. Direction and variant count for dictionaries only; the variant may be empty. */
    public void rememberSource(Path binary, Path source, boolean rightToLeft, String variant) {
        new NamedSources(folder).remember(binary, source, rightToLeft, variant);
    }

    /** Runs the pair's own build for that file, giving each line that it prints. Interrupting the thread stops it. */
    public void make(Need.Make need, Consumer<String> progress) {
        Path folder = need.folder();
        if (Stream.of("GNUmakefile", "Makefile", "makefile").noneMatch(name -> Files.exists(folder.resolve(name)))) {
            throw new InputException(
                    SourceLocation.of(folder),
                    "The folder has not been configured for make.",
                    "Run ./autogen.sh in it once.");
        }
        for (Path source : need.misdated()) {
            try {
                Files.setLastModifiedTime(source, FileTime.from(Instant.now()));
            } catch (IOException e) {
                throw InputException.cannotWrite(source, e);
            }
        }
        InstalledPrograms.require("make", "make", folder);
        OutsideCommand.Result result = OutsideCommand.of(
                        List.of("make", folder.relativize(need.built()).toString()), folder)
                .run(progress);
        if (!result.succeeded()) {
            List<String> lines = result.lines();
            throw new InputException(
                    SourceLocation.of(need.built()),
                    "make could not build it: "
                            + String.join(" ", lines.subList(Math.max(0, lines.size() - 3), lines.size())),
                    "Mend that and run it again.");
        }
    }

    @Override
    public void close() {
        loader.close();
    }

    private List<Path> preferenceFiles(String modeName) {
        String name = "prefs/" + modeName + ".xml";
        return isInstalled
                ? installed.locate(name).stream().toList()
                : layout().recipes().recipeFor(folder.resolve(name)).leaves();
    }

    private synchronized List<StagePlan> plan(Layout now, Mode mode, List<ProgramCall> calls) {
        Planner planner = planner(now);
        try {
            return calls.stream().map(call -> planner.plan(call, mode.at())).toList();
        } catch (InvalidPathException e) {
            throw InputException.badName(mode.at(), e);
        } finally {
            now.recipes().filesRead().forEach(file -> now.digests().computeIfAbsent(file, loader::watch));
        }
    }

    /** Those of every mode that can be planned. */
    private Stream<StagePlan> allPlans(Layout now) {
        return now.modes().readable().flatMap(mode -> {
            try {
                return plan(now, mode, mode.programs()).stream();
            } catch (InputException reportedWhenLoaded) {
                return Stream.empty();
            }
        });
    }

    private Planner planner(Layout now) {
        boolean isUnderDevelopment = !isInstalled && Files.exists(folder.resolve(Modes.FILE_NAME));
        return new Planner(
                folder,
                file -> isUnderDevelopment ? now.recipes().recipeFor(file) : Recipe.of(file),
                step -> now.recipes().withIncludes(step),
                file -> isUnderDevelopment && !isInInstalledPackage(file),
                () -> now.modes()
                        .readable()
                        .flatMap(mode -> mode.programs().stream())
                        .flatMap(planner(now)::filesBehind)
                        .collect(Collectors.toSet()));
    }

    private boolean isInInstalledPackage(Path file) {
        return isInstalled
                || (!file.startsWith(folder) && installed.folders().stream().anyMatch(file::startsWith));
    }

    private synchronized Layout layout() {
        // Every file is looked at, so that none stays marked as changed.
        if (layout.digests().entrySet().stream()
                        .filter(file -> !loader.watch(file.getKey()).equals(file.getValue()))
                        .count()
                > 0) {
            layout = readLayout(Map.of());
            releaseChoice = null;
        }
        return layout;
    }

    /** An edit that gives a mode another stage has drafts of modes.xml and the Makefile. */
    private synchronized Layout layout(Map<Path, String> drafts) {
        Layout saved = layout();
        Map<Path, String> own = new HashMap<>(drafts);
        own.keySet().removeIf(file -> !file.equals(folder.resolve(Modes.FILE_NAME)) && !Makefile.isOne(file));
        return own.isEmpty() ? saved : readLayout(own);
    }

    private Layout readLayout(Map<Path, String> drafts) {
        if (isInstalled) {
            return new Layout(installed.modes(), new RecipeBook(folder, installed, Map.of(), drafts), new HashMap<>());
        }
        NamedSources named = new NamedSources(folder);
        Map<Path, String> digests = new HashMap<>();
        Stream.of(
                        Modes.FILE_NAME,
                        "Makefile.am",
                        "Makefile",
                        "configure.ac",
                        named.file().toString())
                .forEach(name -> digests.computeIfAbsent(folder.resolve(name), loader::watch));
        return new Layout(
                Modes.ofFolder(folder, drafts), new RecipeBook(folder, installed, named.recipes(), drafts), digests);
    }
}
