package org.pairwright.engine.dictionary;

import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.pairwright.engine.stage.ApertiumRelease;
import org.pairwright.engine.stage.Stage;
import org.pairwright.engine.stream.Blanks;
import org.pairwright.engine.stream.Escapes;
import org.pairwright.engine.stream.MarkedReading;
import org.pairwright.engine.stream.Memo;
import org.pairwright.engine.stream.MixedOutput;
import org.pairwright.engine.stream.Origin;
import org.pairwright.engine.stream.TokenSink;
import org.pairwright.engine.trace.TraceEvent;
import org.pairwright.engine.trace.TraceSink;

/** A stage that looks each word up on its own and copies the rest, as bilingual look-up and generation do. */
final class WordByWord implements Stage {
    /** Stands for a form that leaves a tag or a superblank open, so that its {@code $} does not end it. */
    private static final LookupResult UNFINISHED = LookupResult.text("", "");

    private final Function<String, LookupResult> lookUp;
    private final Memo<LookupResult> outcomes;
    /** Since 3.9, lt-proc steps over superblanks, prints a word that is cut off, and ends with no NUL of its own. */
    private final boolean isOld;

    private final boolean nullFlush;

    WordByWord(Function<String, LookupResult> lookUp, LookupOptions options) {
        isOld = options.release() == ApertiumRelease.V3_8;
        nullFlush = options.nullFlush();
        this.lookUp = lookUp;
        outcomes = new Memo<>(form -> (isOld ? SymbolReader.leavesOpen(form, 0) : MarkedReading.leavesOpen(form))
                ? UNFINISHED
                : lookUp.apply(form));
    }

    @Override
    public TokenSink start(TokenSink next, TraceSink trace) {
        return new Run(new MixedOutput(next), trace);
    }

    private final class Run implements TokenSink {
        private final MixedOutput out;
        private final TraceSink trace;
        private String carriedOver = "";
        /** A word that lt-proc sees where the stream has none: to it, a caret in a superblank opens one too. */
        private @Nullable StringBuilder strayWord;

        Run(MixedOutput out, TraceSink trace) {
            this.out = out;
            this.trace = trace;
        }

        @Override
        public void text(String text, Origin origin) {
            if (strayWord == null && (Blanks.isSpace(text) || caretIn(text, 0) < 0)) {
                out.text(text, origin);
            } else {
                cutAnew(text, origin);
            }
        }

        @Override
        public void word(String form, Origin origin) {
            if (strayWord != null || !print(form, origin)) {
                cutAnew("^" + form + "$", origin);
            }
        }

        /** The NUL is never lost, or its sender would wait for ever. */
        @Override
        public void flush() {
            finishStrayWord();
            out.flush();
        }

        @Override
        public void end() {
            finishStrayWord();
            if (nullFlush && isOld) {
                out.flush();
            }
            out.end();
        }

        @SuppressWarnings("ReferenceEquality")
        private boolean print(String form, Origin origin) {
            LookupResult outcome = outcomes.get(carriedOver.isEmpty() ? form : carriedOver + form);
            if (outcome == UNFINISHED) {
                return false;
            }
            print(outcome, origin);
            return true;
        }

        private void finishStrayWord() {
            if (strayWord != null && !isOld) {
                print(lookUp.apply(strayWord.toString()), Origin.NONE);
            }
            strayWord = null;
        }

        private int caretIn(String text, int from) {
            int caret = Escapes.indexOf(text, '^', from);
            for (int at = from; caret >= 0 && !isOld; ) {
                int open = Escapes.indexOf(text, '[', at);
                if (open < 0 || open > caret) {
                    break;
                }
                at = Escapes.indexOf(text, ']', open);
                caret = at < 0 ? -1 : at < caret ? caret : Escapes.indexOf(text, '^', at);
            }
            return caret;
        }

        private void print(LookupResult outcome, Origin origin) {
            carriedOver = "";
            out.text(outcome.before(), Origin.NONE);
            switch (outcome.shape()) {
                case TEXT -> out.text(outcome.text(), origin);
                case WORD -> out.word(outcome.text(), origin);
                case IRREGULAR -> out.print(outcome.text(), origin);
                case CARRIED_OVER -> carriedOver = outcome.text();
            }
            if (outcome.notice() != null && trace.isOn()) {
                trace.accept(new TraceEvent.Notice(outcome.notice()));
            }
        }

        private void cutAnew(String text, Origin origin) {
            for (int from = 0; from < text.length(); ) {
                int stop = strayWord == null ? caretIn(text, from) : Escapes.indexOf(text, '$', from);
                String part = text.substring(from, stop < 0 ? text.length() : stop);
                if (strayWord == null) {
                    out.print(part, origin);
                    strayWord = stop < 0 ? null : new StringBuilder();
                } else {
                    strayWord.append(part);
                    if (stop >= 0) {
                        strayWord = print(strayWord.toString(), origin) ? null : strayWord.append('$');
                    }
                }
                from += part.length() + 1;
            }
        }
    }
}
