package org.pairwright.engine.tagger;

import org.jspecify.annotations.Nullable;
import org.pairwright.engine.stage.Stage;
import org.pairwright.engine.stream.Blanks;
import org.pairwright.engine.stream.Escapes;
import org.pairwright.engine.stream.HeldText;
import org.pairwright.engine.stream.Memo;
import org.pairwright.engine.stream.MixedOutput;
import org.pairwright.engine.stream.Origin;
import org.pairwright.engine.stream.TokenSink;
import org.pairwright.engine.trace.TraceSink;

/** {@code apertium-tagger -g} with a hidden Markov model. */
public final class TaggerStage implements Stage {
    private final TaggerModel model;
    private final TaggerOptions options;
    private final Memo<AnalysedWord> words;
    private final AnalysedWord streamEnd;

    public TaggerStage(TaggerModel model, TaggerOptions options) {
        this.model = model;
        this.options = options;
        words = new Memo<>(form -> AnalysedWord.parse(form, model, options));
        streamEnd = AnalysedWord.streamEnd(model, options);
    }

    @Override
    public TokenSink start(TokenSink next, TraceSink trace) {
        return new Run(new MixedOutput(next), trace);
    }

    /**
     * Finds the words as native does. It knows nothing of superblanks, so a bare caret in one opens a word, and a word
     * with no slash runs on to the next dollar. Those rare cases are read a character at a time.
     */
    private final class Run implements TokenSink {
        private final MixedOutput out;
        private final TaggerRun tagging;
        private final HeldText blank = new HeldText();
        private @Nullable StringBuilder openWord;
        private boolean inReadings;
        private boolean escaped;

        Run(MixedOutput out, TraceSink trace) {
            this.out = out;
            tagging = new TaggerRun(model, out, trace);
        }

        @Override
        public void text(String text, Origin origin) {
            if (openWord == null && (Blanks.isSpace(text) || text.indexOf('^') < 0)) {
                blank.add(text);
            } else {
                scan(text, origin);
            }
        }

        @Override
        public void word(String form, Origin origin) {
            AnalysedWord word = words.get(form);
            if (openWord == null && word.hasSlash()) {
                tagging.add(blank.take(), word, origin);
            } else {
                scan("^" + form + "$", origin);
            }
        }

        @Override
        public void flush() {
            if (options.nullFlush()) {
                finish();
            } else {
                scan("\0", Origin.NONE);
            }
        }

        @Override
        public void end() {
            finish();
            out.end();
        }

        /** With {@code -z}, native prints a NUL at the end of input too. */
        private void finish() {
            if (openWord != null) {
                blank.add(remainsOf(openWord.toString()));
                openWord = null;
            }
            escaped = false;
            tagging.add(blank.take(), streamEnd, Origin.NONE);
            if (options.nullFlush()) {
                out.flush();
                tagging.restart();
            }
        }

        private void scan(String text, Origin origin) {
            for (int i = 0; i < text.length(); i++) {
                char c = text.charAt(i);
                boolean bare = !escaped;
                escaped = bare && c == '\\';
                if (openWord != null) {
                    continueWord(openWord, c, bare, origin);
                } else if (bare && c == '^') {
                    openWord = new StringBuilder();
                    inReadings = false;
                } else {
                    blank.add(String.valueOf(c));
                }
            }
        }

        private void continueWord(StringBuilder form, char c, boolean bare, Origin origin) {
            if (bare && c == '$' && inReadings) {
                openWord = null;
                tagging.add(blank.take(), words.get(form.toString()), origin);
                return;
            }
            if (bare && c == '$') {
                blank.add("$");
            }
            inReadings |= bare && (c == '/' || c == '$');
            form.append(c);
        }
    }

    /** Of a word that is cut off, native prints the stretch since the last slash, as a blank. */
    private static String remainsOf(String unfinished) {
        int start = 0;
        for (int slash = Escapes.indexOf(unfinished, '/', 0); slash >= 0; ) {
            start = slash + 1;
            slash = Escapes.indexOf(unfinished, '/', start);
        }
        int dollar = Escapes.indexOf(unfinished, '$', start);
        return dollar < 0
                ? unfinished.substring(start)
                : unfinished.substring(start, dollar) + unfinished.substring(dollar + 1);
    }
}
