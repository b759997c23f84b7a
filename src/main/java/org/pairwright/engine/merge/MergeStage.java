package org.pairwright.engine.merge;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.pairwright.engine.stage.Stage;
import org.pairwright.engine.stream.Blanks;
import org.pairwright.engine.stream.Escapes;
import org.pairwright.engine.stream.ForwardingSink;
import org.pairwright.engine.stream.HeldText;
import org.pairwright.engine.stream.MarkedReading;
import org.pairwright.engine.stream.Memo;
import org.pairwright.engine.stream.MixedOutput;
import org.pairwright.engine.stream.Origin;
import org.pairwright.engine.stream.TokenSink;
import org.pairwright.engine.trace.TraceEvent;
import org.pairwright.engine.trace.TraceSink;
import org.pairwright.engine.trace.TracedWord;
import org.pairwright.source.Diagnostic;

/** Merges the words from one tagged {@code <MERGE_BEG>} to one tagged {@code <MERGE_END>}, or undoes that. */
final class MergeStage implements Stage {
    private static final String MERGED = "<MERGED>";

    /** A word as it is passed on, and as text: the first reading for merging, and the last for unmerging. */
    private record Word(String form, String text, boolean opens, boolean closes, boolean isMerged) {}

    private final boolean undoes;
    private final Memo<Word> words = new Memo<>(this::read);

    MergeStage(boolean undoes) {
        this.undoes = undoes;
    }

    @Override
    public TokenSink start(TokenSink next, TraceSink trace) {
        return undoes ? new Unmerging(new MixedOutput(next)) : new Merging(new MixedOutput(next), trace);
    }

    private Word read(String written) {
        List<MarkedReading> readings = MarkedReading.allOf(written);
        String form = readings.stream()
                .map(reading -> reading.mark() + reading.text())
                .collect(Collectors.joining("/"));
        return new Word(
                form.equals(written) ? written : form,
                undoes
                        ? Escapes.unescape(readings.get(readings.size() - 1).text())
                        : Escapes.escape(readings.get(0).text()),
                form.contains("<MERGE_BEG>"),
                form.contains("<MERGE_END>"),
                form.contains(MERGED));
    }

    private final class Unmerging extends ForwardingSink {
        private final MixedOutput out;

        Unmerging(MixedOutput out) {
            super(out);
            this.out = out;
        }

        @Override
        public void word(String form, Origin origin) {
            Word word = words.get(form);
            if (word.isMerged()) {
                out.surface(word.text(), origin);
            } else {
                out.word(word.form(), origin);
            }
        }
    }

    private final class Merging implements TokenSink {
        private final MixedOutput out;
        private final TraceSink trace;
        private final HeldText blank = new HeldText();
        private final StringBuilder surface = new StringBuilder();
        private final List<TracedWord> taken = new ArrayList<>();
        private boolean merging;

        Merging(MixedOutput out, TraceSink trace) {
            this.out = out;
            this.trace = trace;
        }

        @Override
        public void text(String text, Origin origin) {
            if (surface.isEmpty()) {
                out.text(text, origin);
            } else {
                blank.add(text);
            }
        }

        @Override
        public void word(String form, Origin origin) {
            Word word = words.get(form);
            merging |= word.opens();
            if (!merging) {
                out.word(word.form(), origin);
                return;
            }
            String before = blank.take();
            String bound = Blanks.lastBound(before);
            surface.append(before, 0, before.length() - bound.length());
            // The empty word keeps a word-bound blank legal once it is unmerged.
            surface.append(bound.isEmpty() ? "" : Escapes.escape(bound + "^$")).append(word.text());
            if (trace.isOn() || !origin.isNone()) {
                taken.add(new TracedWord(form, origin));
            }
            if (word.closes()) {
                finish();
            }
        }

        @Override
        public void flush() {
            if (merging) {
                surface.append(blank.take());
                finish();
            }
            out.flush();
        }

        @Override
        public void end() {
            if (merging && trace.isOn()) {
                trace.accept(new TraceEvent.Notice(Diagnostic.warning(
                        null,
                        "Merging began at \"" + taken.get(0).name()
                                + "\" and never ended, so the rest of the text is lost.",
                        "Have the grammar add MERGE_BEG only where it also adds MERGE_END.")));
            }
            out.end();
        }

        private void finish() {
            out.print("^" + surface + "/" + surface + MERGED + "$", TracedWord.originOf(taken));
            if (trace.isOn() && taken.size() > 1) {
                trace.accept(new TraceEvent.Link(
                        taken.get(0),
                        "is merged with",
                        taken.stream()
                                .skip(1)
                                .map(TraceEvent.Link.Target::chosen)
                                .toList(),
                        null));
            }
            surface.setLength(0);
            taken.clear();
            merging = false;
        }
    }
}
