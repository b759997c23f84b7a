package org.pairwright.engine.transfer;

import java.util.ArrayList;
import java.util.List;
import org.pairwright.engine.trace.TestOutcome;

/** Notes the tests of the rule that is running, for a trace that wants them. */
final class BranchLog {
    /** Macros may call each other a million times. */
    private static final int MOST_TESTS = 1_000;

    private final List<TestOutcome> tests = new ArrayList<>();

    /** Call it before the branch's body runs, while the values are those that the test saw. */
    void add(Statement.Branch branch, boolean held, Execution run) {
        if (branch.ends() && tests.size() < MOST_TESTS) {
            StepWording wording = new StepWording(run);
            String text = wording.condition(branch.test());
            tests.add(new TestOutcome(TestOutcome.Role.BRANCH, text, held, wording.wordsNamed(), branch.at()));
        } else if (branch.ends() && tests.size() == MOST_TESTS) {
            tests.add(new TestOutcome(
                    TestOutcome.Role.BRANCH,
                    "the rule goes on, but has too many tests to show",
                    true,
                    List.of(),
                    branch.at()));
        }
    }

    List<TestOutcome> take() {
        List<TestOutcome> taken = List.copyOf(tests);
        tests.clear();
        return taken;
    }
}
