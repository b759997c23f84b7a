package org.pairwright.pair.load;

import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.pairwright.engine.pipeline.Pipeline;
import org.pairwright.pair.modes.Mode;
import org.pairwright.source.Diagnostic;
import org.pairwright.source.InputException;

/**
 * A mode as loaded at one moment. It is immutable, so threads share it.
 *
 * @param pipeline where a file is broken, its stage is the last good one; where there is none, the pipeline stops short
 * @param complete whether the pipeline has all its stages
 * @param problems errors first, without those of the needs
 * @param brokenFiles the files with errors
 */
public record LoadedMode(
        Mode mode,
        Pipeline pipeline,
        boolean complete,
        List<Diagnostic> problems,
        List<Need> needs,
        Set<Path> brokenFiles) {
    public LoadedMode {
        problems = List.copyOf(problems);
        needs = List.copyOf(needs);
        brokenFiles = Set.copyOf(brokenFiles);
    }

    public LoadedMode withPipeline(Pipeline other) {
        return new LoadedMode(mode, other, complete, problems, needs, brokenFiles);
    }

    /** Everything that keeps the pipeline from being what the files now say. */
    public List<Diagnostic> errors() {
        return Stream.concat(problems.stream(), needs.stream().map(Need::diagnostic))
                .filter(Diagnostic::isError)
                .toList();
    }

    /** For callers that must not run on stale or missing stages. */
    public LoadedMode orThrow() {
        if (!errors().isEmpty()) {
            throw new InputException(errors());
        }
        return this;
    }
}
