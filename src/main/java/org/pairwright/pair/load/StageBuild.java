package org.pairwright.pair.load;

import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.pairwright.engine.stage.Stage;
import org.pairwright.source.Diagnostic;
import org.pairwright.source.Once;

/** One program of a mode, made from one version of its files. */
final class StageBuild {
    /** The stage is null if the user has yet to consent to it. The builds are held so that an edit of another file can reuse them. */
    record Result(@Nullable Stage stage, List<Diagnostic> problems, List<Builds.Build<?>> builds) {}

    private final Once<Result> result;
    private volatile @Nullable Stage made;

    StageBuild(Supplier<Result> maker) {
        result = new Once<>(maker);
    }

    Result result() {
        Result now = result.get();
        made = now.stage();
        return now;
    }

    /** It does not wait for a stage that is being made. */
    Stream<Stage> stageIfMade() {
        return Stream.ofNullable(made);
    }
}
