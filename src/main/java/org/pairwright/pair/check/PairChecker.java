package org.pairwright.pair.check;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.pairwright.engine.pipeline.RunOptions;
import org.pairwright.engine.stage.ProgramCall;
import org.pairwright.engine.stage.Stage;
import org.pairwright.pair.Pair;
import org.pairwright.pair.SourceFile;
import org.pairwright.pair.SourceLanguages;
import org.pairwright.pair.language.FileUsage;
import org.pairwright.pair.load.Need;
import org.pairwright.pair.modes.InstalledModes;
import org.pairwright.pair.modes.Mode;
import org.pairwright.pair.modes.Modes;
import org.pairwright.source.Diagnostic;
import org.pairwright.source.InputException;
import org.pairwright.source.Severity;
import org.pairwright.source.SourceLocation;
import org.pairwright.source.TextFile;

/** Checks a pair folder: its {@code modes.xml}, and every source of every mode. */
public final class PairChecker {
    private final Map<Path, FileUsage> sources = new LinkedHashMap<>();
    private final Set<Path> outsideSources = new HashSet<>();
    private final Set<Diagnostic> others = new LinkedHashSet<>();
    private final Set<Path> noted = new HashSet<>();
    private final Map<ProgramCall, Optional<Stage>> stages = new HashMap<>();
    private final Set<Path> wanted;

    private PairChecker(Set<Path> wanted) {
        this.wanted = wanted;
    }

    /**
     * The findings come file by file. Those in the pair's files name their real paths.
     *
     * @param files the only ones to check, as the pair uses them; none means all
     * @throws InputException if the folder is no pair
     */
    public static List<CheckFinding> check(Path folder, InstalledModes installed, List<Path> files) {
        PairChecker checker = new PairChecker(
                files.stream().map(PairChecker::real).collect(Collectors.toCollection(LinkedHashSet::new)));
        Path modes = real(folder).resolve(Modes.FILE_NAME);
        if (Files.exists(modes)) {
            checker.sources.put(modes, FileUsage.UNKNOWN);
        }
        try (Pair pair = Pair.open(folder, installed)) {
            pair.modeNames().forEach(mode -> checker.readMode(pair, mode));
        } catch (InputException e) {
            if (!Files.exists(modes)) {
                throw e;
            }
            checker.others.addAll(e.diagnostics());
            checker.takeAllSourcesIn(real(folder));
        }
        return checker.findings(installed);
    }

    private void readMode(Pair pair, String mode) {
        try {
            ModeSources.of(
                            pair,
                            mode,
                            Map.of(),
                            this::isWanted,
                            plan -> stages.computeIfAbsent(plan.call(), call -> ModeSources.load(pair, call, Map.of())))
                    .forEach((file, usage) -> sources.merge(file, usage, FileUsage::and));
            pair.needs(mode).forEach(need -> note(need, pair.mode(mode)));
            pair.plans(mode, RunOptions.DEFAULT)
                    .forEach(plan -> plan.program()
                            .warningUnder(pair.release(), pair.mode(mode).at())
                            .ifPresent(others::add));
            runOutsideCompilers(pair, mode);
        } catch (InputException e) {
            others.addAll(e.diagnostics());
        }
    }

    private void note(Need need, Mode mode) {
        if (need instanceof Need.Make make) {
            // A checkout that was never built has no mistake in it.
            noteOnce(make.built(), need.diagnostic().as(need.stopsStage() ? Severity.WARNING : Severity.ERROR));
        } else if (need instanceof Need.Source source && !source.suspects().isEmpty()) {
            noteOnce(source.binary(), need.diagnostic());
        } else if (need instanceof Need.Source source && need.stopsStage()) {
            noteOnce(
                    source.binary(),
                    new Diagnostic(
                            mode.forUsers() ? Severity.ERROR : Severity.WARNING,
                            mode.at(),
                            "The mode needs " + source.binary().getFileName()
                                    + ", which does not exist, and no Makefile rule builds it.",
                            "Correct its name, or name its source with: pairwright source -d DIR BINARY SOURCE"));
        }
    }

    private void noteOnce(Path file, Diagnostic diagnostic) {
        if (noted.add(file)) {
            others.add(diagnostic);
        }
    }

    /** Loading a mode compiles its lexc and the like, and those compilers' messages are the only check of them. */
    private void runOutsideCompilers(Pair pair, String mode) {
        List<Path> unseen = pair.sources(mode).stream()
                .filter(source -> source.language().needsOutsideCompiler())
                .map(SourceFile::path)
                .filter(file -> isWanted(file) && outsideSources.add(file))
                .toList();
        if (!unseen.isEmpty()) {
            pair.snapshot(mode, RunOptions.DEFAULT).loaded().problems().stream()
                    .filter(problem -> unseen.stream().anyMatch(CheckFinding.of(problem)::isIn))
                    .forEach(others::add);
        }
    }

    /** For a pair whose modes cannot be read. */
    private void takeAllSourcesIn(Path folder) {
        try (Stream<Path> files = Files.list(folder)) {
            files.filter(file -> SourceLanguages.ofSource(file).isPresent())
                    .sorted()
                    .forEach(file -> sources.put(file, FileUsage.UNKNOWN));
        } catch (IOException e) {
            throw InputException.cannotRead(folder, e);
        }
    }

    private List<CheckFinding> findings(InstalledModes installed) {
        List<Path> all = List.copyOf(sources.keySet());
        sources.keySet().removeIf(file -> !isWanted(file));
        Set<Path> known = Stream.concat(sources.keySet().stream(), outsideSources.stream())
                .map(PairChecker::real)
                .collect(Collectors.toSet());
        List<CheckFinding> findings = new ArrayList<>();
        sources.forEach((file, usage) -> findings.addAll(
                Checker.check(file, usage, all, each -> TextFile.read(each).text())));
        wanted.stream()
                .filter(file -> !known.contains(file))
                .forEach(file -> findings.addAll(Checker.check(file, installed)));
        List<CheckFinding> own = List.copyOf(findings);
        for (Diagnostic other : others) {
            SourceLocation at = other.at();
            boolean told = own.stream()
                    .anyMatch(finding -> finding.isError()
                            && Objects.equals(finding.diagnostic().at(), at));
            if (!told && (at == null ? wanted.isEmpty() : isWanted(at.file()))) {
                findings.add(CheckFinding.of(other));
            }
        }
        return findings.stream().distinct().toList();
    }

    private boolean isWanted(Path file) {
        return wanted.isEmpty() || wanted.contains(real(file));
    }

    /** A path as {@link #check} reports it. */
    public static Path real(Path file) {
        try {
            return file.toRealPath();
        } catch (IOException missing) {
            return file.toAbsolutePath().normalize();
        }
    }
}
