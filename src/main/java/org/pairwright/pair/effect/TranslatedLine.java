package org.pairwright.pair.effect;

import java.util.BitSet;
import org.jspecify.annotations.Nullable;
import org.pairwright.corpus.score.Counts;
import org.pairwright.engine.format.TextInput;
import org.pairwright.engine.pipeline.Pipeline;
import org.pairwright.engine.pipeline.TextFormat;
import org.pairwright.engine.stream.Tape;
import org.pairwright.engine.trace.Reach;
import org.pairwright.engine.trace.TraceSink;

/** A sentence's way through a pipeline. It is not changed once made. */
final class TranslatedLine {
    static final BitSet NO_RULES = new BitSet(0);

    final String source;

    /** What passed each place. One that was not kept is null. */
    final @Nullable Tape[] tapes;

    /** Those that each stage ran. */
    final BitSet[] rules;

    final String translation;

    /** Null without references. */
    final @Nullable Counts counts;

    TranslatedLine(String source, @Nullable Tape[] tapes, BitSet[] rules, String translation, @Nullable Counts counts) {
        this.source = source;
        this.tapes = tapes;
        this.rules = rules;
        this.translation = translation;
        this.counts = counts;
    }

    static TranslatedLine untranslated(String source) {
        return new TranslatedLine(source, new Tape[1], new BitSet[0], "", null);
    }

    /** One that was not kept is made again, from the nearest that was. The pipeline is the line's own. */
    Tape tape(int place, Pipeline pipeline) {
        Tape kept = tapes[place];
        if (kept != null) {
            return kept;
        }
        if (place > 0) {
            return pipeline.steps().get(place - 1).stage().run(tape(place - 1, pipeline), TraceSink.OFF);
        }
        return textFor(pipeline);
    }

    /** What the pipeline's first stage takes. */
    Tape textFor(Pipeline pipeline) {
        return Tape.of(sink -> {
            TextInput input = pipeline.beginning(TextFormat.TXT, sink);
            input.feed(source + "\n");
            input.end();
        });
    }

    boolean isReached(int step, Reach reach, Pipeline pipeline) {
        return reach != Reach.NOWHERE
                && reach.includes(new Reach.Run() {
                    @Override
                    public Tape input() {
                        return tape(step, pipeline);
                    }

                    @Override
                    public Tape output() {
                        return tape(step + 1, pipeline);
                    }

                    @Override
                    public BitSet rules() {
                        return rules[step];
                    }
                });
    }
}
