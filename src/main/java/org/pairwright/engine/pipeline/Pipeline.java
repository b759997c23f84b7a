package org.pairwright.engine.pipeline;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import org.pairwright.engine.format.Deformatter;
import org.pairwright.engine.format.PreferenceCommands;
import org.pairwright.engine.format.Reformatter;
import org.pairwright.engine.format.TextInput;
import org.pairwright.engine.stage.Lexicon;
import org.pairwright.engine.stage.PipelineLayout;
import org.pairwright.engine.stage.StageRole;
import org.pairwright.engine.stage.StageTrait;
import org.pairwright.engine.stage.Step;
import org.pairwright.engine.stream.StreamPrinter;
import org.pairwright.engine.stream.TokenSink;
import org.pairwright.engine.trace.TraceSink;
import org.pairwright.source.InputException;

/**
 * A mode ready to run. It is immutable, so threads share it; each call below is a run from a fresh state.
 *
 * @param preferences the style preferences that are on
 */
public record Pipeline(List<Step> steps, List<String> preferences) {
    public Pipeline {
        steps = List.copyOf(steps);
        preferences = List.copyOf(preferences);
    }

    /**
     * Begins a run over running text, in which rules cross line ends and stages keep their state. In a long text the
     * stages work at once on several threads, the last of which writes to {@code out} until the input is ended or
     * flushed.
     */
    public TextInput start(TextFormat format, Appendable out) {
        TokenSink last = ending(format, out);
        // Stream text is several times as long as plain text, so printing it is worth a thread too.
        return beginning(format, start(format != TextFormat.NONE ? last : new ThreadedSink(last), true));
    }

    /** Begins a run of the stages alone, from tokens to tokens, on the caller's thread. */
    public TokenSink start(TokenSink out) {
        return start(out, false);
    }

    private TokenSink start(TokenSink out, boolean threaded) {
        TokenSink sink = out;
        for (int i = steps.size() - 1; i >= 0; i--) {
            sink = steps.get(i).stage().start(sink, TraceSink.OFF);
            sink = threaded && i > 0 && steps.get(i).has(StageTrait.WORTH_A_THREAD) ? new ThreadedSink(sink) : sink;
        }
        return sink;
    }

    public PipelineLayout layout() {
        return new PipelineLayout(steps.stream().map(Step::role).toList());
    }

    /** The analyser, the bilingual look-up, the generator or the like: see {@link PipelineLayout#indexOf}. */
    public Optional<Step> step(StageRole segment) {
        return layout().stage(segment, steps);
    }

    /** The words that {@link #step} knows; empty if there is no such step, or another program runs it. */
    public Optional<Lexicon> lexicon(StageRole segment) {
        return step(segment).flatMap(step -> step.stage().lexicon());
    }

    /** Throws an {@link InputException} where {@link #lexicon} is empty. */
    public Lexicon requireLexicon(StageRole segment) {
        return lexicon(segment)
                .orElseThrow(() -> new InputException(
                        "Entries need an lt-proc dictionary for the stage \"" + segment.title()
                                + "\", which this mode lacks.",
                        "Choose a mode that translates with lttoolbox dictionaries."));
    }

    /** The segments from the first to the last, both included. */
    public Pipeline segments(StageRole first, StageRole last) {
        PipelineLayout layout = layout();
        return part(layout.start(first), layout.end(last));
    }

    public Pipeline segment(StageRole segment) {
        return segments(segment, segment);
    }

    /** The steps from one index up to another, with the same preferences. */
    public Pipeline part(int from, int to) {
        return new Pipeline(steps.subList(from, to), preferences);
    }

    /** Runs one line of plain text through the stages, into tokens. */
    public void sendLine(String line, TokenSink out) {
        TextInput input = beginning(TextFormat.TXT, start(out));
        input.feed(line + "\n");
        input.end();
    }

    /** Translates plain text as {@code apertium} does. */
    public String translate(String text) {
        return translate(TextFormat.TXT, text);
    }

    public String translate(TextFormat format, String text) {
        StringBuilder result = new StringBuilder();
        TextInput input = beginning(format, start(ending(format, result)));
        input.feed(text);
        input.end();
        return result.toString();
    }

    /** Translates one line alone. Neither it nor the result has a line end. */
    public String translateLine(String line) {
        return translate(line + "\n").replace("\n", "");
    }

    /** Translates plain text, keeping what each stage did, but not its rules' tests. The text is given a final line end, as a file has. */
    public Trace trace(String text) {
        return Tracer.trace(this, "", text, false);
    }

    /** Traces the text in full, for a reader, as it runs after the given lines, whose rules may reach into it and whose state it inherits. */
    public Trace trace(String linesBefore, String text) {
        return Tracer.trace(this, linesBefore, text, true);
    }

    /**
     * An experiment: what this pipeline's trace would have been, had some stages written something else.
     *
     * @param outputs stream text, by the index of its stage
     */
    public Trace runOn(Trace trace, SortedMap<Integer, String> outputs) {
        Trace edited = trace;
        for (Map.Entry<Integer, String> output : outputs.entrySet()) {
            edited = Tracer.runOn(this, edited, output.getKey(), output.getValue());
        }
        return edited;
    }

    /** Turns text into the tokens that the first stage takes. */
    public TextInput beginning(TextFormat format, TokenSink first) {
        TokenSink sink = preferences.isEmpty() ? first : PreferenceCommands.adding(preferences, first);
        return format != TextFormat.NONE
                ? new Deformatter(sink, format == TextFormat.TXT, format == TextFormat.LINE)
                : TextInput.ofStream(
                        sink, !steps.isEmpty() && steps.get(0).stage().readsChunks());
    }

    /** Turns the tokens that the last stage gives into text. */
    public TokenSink ending(TextFormat format, Appendable out) {
        TokenSink printer = new StreamPrinter(out);
        TokenSink sink = format != TextFormat.NONE ? new Reformatter(printer) : printer;
        return preferences.isEmpty() ? sink : PreferenceCommands.removing(sink);
    }

    /** Stages with the same title are numbered. */
    String title(int index) {
        List<String> titles =
                steps.stream().map(step -> step.description().title()).toList();
        String title = titles.get(index);
        return Collections.frequency(titles, title) == 1
                ? title
                : title + " " + Collections.frequency(titles.subList(0, index + 1), title);
    }

    /** Whether some stage has the trait. */
    public boolean has(StageTrait trait) {
        return steps.stream().anyMatch(step -> step.has(trait));
    }
}
