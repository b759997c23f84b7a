package org.pairwright.pair.check;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.pairwright.engine.stage.StageKind;
import org.pairwright.pair.Pair;
import org.pairwright.pair.load.LoadedMode;
import org.pairwright.pair.modes.Modes;
import org.pairwright.source.Diagnostic;
import org.pairwright.source.SourceLocation;

/** Checks the sources of a loaded mode again and again, redoing only the files that have changed. */
public final class ModeChecker {
    /** What a check of one mode found, and the files that it read. */
    public record Result(Set<Path> files, List<Finding> findings) {
        public static final Result NONE = new Result(Set.of(), List.of());

        /**
         * Errors first, with those of a load that the check does not tell of already: outside compilers', above all.
         */
        public List<Finding> with(List<Diagnostic> loadProblems) {
            Stream<Finding> others =
                    loadProblems.stream().filter(problem -> !covers(problem)).map(Finding::of);
            return Stream.concat(findings.stream(), others)
                    .sorted(Comparator.comparing(finding -> finding.diagnostic().severity()))
                    .toList();
        }

        private boolean covers(Diagnostic problem) {
            SourceLocation at = problem.at();
            return at != null
                    && files.contains(at.file())
                    && (!problem.isError()
                            || findings.stream().anyMatch(finding -> finding.isError() && finding.isIn(at.file())));
        }
    }

    /** All that a file's findings depend on. The stamp stands for what the disk holds. */
    private record State(@Nullable String draft, String stamp, Usage usage) {}

    private record Checked(State state, List<Finding> findings) {}

    private final Map<Path, Checked> checked = new ConcurrentHashMap<>();

    /**
     * Checks the mode and its {@code modes.xml}.
     *
     * @param loaded null if the mode has not loaded, and then no rule is held against the dictionary
     * @param drafts unsaved text that stands in for files
     */
    public Result check(Pair pair, String mode, @Nullable LoadedMode loaded, Map<Path, String> drafts) {
        Map<Path, Usage> sources = new LinkedHashMap<>();
        Path modes = pair.folder().resolve(Modes.FILE_NAME);
        if (!pair.isInstalled() && Files.exists(modes)) {
            sources.put(modes, Usage.UNKNOWN);
        }
        sources.putAll(ModeSources.of(
                pair,
                mode,
                () -> Optional.ofNullable(loaded)
                        .map(LoadedMode::pipeline)
                        .flatMap(pipeline -> pipeline.lexicon(StageKind.BILINGUAL))));
        checked.keySet().retainAll(sources.keySet());
        List<Finding> findings = new ArrayList<>();
        sources.forEach((file, usage) -> findings.addAll(check(file, new State(drafts.get(file), stamp(file), usage))));
        return new Result(Set.copyOf(sources.keySet()), List.copyOf(findings));
    }

    private List<Finding> check(Path file, State state) {
        Checked known = checked.get(file);
        if (known == null || !known.state().equals(state)) {
            known = new Checked(state, Checker.check(file, state.draft(), state.usage()));
            checked.put(file, known);
        }
        return known.findings();
    }

    private static String stamp(Path file) {
        return file.toFile().lastModified() + " " + file.toFile().length();
    }
}
