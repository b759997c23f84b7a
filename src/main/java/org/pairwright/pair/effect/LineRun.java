package org.pairwright.pair.effect;

import java.util.BitSet;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.pairwright.corpus.score.Counts;
import org.pairwright.engine.pipeline.TextFormat;
import org.pairwright.engine.stream.Tape;
import org.pairwright.engine.trace.TraceEvent;
import org.pairwright.engine.trace.TraceSink;

/** Takes a line through a changed pipeline, a step at a time. A step runs if its input is new, or its edit reaches the line. */
final class LineRun {
    /** Hears which rules a stage runs, without the cost of a trace. */
    private static final class RulesRun implements TraceSink {
        BitSet numbers = TranslatedLine.NO_RULES;

        @Override
        public void ruleRan(int number) {
            numbers = numbers.isEmpty() ? new BitSet(0) : numbers;
            numbers.set(number);
        }

        @Override
        public void accept(TraceEvent event) {}

        @Override
        public boolean isOn() {
            return false;
        }
    }

    private final TranslatedLine before;
    private final PipelineChange change;
    private final boolean mayChange;

    /** The earlier line's own until a step runs. */
    private @Nullable Tape[] tapes;

    private BitSet[] rules;
    private int lastStepRun = -1;

    /** The next step's input, if that may be new to it. */
    private @Nullable Tape differing;

    /** @param mayChange false if the line is known to go through every step as it did */
    LineRun(TranslatedLine before, PipelineChange change, boolean mayChange) {
        this.before = before;
        this.mayChange = mayChange;
        this.change = change;
        tapes = before.tapes;
        rules = before.rules;
        differing = change.earlierPlaces().getInt(0) < 0 ? before.textFor(change.pipeline()) : null;
    }

    void pass(int step) {
        int from = change.earlierPlaces().getInt(step);
        if (differing == null
                && !(mayChange && before.isReached(from, change.reaches().get(step), change.earlier()))) {
            return;
        }
        if (lastStepRun < 0) {
            copyEarlier();
        }
        lastStepRun = step;
        Tape input = differing != null ? differing : before.tape(from, change.earlier());
        RulesRun heard = new RulesRun();
        Tape output = change.pipeline().steps().get(step).stage().run(input, heard);
        rules[step] = heard.numbers;
        tapes[step] = input;

        // A stage that has been added changes nothing where it gives what it took.
        Tape earlier = differing == null && change.earlierPlaces().getInt(step + 1) == from ? input : tapes[step + 1];
        if (earlier != null && output.isSameAs(earlier)) {
            differing = null;
        } else {
            differing = output.isSameAs(input) ? input : output;
            tapes[step + 1] = differing;
        }
    }

    /** Whether that step or a later one has run. */
    boolean hasRunFrom(int step) {
        return lastStepRun >= step;
    }

    /**
     * @param count gives the counts of a new translation
     * @param trim may drop tapes, or replace them with equal ones
     */
    TranslatedLine finish(Function<String, @Nullable Counts> count, Consumer<@Nullable Tape[]> trim) {
        if (lastStepRun < 0) {
            if (differing == null && rules.length == change.reaches().size()) {
                return before;
            }
            copyEarlier();
        }
        String translation = before.translation;
        if (differing != null) {
            StringBuilder text = new StringBuilder();
            differing.play(change.pipeline().ending(TextFormat.TXT, text));
            translation = text.toString().replace("\n", "");
        }
        trim.accept(tapes);
        return before.counts != null && translation.equals(before.translation)
                ? new TranslatedLine(before.source, tapes, rules, before.translation, before.counts)
                : new TranslatedLine(before.source, tapes, rules, translation, count.apply(translation));
    }

    private void copyEarlier() {
        tapes = new Tape[change.earlierPlaces().size()];
        rules = new BitSet[tapes.length - 1];
        for (int place = 0; place < tapes.length; place++) {
            int earlier = change.earlierPlaces().getInt(place);
            tapes[place] = earlier < 0 ? null : before.tapes[earlier];
            if (place < rules.length) {
                rules[place] =
                        earlier < 0 || earlier == before.rules.length ? TranslatedLine.NO_RULES : before.rules[earlier];
            }
        }
    }
}
