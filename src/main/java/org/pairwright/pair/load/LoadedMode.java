package org.pairwright.pair.load;

import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.pairwright.engine.pipeline.Pipeline;
import org.pairwright.engine.pipeline.RunOptions;
import org.pairwright.engine.stage.Stage;
import org.pairwright.engine.stage.Step;
import org.pairwright.pair.modes.Mode;
import org.pairwright.source.Diagnostic;
import org.pairwright.source.InputException;

/** A mode as loaded from one state of its files, with all that stands in its way. It is immutable, so threads share it. */
public final class LoadedMode {
    /** The stage is null if its files are broken or it waits for something. */
    record Part(
            StagePlan plan,
            @Nullable StageBuild build,
            @Nullable Stage stage,
            List<Diagnostic> problems,
            List<Need> needs) {}

    private final Mode mode;
    private final RunOptions options;
    private final List<Part> parts;
    private final Pipeline pipeline;

    LoadedMode(Mode mode, RunOptions options, List<Part> parts) {
        this.mode = mode;
        this.options = options;
        this.parts = List.copyOf(parts);
        pipeline = options.applyTo(new Pipeline(
                parts.stream()
                        .takeWhile(part -> part.stage() != null)
                        .map(part -> new Step(
                                part.plan().program().description(),
                                part.plan().call(),
                                Objects.requireNonNull(part.stage())))
                        .toList(),
                options.preferences()));
    }

    public Mode mode() {
        return mode;
    }

    /** It stops short at the first stage that could not be made. */
    public Pipeline pipeline() {
        return pipeline;
    }

    public boolean complete() {
        return pipeline.steps().size() == parts.size();
    }

    /** Errors first, without those of the needs. */
    public List<Diagnostic> problems() {
        return parts.stream()
                .flatMap(part -> part.problems().stream())
                .distinct()
                .sorted(Comparator.comparing(Diagnostic::severity))
                .toList();
    }

    public List<Need> needs() {
        return parts.stream().flatMap(part -> part.needs().stream()).distinct().toList();
    }

    /** For the editor: a stage whose file is broken is replaced by the earlier one. The errors stay. */
    public LoadedMode orLastGood(LoadedMode earlier) {
        return new LoadedMode(
                mode,
                options,
                parts.stream()
                        .map(part -> part.stage() != null || part.problems().isEmpty()
                                ? part
                                : earlier.parts.stream()
                                        .filter(was -> was.plan()
                                                .call()
                                                .equals(part.plan().call()))
                                        .findFirst()
                                        .map(was -> new Part(
                                                part.plan(), was.build(), was.stage(), part.problems(), part.needs()))
                                        .orElse(part))
                        .toList());
    }

    /** Everything that keeps the pipeline from being what the files now say. */
    public List<Diagnostic> errors() {
        return Stream.concat(problems().stream(), needs().stream().map(Need::diagnostic))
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
