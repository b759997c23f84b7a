package org.pairwright.pair.effect;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import org.pairwright.engine.format.TextInput;
import org.pairwright.engine.pipeline.Pipeline;
import org.pairwright.engine.pipeline.TextFormat;
import org.pairwright.engine.stage.Stage;
import org.pairwright.engine.stream.Tape;
import org.pairwright.engine.trace.Reach;
import org.pairwright.engine.trace.TraceEvent;
import org.pairwright.engine.trace.TraceSink;

/**
 * A sentence's way through a pipeline. It is not changed once made.
 *
 * @param tapes each stage's input and then the last one's output; none if there was no room for them
 * @param rules those that each stage ran
 */
record TapedLine(List<Tape> tapes, List<BitSet> rules, String translation) {
    private static final BitSet NO_RULES = new BitSet(0);

    static TapedLine withoutTapes(String translation) {
        return new TapedLine(List.of(), List.of(), translation);
    }

    /** Hears which rules a stage runs, without the cost of a trace. */
    private static final class RulesRun implements TraceSink {
        final BitSet numbers = new BitSet(0);

        @Override
        public void ruleRan(int number) {
            numbers.set(number);
        }

        @Override
        public void accept(TraceEvent event) {}

        @Override
        public boolean isOn() {
            return false;
        }
    }

    /** A line in the making, which is taken through the stages in their order. */
    static final class Run {
        private final TapedLine before;
        private final boolean isFirst;
        private List<Tape> tapes;
        private List<BitSet> rules;
        private boolean touched;

        /** Whether the next stage's input is new to it. */
        private boolean differs;

        /** Of a line that has been run before. */
        Run(TapedLine before) {
            this(before, false);
        }

        private Run(TapedLine before, boolean isFirst) {
            this.before = before;
            this.isFirst = isFirst;
            tapes = before.tapes;
            rules = before.rules;
            differs = isFirst;
        }

        static Run of(Pipeline pipeline, String source) {
            Tape text = Tape.of(sink -> {
                TextInput input = pipeline.beginning(TextFormat.TXT, sink);
                input.feed(source + "\n");
                input.end();
            });
            int stages = pipeline.steps().size();
            return new Run(
                    new TapedLine(Collections.nCopies(stages + 1, text), Collections.nCopies(stages, NO_RULES), ""),
                    true);
        }

        void pass(int index, Stage stage, Reach reach) {
            if (!differs
                    && (reach == Reach.NOWHERE
                            || !reach.includes(tapes.get(index), tapes.get(index + 1), rules.get(index)))) {
                return;
            }
            if (!touched) {
                tapes = new ArrayList<>(tapes);
                rules = new ArrayList<>(rules);
                touched = true;
            }
            RulesRun heard = new RulesRun();
            Tape input = tapes.get(index);
            Tape output = stage.run(input, heard);
            rules.set(index, heard.numbers.isEmpty() ? NO_RULES : heard.numbers);
            differs = isFirst || !output.isSameAs(tapes.get(index + 1));
            if (differs) {
                tapes.set(index + 1, output.isSameAs(input) ? input : output);
            }
        }

        TapedLine finish(Pipeline pipeline) {
            if (!differs) {
                return touched ? new TapedLine(tapes, rules, before.translation) : before;
            }
            StringBuilder translation = new StringBuilder();
            tapes.get(tapes.size() - 1).play(pipeline.ending(TextFormat.TXT, translation));
            return new TapedLine(tapes, rules, translation.toString().replace("\n", ""));
        }
    }
}
