package org.pairwright.engine.report;

import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.pairwright.engine.pipeline.Pipeline;
import org.pairwright.engine.pipeline.Trace;
import org.pairwright.engine.stage.RuleStage;
import org.pairwright.engine.trace.RuleRef;
import org.pairwright.engine.trace.RuleStep;

/** A transfer or selection rule in its place in a pipeline, of which a trace of that pipeline can be asked. */
public record StageRule(int stageIndex, RuleStage stage, RuleRef rule) {
    /** One for each number, in order. Nothing for a stage that cannot be asked about its rules. */
    public static List<StageRule> in(Pipeline pipeline, int index) {
        return pipeline.steps().get(index).stage() instanceof RuleStage stage
                ? stage.rules().stream()
                        .collect(Collectors.toMap(RuleRef::number, rule -> rule, (first, later) -> first, TreeMap::new))
                        .values()
                        .stream()
                        .map(rule -> new StageRule(index, stage, rule))
                        .toList()
                : List.of();
    }

    /** The rule that begins at this line of such a file or, failing that, the nearest above it. */
    public static Optional<StageRule> at(Pipeline pipeline, Predicate<Path> isFile, int line) {
        return IntStream.range(0, pipeline.steps().size())
                .boxed()
                .flatMap(index -> in(pipeline, index).stream())
                .filter(each ->
                        each.rule.at() != null && isFile.test(each.rule.at().file()) && each.line() <= line)
                .max(Comparator.comparingInt(StageRule::line));
    }

    /** What the rule did where it began at this word of its stage's input. */
    public List<RuleStep> steps(Trace trace, int from) {
        return stage.steps(rule, from, trace.stages().get(stageIndex).input());
    }

    private int line() {
        return rule.at() == null ? 0 : rule.at().line();
    }
}
