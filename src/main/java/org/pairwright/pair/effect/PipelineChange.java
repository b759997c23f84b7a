package org.pairwright.pair.effect;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.Collections;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.pairwright.engine.pipeline.Pipeline;
import org.pairwright.engine.stage.Step;
import org.pairwright.engine.trace.Reach;
import org.pairwright.source.Parallel;

/**
 * How one pipeline differs from an earlier one. A place is the gap before the step of that index, or after the last.
 *
 * @param pipeline the new one, whose stages start with what their earlier versions remembered
 * @param earlierPlaces for each place, the earlier pipeline's place whose tape it may have again; or -1
 * @param reaches for each step
 */
record PipelineChange(Pipeline earlier, Pipeline pipeline, IntList earlierPlaces, List<Reach> reaches) {
    private record Edit(Step step, Reach reach) {}

    /** For a first translation. */
    static PipelineChange whole(Pipeline pipeline) {
        int size = pipeline.steps().size();
        return new PipelineChange(
                pipeline,
                pipeline,
                new IntArrayList(Collections.nCopies(size + 1, -1)),
                Collections.nCopies(size, Reach.EVERYWHERE));
    }

    /** A stage is unchanged when it is the very same object. {@code warmed} does just what {@code earlier} does. */
    static PipelineChange between(Pipeline earlier, Pipeline warmed, Pipeline now) {
        List<Step> was = earlier.steps();
        List<Step> steps = now.steps();
        if (steps.isEmpty() || !now.preferences().equals(earlier.preferences())) {
            return whole(now);
        }
        // Where steps have come or gone, at least one new step stands between those that are paired.
        int added = steps.size() - was.size();
        int most = Math.min(was.size(), steps.size() - 1);
        int suffix = added == 0
                ? steps.size()
                : countAlike(most, i -> steps.get(steps.size() - 1 - i), i -> was.get(was.size() - 1 - i));
        int prefix = countAlike(most - suffix, steps::get, was::get);
        int tail = steps.size() - suffix;
        IntList places = IntArrayList.toList(
                IntStream.rangeClosed(0, steps.size()).map(i -> i <= prefix ? i : i >= tail ? i - added : -1));

        List<Edit> edits = Parallel.map(steps.size(), i -> {
            Step step = steps.get(i);
            if (i >= prefix && i < tail) {
                return new Edit(step, Reach.EVERYWHERE);
            }
            Step twin = warmed.steps().get(places.getInt(i));
            return step.stage().equals(was.get(places.getInt(i)).stage())
                    ? new Edit(twin, Reach.NOWHERE)
                    : new Edit(
                            step.withStage(step.stage().warmedBy(twin.stage())),
                            step.stage().reachSince(twin.stage()));
        });
        return new PipelineChange(
                warmed,
                new Pipeline(edits.stream().map(Edit::step).toList(), now.preferences()),
                places,
                edits.stream().map(Edit::reach).toList());
    }

    private static int countAlike(int most, IntFunction<Step> one, IntFunction<Step> other) {
        return (int) IntStream.range(0, most)
                .takeWhile(i -> one.apply(i).call().equals(other.apply(i).call()))
                .count();
    }
}
