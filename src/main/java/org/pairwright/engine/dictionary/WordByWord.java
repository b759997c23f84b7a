package org.pairwright.engine.dictionary;

import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.pairwright.engine.stage.Stage;
import org.pairwright.engine.stream.Blanks;
import org.pairwright.engine.stream.Escapes;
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

    private final Memo<LookupResult> outcomes;
    private final boolean nullFlush;

    WordByWord(Function<String, LookupResult> lookUp, boolean nullFlush) {
        this.outcomes = new Memo<>(form -> SymbolReader.leavesOpen(form, 0) ? UNFINISHED : lookUp.apply(form));
        this.nullFlush = nullFlush;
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
            if (strayWord == null && (Blanks.isSpace(text) || Escapes.indexOf(text, '^', 0) < 0)) {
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

        /** A word that is still open is lost, as in lt-proc. The NUL is not, or its sender would wait for ever. */
        @Override
        public void flush() {
            strayWord = null;
            out.flush();
        }

        @Override
        public void end() {
            if (nullFlush) {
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
            return true;
        }

        private void cutAnew(String text, Origin origin) {
            for (int from = 0; from < text.length(); ) {
                int stop = Escapes.indexOf(text, strayWord == null ? '^' : '$', from);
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
