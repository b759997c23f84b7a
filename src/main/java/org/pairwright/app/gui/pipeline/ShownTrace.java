package org.pairwright.app.gui.pipeline;

import java.util.List;
import java.util.Objects;
import java.util.SortedMap;
import org.jspecify.annotations.Nullable;
import org.pairwright.engine.pipeline.Trace;
import org.pairwright.engine.report.StageReport;
import org.pairwright.pair.load.LoadedMode;
import org.pairwright.source.Diagnostic;
import org.pairwright.source.InputException;

/**
 * What the trace has on show.
 *
 * @param result empty if the pipeline stops short, since what it gives then is stream text
 * @param before the sentence's result before the edits that changed it; empty if none has
 * @param trace null if there is no trace
 */
record ShownTrace(
        String source,
        String result,
        String before,
        List<StageReport> stages,
        List<Diagnostic> failure,
        @Nullable Trace trace) {
    /** A trace keeps every word at every stage, which for a whole corpus would fill the memory. */
    static final int LONGEST_TEXT = 5_000;

    static final ShownTrace NOTHING = new ShownTrace("", "", "", List.of(), List.of(), null);

    /** Traces the sentence, with the outputs of an experiment if there are any. It is for a worker to call. */
    ShownTrace next(LoadedMode loaded, String context, String sentence, SortedMap<Integer, String> outputs) {
        if (context.length() + sentence.length() > LONGEST_TEXT) {
            throw new InputException(
                    "This text is too long to trace.",
                    "Keep a few sentences here, and give whole files to \"pairwright translate\".");
        }
        Trace next = loaded.pipeline().trace(context, sentence);
        List<Diagnostic> failure = List.of();
        try {
            next = loaded.pipeline().runOn(next, outputs);
        } catch (InputException refusal) {
            failure = refusal.diagnostics();
        }
        return new ShownTrace(sentence, loaded.complete() ? next.result() : "", "", rowsOf(next), failure, next);
    }

    /** An edit of rules leaves the stages before them as they were, and those keep their rows. */
    private List<StageReport> rowsOf(Trace next) {
        Trace last = trace;
        if (last == null || !last.edited().equals(next.edited()) || !Objects.equals(last.context(), next.context())) {
            return StageReport.allOf(next);
        }
        return StageReport.allOf(
                next,
                index -> stages.stream()
                        .filter(row -> row.index() == index
                                && last.stages().get(index).equals(next.stages().get(index)))
                        .findFirst());
    }

    /** What the lines before the sentence do to it; empty in an experiment. */
    String contextNote() {
        return trace == null || !trace.edited().isEmpty() ? "" : trace.note();
    }

    String experimentNote() {
        return trace == null || trace.edited().isEmpty() ? "The experiment has not run." : trace.note();
    }

    String linesBefore() {
        Trace.Context context = trace == null ? null : trace.context();
        return context == null ? "" : context.lines();
    }
}
