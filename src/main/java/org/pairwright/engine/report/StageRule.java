package org.pairwright.engine.report;

import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.pairwright.engine.pipeline.StageTrace;
import org.pairwright.engine.pipeline.Trace;
import org.pairwright.engine.stage.RuleStage;
import org.pairwright.engine.stream.Origin;
import org.pairwright.engine.trace.RuleAnswer;
import org.pairwright.engine.trace.RuleRef;
import org.pairwright.engine.trace.RuleStep;
import org.pairwright.engine.trace.RuleUse;

/** A rule of one stage of a trace, which can be asked what it did there. */
public record StageRule(Trace trace, int stageIndex, RuleRef rule) {
    /** One for each number, in order. Nothing for a stage that cannot be asked about its rules, or that the trace lacks. */
    public static List<StageRule> in(Trace trace, int index) {
        return index < trace.stages().size() && trace.stages().get(index).step().stage() instanceof RuleStage stage
                ? stage.rules().stream()
                        .collect(Collectors.toMap(RuleRef::number, rule -> rule, (first, later) -> first, TreeMap::new))
                        .values()
                        .stream()
                        .map(rule -> new StageRule(trace, index, rule))
                        .toList()
                : List.of();
    }

    /** The rule that begins at this line of such a file or, failing that, the nearest above it. */
    public static Optional<StageRule> at(Trace trace, Predicate<Path> isFile, int line) {
        return IntStream.range(0, trace.stages().size())
                .boxed()
                .flatMap(index -> in(trace, index).stream())
                .filter(each ->
                        each.rule.at() != null && isFile.test(each.rule.at().file()) && each.line() <= line)
                .max(Comparator.comparingInt(StageRule::line));
    }

    public StageTrace stage() {
        return trace.stages().get(stageIndex);
    }

    /** Where the rule fired or why it did not, at these source words; with none, in the whole sentence. */
    public List<RuleAnswer> whyNot(Origin here) {
        return ((RuleStage) stage().step().stage())
                .whyNot(
                        rule,
                        stage().input(),
                        origin -> here.isNone() ? !trace.isContext(origin) : origin.overlaps(here));
    }

    /** What the rule did where it matched these words of its stage's input. */
    public List<RuleStep> steps(RuleUse use) {
        return ((RuleStage) stage().step().stage())
                .steps(rule, use.from(), use.from() + use.matched().size(), stage().input());
    }

    private int line() {
        return rule.at() == null ? 0 : rule.at().line();
    }
}
