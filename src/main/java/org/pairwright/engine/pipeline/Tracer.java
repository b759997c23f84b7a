package org.pairwright.engine.pipeline;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.pairwright.engine.format.TextInput;
import org.pairwright.engine.stage.Step;
import org.pairwright.engine.stream.Token;
import org.pairwright.engine.stream.TokenSink;

/** Runs a pipeline with a recorder after each stage. */
final class Tracer {
    private final Pipeline pipeline;
    private final List<Step> steps;
    private final StringBuilder output = new StringBuilder();

    /** Each takes the input of the step with its index; the last takes the pipeline's output. */
    private final TraceRecorder[] recorders;

    private final int firstStep;

    private Tracer(Pipeline pipeline, int firstStep, boolean withTests) {
        this.pipeline = pipeline;
        this.firstStep = firstStep;
        steps = pipeline.steps();
        recorders = new TraceRecorder[steps.size() + 1];
        TokenSink sink = pipeline.ending(TextFormat.TXT, output);
        for (int i = steps.size(); i > firstStep; i--) {
            recorders[i] = new TraceRecorder(sink, i == 1, withTests);
            sink = steps.get(i - 1).stage().start(recorders[i], recorders[i]);
        }
        recorders[firstStep] = new TraceRecorder(sink, false, false);
    }

    static Trace trace(Pipeline pipeline, String linesBefore, String text, boolean withTests) {
        String source = withoutFinalLineEnd(text);
        String before = withoutFinalLineEnd(linesBefore);
        Tracer tracer = new Tracer(pipeline, 0, withTests);
        TextInput input = pipeline.beginning(TextFormat.TXT, tracer.recorders[0]);
        input.feed((before.isBlank() ? "" : before + "\n") + source + "\n");
        input.end();
        List<StageTrace> stages = tracer.stages();
        Trace.Context context = before.isBlank() || stages.isEmpty()
                ? null
                : new Trace.Context(
                        before,
                        wordsIn(stages.get(0).output(), lineEnds(before) + 1),
                        withoutFinalLineEnd(pipeline.translate(source + "\n")));
        return new Trace(source, stages, tracer.result(context), context, List.of());
    }

    static Trace runOn(Pipeline pipeline, Trace trace, int stage, String streamText) {
        Tracer tracer = new Tracer(pipeline, stage + 1, true);
        StageTrace old = trace.stages().get(stage);
        boolean chunks = stage + 1 < tracer.steps.size()
                && tracer.steps.get(stage + 1).stage().readsChunks();
        List<Token> edited = EditedStream.parse(streamText, chunks, old.output());
        TokenSink sink = tracer.recorders[stage + 1];
        edited.forEach(token -> token.sendTo(sink));
        sink.end();
        List<StageTrace> stages = new ArrayList<>(trace.stages().subList(0, stage));
        // What its rules did no longer accounts for its output.
        stages.add(new StageTrace(old.step(), old.title(), old.input(), edited, List.of()));
        stages.addAll(tracer.stages());
        List<Integer> edits = Stream.concat(trace.edited().stream().filter(index -> index < stage), Stream.of(stage))
                .toList();
        return new Trace(trace.source(), stages, tracer.result(trace.context()), trace.context(), edits);
    }

    private List<StageTrace> stages() {
        List<StageTrace> stages = new ArrayList<>();
        for (int i = firstStep; i < steps.size(); i++) {
            Step step = steps.get(i);
            TraceRecorder after = recorders[i + 1];
            stages.add(new StageTrace(step, pipeline.title(i), recorders[i].tokens(), after.tokens(), after.events()));
        }
        return stages;
    }

    private String result(Trace.@Nullable Context context) {
        String all = withoutFinalLineEnd(output.toString());
        if (context == null) {
            return all;
        }
        String[] lines = all.split("\n", lineEnds(context.lines()) + 2);
        return lines[lines.length - 1];
    }

    private static int wordsIn(List<Token> tokens, int lines) {
        int words = 0;
        int ended = 0;
        for (int i = 0; i < tokens.size() && ended < lines; i++) {
            words += tokens.get(i).isWord() ? 1 : 0;
            ended += lineEnds(tokens.get(i).text());
        }
        return words;
    }

    private static int lineEnds(String text) {
        return (int) text.chars().filter(c -> c == '\n').count();
    }

    private static String withoutFinalLineEnd(String text) {
        return text.replaceFirst("\r?\n\\z", "");
    }
}
