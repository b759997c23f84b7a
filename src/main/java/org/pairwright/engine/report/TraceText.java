package org.pairwright.engine.report;

import java.util.List;
import java.util.Locale;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.pairwright.engine.pipeline.Trace;
import org.pairwright.engine.stream.Origin;
import org.pairwright.engine.trace.RuleStep;
import org.pairwright.engine.trace.RuleUse;
import org.pairwright.engine.trace.TestOutcome;
import org.pairwright.engine.trace.TraceEvent;
import org.pairwright.engine.trace.TreeNode;

/** A trace for a terminal: each stage's stream as the native program prints it, and the rules that it applied. */
public final class TraceText {
    private TraceText() {}

    /** With {@code details}, also each rule's tests, the readings and rules that lost, and chunks as trees. */
    public static String of(Trace trace, List<MarkExplanation> marks, boolean details) {
        StringBuilder text = new StringBuilder();
        if (trace.context() != null) {
            text.append("Lines before\n")
                    .append(indented(trace.context().lines()))
                    .append('\n');
        }
        text.append("Source\n").append(indented(trace.source()));
        StageReport.allOf(trace).forEach(stage -> stage(stage, details, text));
        text.append(marks.isEmpty() ? "" : "\nMarked words\n");
        for (MarkExplanation mark : marks) {
            text.append(indented(mark.word() + ": " + mark.text()));
            mark.fixes().forEach(fix -> text.append(indented("  - " + fix)));
        }
        text.append("\nResult\n").append(indented(trace.result()));
        return text.append(trace.note().isEmpty() ? "" : "\n" + trace.note() + "\n")
                .toString();
    }

    /** Why the rule did not fire, or where it did. */
    public static String whyNot(StageRule rule) {
        return rule.whyNot(Origin.NONE).stream()
                .map(answer -> indented(answer.text()))
                .collect(Collectors.joining("", heading(rule), ""));
    }

    /** Each run of the rule's action, step by step, after the variables that earlier rules had set. */
    public static String steps(StageRule rule) {
        StringBuilder text = new StringBuilder();
        for (RuleUse use : rule.trace().ruleUses(rule.stage())) {
            if (use.ran() && use.rule().number() == rule.rule().number()) {
                rule.steps(use).forEach(step -> step(step, text));
            }
        }
        return text.isEmpty() ? whyNot(rule) : heading(rule) + text;
    }

    private static void stage(StageReport report, boolean details, StringBuilder text) {
        text.append("\n" + report.title() + ": " + report.program() + "\n");
        // The line end that closes every text is no part of the sentence.
        text.append(indented(report.stage().streamText().replaceFirst("\\[\r?\n]\\z", "")));
        report.applied().forEach(use -> rule(use, details, text));
        if (details) {
            report.lost().forEach(use -> rule(use, true, text));
            new TreeMap<>(report.dropped())
                    .values()
                    .forEach(all -> all.forEach(each -> text.append(
                            indented("- " + each.reading().readable() + " was dropped because " + each.why()))));
            report.chunkTrees().forEach(tree -> tree(tree, text));
        }
        report.trees().stream().filter(tree -> details || !tree.lost()).forEach(tree -> tree(tree, text));
        for (TraceEvent.Link link : report.links()) {
            text.append(indented("- " + link.readable()));
            link.weighed().forEach(target -> text.append(indented("    " + target.weighing())));
        }
        report.stage().notices().forEach(notice -> text.append(indented("! " + notice.format())));
    }

    private static void rule(RuleUse use, boolean withTests, StringBuilder text) {
        text.append(indented("- " + use.readable()));
        for (TestOutcome test : withTests ? use.tests() : List.<TestOutcome>of()) {
            text.append(indented("    " + (test.held() ? "yes: " : "no: ") + test.readable()));
        }
    }

    private static void tree(TraceEvent.Tree tree, StringBuilder text) {
        text.append(indented("- " + tree.caption() + ":"));
        tree.roots().forEach(root -> node(root, "    ", text));
        text.append(tree.output().isEmpty() ? "" : indented("  " + TraceEvent.Tree.OUTPUT + ":"));
        tree.output().forEach(root -> node(root, "    ", text));
    }

    private static void node(TreeNode node, String indent, StringBuilder text) {
        text.append(indented(indent
                + node.readable()
                + (node.rule() == null ? "" : ", by rule " + node.rule().number())));
        node.children().forEach(child -> node(child, indent + "  ", text));
    }

    private static void step(RuleStep step, StringBuilder text) {
        String verdict = switch (step.kind()) {
            case BRANCH_TAKEN -> "yes: ";
            case BRANCH_SKIPPED -> "no: ";
            default -> "";
        };
        text.append(String.format(
                Locale.ROOT, "%6d  %s%s%s\n", step.at().line(), "  ".repeat(step.depth()), verdict, step.text()));
        for (RuleStep.Variable variable : step.variables()) {
            if (step.kind() == RuleStep.Kind.MATCH && variable.setter() != null) {
                text.append("          " + variable.name() + " is \"" + variable.value() + "\", set by rule "
                        + variable.setter().rule().number() + " at line "
                        + variable.setter().at().line() + "\n");
            }
        }
    }

    private static String heading(StageRule rule) {
        return rule.stage().title() + ": " + rule.rule().withPlace() + "\n";
    }

    private static String indented(String text) {
        return "  " + text.replace("\n", "\n  ") + "\n";
    }
}
