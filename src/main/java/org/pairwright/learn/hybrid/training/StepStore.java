package org.pairwright.learn.hybrid.training;

import java.nio.file.Path;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.pairwright.learn.hybrid.BuildDigest;
import org.pairwright.learn.hybrid.Digest;
import org.pairwright.source.StoredJson;

/** Keeps the slow steps of training on disk, each under a digest of its input and the release. With no folder it keeps nothing. */
public record StepStore(@Nullable Path folder) {
    public static final StepStore NONE = new StepStore(null);

    record Step(List<String> lines) {
        Step {
            lines = List.copyOf(lines);
        }
    }

    List<String> lines(String kind, Supplier<List<?>> input, Supplier<List<String>> work) {
        if (folder == null) {
            return work.get();
        }
        StoredJson<Step> file = new StoredJson<>(
                folder.resolve(kind + "-" + Digest.of(List.of(BuildDigest.digest(), Digest.of(input.get()))) + ".json"),
                Step.class,
                1);
        return file.read()
                .orElseGet(() -> {
                    Step step = new Step(work.get());
                    file.write(step);
                    return step;
                })
                .lines();
    }
}
