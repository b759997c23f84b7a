package org.pairwright.pair;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.pairwright.engine.pipeline.Pipeline;
import org.pairwright.engine.pipeline.RunOptions;
import org.pairwright.engine.pipeline.StageTrace;
import org.pairwright.engine.pipeline.Trace;
import org.pairwright.engine.report.StageRule;
import org.pairwright.engine.stage.StageRole;
import org.pairwright.engine.stream.Origin;
import org.pairwright.engine.trace.RuleAnswer;
import org.pairwright.engine.trace.RuleStep;
import org.pairwright.engine.trace.RuleUse;
import org.pairwright.engine.trace.TestOutcome;
import org.pairwright.testing.Folders;

/** Questions about rules are answered apart from the run, so their answers are held against it. */
class ExplanationsOnTheDemoTest {
    private static final int EVERY_NTH_LINE = 4;

    private static Pipeline pipeline;
    private static List<Trace> traces;

    @BeforeAll
    static void traceTheSample(@TempDir Path scratch) throws IOException {
        Path demo = Folders.demo(scratch);
        try (Pair pair = Pair.open(demo)) {
            pipeline = pair.load("spa-eng", RunOptions.DEFAULT).pipeline();
        }
        List<String> lines = Files.readAllLines(demo.resolve("corpus/sample.spa"));
        traces = IntStream.range(0, lines.size() / EVERY_NTH_LINE)
                .mapToObj(i -> pipeline.trace("", lines.get(i * EVERY_NTH_LINE)))
                .toList();
    }

    @Test
    void whatARuleWritesWhenSteppedThroughIsInTheRealOutput() {
        int stepped = 0;
        for (Trace trace : traces) {
            for (StageRule rule : rules(trace)) {
                StageTrace stage = trace.stages().get(rule.stageIndex());
                for (RuleUse use : applied(rule, trace)) {
                    if (stage.role() != StageRole.SELECTION) {
                        List<RuleStep> steps = rule.steps(use);
                        assertThat(steps.get(steps.size() - 1).output())
                                .isNotEmpty()
                                .isSubstringOf(stage.streamText());
                        assertThat(use.tests())
                                .map(TestOutcome::held)
                                .isEqualTo(steps.stream()
                                        .filter(step -> step.text().startsWith("when "))
                                        .map(step -> step.kind() == RuleStep.Kind.BRANCH_TAKEN)
                                        .toList());
                        stepped++;
                    }
                }
            }
        }
        assertThat(stepped).isGreaterThan(traces.size());
    }

    @Test
    void everyRuleHasAnAnswerAndNoneIsAGuess() {
        for (Trace trace : traces) {
            for (StageRule rule : rules(trace)) {
                List<RuleAnswer> answers = rule.whyNot(Origin.NONE);

                assertThat(answers)
                        .extracting(RuleAnswer::text)
                        .isNotEmpty()
                        .noneMatch(text -> text.contains("did not try") || text.contains("not in the case"));
                assertThat(answers).filteredOn(RuleAnswer::fired).hasSameSizeAs(applied(rule, trace));
            }
        }
    }

    private static List<RuleUse> applied(StageRule rule, Trace trace) {
        return trace.ruleUses(trace.stages().get(rule.stageIndex())).stream()
                .filter(use -> use.applied() && use.rule().equals(rule.rule()))
                .toList();
    }

    private static List<StageRule> rules(Trace trace) {
        return IntStream.range(0, pipeline.steps().size())
                .boxed()
                .flatMap(index -> StageRule.in(trace, index).stream())
                .toList();
    }
}
