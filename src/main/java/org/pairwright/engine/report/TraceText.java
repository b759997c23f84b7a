package org.pairwright.engine.report;

import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import org.pairwright.engine.pipeline.StageTrace;
import org.pairwright.engine.pipeline.Trace;
import org.pairwright.engine.stream.Origin;
import org.pairwright.engine.trace.RuleStep;
import org.pairwright.source.SourceLocation;

/** A trace for a terminal: each stage's stream as the native program prints it, and the rules that it applied. */
public final class TraceText {
    private TraceText() {}

    public static String of(Trace trace, List<Remark> marks) {
        StringBuilder text = new StringBuilder();
        if (trace.context() != null) {
            text.append("Lines before\n")
                    .append(indented(trace.context().lines()))
                    .append('\n');
        }
        text.append("Source\n").append(indented(trace.source()));
        trace.stages().stream().filter(StageTrace::isWorthShowing).forEach(stage -> stage(trace, stage, text));
        text.append(marks.isEmpty() ? "" : "\nMarked words\n");
        for (Remark mark : marks) {
            text.append(indented(mark.word() + ": " + mark.text()));
            mark.fixes().forEach(fix -> text.append(indented("  - " + fix)));
        }
        text.append("\nResult\n").append(indented(trace.result()));
        return text.append(trace.note().isEmpty() ? "" : "\n" + trace.note() + "\n")
                .toString();
    }

    /** Why the rule did not fire, or where it did. */
    public static String whyNot(StageRule rule, Trace trace) {
        return WhyNot.ask(rule, trace, Origin.NONE).stream()
                .map(answer -> indented(answer.text()))
                .collect(Collectors.joining("", heading(rule, trace), ""));
    }

    /** Each run of the rule's action, step by step, after the variables that earlier rules had set. */
    public static String steps(StageRule rule, Trace trace) {
        StringBuilder text = new StringBuilder();
        for (RuleUse use : RuleUse.in(trace, trace.stages().get(rule.stageIndex()))) {
            if (use.ran() && use.rule().number() == rule.rule().number()) {
                rule.steps(trace, use.from()).forEach(step -> step(step, text));
            }
        }
        return text.isEmpty() ? whyNot(rule, trace) : heading(rule, trace) + text;
    }

    private static void stage(Trace trace, StageTrace stage, StringBuilder text) {
        text.append("\n" + stage.title() + ": " + stage.call().readable() + "\n");
        // The line end that closes every text is no part of the sentence.
        text.append(indented(stage.streamText().replaceFirst("\\[\r?\n]\\z", "")));
        RuleUse.in(trace, stage).stream()
                .filter(RuleUse::applied)
                .forEach(use -> text.append(indented("- " + use.readable())));
        stage.notices().forEach(notice -> text.append(indented("! " + notice.format())));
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

    private static String heading(StageRule rule, Trace trace) {
        SourceLocation at = rule.rule().at();
        return trace.stages().get(rule.stageIndex()).title() + ": " + RuleUse.name(rule.rule())
                + (at == null ? "" : ", " + RuleUse.place(at)) + "\n";
    }

    private static String indented(String text) {
        return "  " + text.replace("\n", "\n  ") + "\n";
    }
}
