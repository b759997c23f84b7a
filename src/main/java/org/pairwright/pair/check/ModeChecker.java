package org.pairwright.pair.check;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.pairwright.engine.pipeline.RunOptions;
import org.pairwright.engine.stage.Step;
import org.pairwright.pair.Pair;
import org.pairwright.pair.language.FileUsage;
import org.pairwright.pair.load.LoadedMode;
import org.pairwright.pair.modes.Modes;
import org.pairwright.source.Diagnostic;
import org.pairwright.source.SourceLocation;
import org.pairwright.source.TextFile;

/** Checks the sources of a loaded mode again and again, redoing only the files that have changed. */
public final class ModeChecker {
    /** What a check of one mode found, and the files of which that is all there is to say. */
    public record Result(Set<Path> files, List<CheckFinding> findings) {
        public static final Result NONE = new Result(Set.of(), List.of());

        /**
         * Errors first, with those of a load that the check does not tell of already: outside compilers', above all.
         */
        public List<CheckFinding> with(List<Diagnostic> loadProblems) {
            Stream<CheckFinding> others =
                    loadProblems.stream().filter(problem -> !covers(problem)).map(CheckFinding::of);
            return Stream.concat(findings.stream(), others)
                    .sorted(Comparator.comparing(finding -> finding.diagnostic().severity()))
                    .toList();
        }

        private boolean covers(Diagnostic problem) {
            SourceLocation at = problem.at();
            return at != null
                    && (problem.isError()
                            ? findings.stream().anyMatch(finding -> finding.isError() && finding.isIn(at.file()))
                            : files.contains(at.file()));
        }
    }

    /** A file as it was read. The stamp stands for what the disk holds. */
    private record Version(Path file, @Nullable String draft, String stamp) {
        static Version of(Path file, Map<Path, String> drafts) {
            return new Version(
                    file,
                    drafts.get(file),
                    file.toFile().lastModified() + " " + file.toFile().length());
        }
    }

    /** A file's findings, and all that they depend on. */
    private record Checked(FileUsage usage, List<Version> read, List<CheckFinding> findings) {}

    private final Map<Path, Checked> checked = new ConcurrentHashMap<>();

    /**
     * Checks the mode and its {@code modes.xml}.
     *
     * @param loaded null if the mode has not loaded, and then no rule is held against the dictionary
     * @param drafts unsaved text that stands in for files
     */
    public Result check(Pair pair, String mode, @Nullable LoadedMode loaded, Map<Path, String> drafts) {
        Map<Path, FileUsage> sources = new LinkedHashMap<>();
        Path modes = pair.folder().resolve(Modes.FILE_NAME);
        if (!pair.isInstalled() && Files.exists(modes)) {
            sources.put(modes, FileUsage.UNKNOWN);
        }
        List<Step> steps = loaded == null ? List.of() : loaded.pipeline().steps();
        sources.putAll(ModeSources.of(
                pair,
                mode,
                drafts,
                file -> true,
                plan -> steps.stream()
                        .filter(step -> step.call().equals(plan.call()))
                        .map(Step::stage)
                        .findFirst()));
        checked.keySet().retainAll(sources.keySet());
        List<CheckFinding> findings = new ArrayList<>();
        if (!pair.isInstalled()) {
            pair.plans(mode, RunOptions.DEFAULT)
                    .forEach(plan -> plan.program()
                            .warningUnder(pair.release(), pair.mode(mode).at())
                            .map(CheckFinding::of)
                            .ifPresent(findings::add));
        }
        sources.forEach((file, usage) -> findings.addAll(check(file, usage, sources.keySet(), drafts)));
        Set<Path> whole = new HashSet<>();
        checked.values().forEach(each -> each.read().forEach(version -> whole.add(version.file())));
        whole.removeIf(Checker::needsOutsideCompiler);
        return new Result(Set.copyOf(whole), findings.stream().distinct().toList());
    }

    private List<CheckFinding> check(Path file, FileUsage usage, Set<Path> sources, Map<Path, String> drafts) {
        Checked known = checked.get(file);
        if (known == null
                || !known.usage().equals(usage)
                || !known.read().stream().allMatch(version -> version.equals(Version.of(version.file(), drafts)))) {
            List<Version> read = new ArrayList<>();
            known = new Checked(usage, read, Checker.check(file, usage, sources, each -> {
                read.add(Version.of(each, drafts));
                return TextFile.read(each, drafts.get(each)).text();
            }));
            checked.put(file, known);
        }
        return known.findings();
    }
}
