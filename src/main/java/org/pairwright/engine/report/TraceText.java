package org.pairwright.engine.report;

import org.pairwright.engine.pipeline.StageKind;
import org.pairwright.engine.pipeline.StageTrace;
import org.pairwright.engine.pipeline.Trace;

/** A trace for a terminal: each stage's stream as the native program prints it, and the rules that it applied. */
public final class TraceText {
    private TraceText() {}

    public static String of(Trace trace) {
        StringBuilder text = new StringBuilder("Source\n").append(indented(trace.source()));
        for (StageTrace stage : trace.stages()) {
            if (stage.kind() == StageKind.BOUND_BLANKS && stage.changedNothing()) {
                continue;
            }
            text.append('\n')
                    .append(stage.title())
                    .append(": ")
                    .append(stage.call().readable())
                    .append('\n');
            // The line end that closes every text is no part of the sentence.
            text.append(indented(stage.streamText().replaceFirst("\\[\r?\n]\\z", "")));
            RuleUse.in(stage).stream()
                    .filter(RuleUse::applied)
                    .forEach(use -> text.append(indented("- " + use.readable())));
            RuleUse.notices(stage).forEach(notice -> text.append(indented("! " + notice.format())));
        }
        return text.append("\nResult\n").append(indented(trace.result())).toString();
    }

    private static String indented(String text) {
        return "  " + text.replace("\n", "\n  ") + "\n";
    }
}
