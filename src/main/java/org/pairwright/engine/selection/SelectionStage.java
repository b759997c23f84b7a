package org.pairwright.engine.selection;

import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.pairwright.engine.stage.RuleStage;
import org.pairwright.engine.stage.Stage;
import org.pairwright.engine.stream.HeldText;
import org.pairwright.engine.stream.MixedOutput;
import org.pairwright.engine.stream.Origin;
import org.pairwright.engine.stream.Token;
import org.pairwright.engine.stream.TokenSink;
import org.pairwright.engine.trace.Reach;
import org.pairwright.engine.trace.RuleAnswer;
import org.pairwright.engine.trace.RuleRef;
import org.pairwright.engine.trace.TraceSink;

/** {@code lrx-proc}: the weights of all matching rules add up, and the heaviest choice wins. */
public final class SelectionStage implements RuleStage {
    /** Native's mark for the end of input, which it prints in a word that is cut off. */
    private static final char END_OF_INPUT = '\uFFFF';

    private final SelectionRules rules;
    private final SelectionOptions options;
    /** Applies the rules the other way. It is made once, since an unchanged stage is known by its identity. */
    private final SelectionStage twin;

    public SelectionStage(SelectionRules rules, SelectionOptions options) {
        this(rules, options, null);
    }

    private SelectionStage(SelectionRules rules, SelectionOptions options, @Nullable SelectionStage first) {
        this.rules = rules;
        this.options = options;
        twin = first != null
                ? first
                : new SelectionStage(
                        rules,
                        new SelectionOptions(options.nullFlush(), !options.bestCoverage(), options.release()),
                        this);
    }

    @Override
    public SelectionStage withBestCoverage(boolean wanted) {
        return wanted == options.bestCoverage() ? this : twin;
    }

    @Override
    public TokenSink start(TokenSink next, TraceSink trace) {
        return new Run(
                new MixedOutput(next), trace.isOn() ? new SelectionTrace(rules, options.release(), trace) : null);
    }

    /** By best coverage, a rule also decides which others apply to its neighbours. */
    @Override
    public Reach reachSince(Stage earlier) {
        return earlier instanceof SelectionStage was && was.options.equals(options) && !options.bestCoverage()
                ? SelectionReach.between(was.rules, rules)
                : Reach.EVERYWHERE;
    }

    @Override
    public List<RuleRef> rules() {
        return IntStream.rangeClosed(1, rules.size())
                .mapToObj(index -> rules.rule(index).ref(index, ""))
                .toList();
    }

    @Override
    public List<RuleAnswer> whyNot(RuleRef rule, List<Token> input, Predicate<Origin> isAsked) {
        return new SelectionInquiry(this, rule, input, rules).answers(isAsked);
    }

    TranslatedWord translated(String form) {
        return rules.word(form, options.release());
    }

    /**
     * Finds the words as native does. It takes every caret for the start of one, even if escaped or in a superblank,
     * and reads on to the next dollar. Those rare cases are read a character at a time.
     */
    private final class Run implements TokenSink {
        private final MixedOutput out;
        private final @Nullable SelectionTrace trace;
        private final SelectionRun selecting;
        private final HeldText blank = new HeldText();
        private final WordScanner scanner = new WordScanner();
        private @Nullable StringBuilder openWord;

        Run(MixedOutput out, @Nullable SelectionTrace trace) {
            this.out = out;
            this.trace = trace;
            selecting = new SelectionRun(rules, options, out, trace);
        }

        @Override
        public void text(String text, Origin origin) {
            if (openWord == null && text.indexOf('^') < 0) {
                blank.add(text);
                return;
            }
            if (trace != null && openWord == null) {
                trace.caretInBlank();
            }
            scan(text, origin);
        }

        @Override
        public void word(String form, Origin origin) {
            if (trace != null) {
                trace.inputWord(form, origin);
            }
            TranslatedWord word = translated(form);
            if (openWord == null && word.hasTagsClosed()) {
                selecting.add(blank.take(), word, origin);
            } else {
                scan("^" + form + "$", origin);
            }
        }

        @Override
        public void flush() {
            if (options.nullFlush() && openWord == null) {
                selecting.finish(blank.take());
                out.flush();
            } else {
                scan("\0", Origin.NONE);
            }
        }

        @Override
        public void end() {
            if (openWord != null) {
                selecting.add(blank.take(), translated(openWord.toString() + END_OF_INPUT), Origin.NONE);
            }
            selecting.finish(blank.take());
            out.end();
        }

        private void scan(String text, Origin origin) {
            for (int i = 0; i < text.length(); i++) {
                char c = text.charAt(i);
                if (openWord == null) {
                    if (c == '^') {
                        openWord = new StringBuilder();
                    } else {
                        blank.add(String.valueOf(c));
                    }
                } else if (scanner.isBare(c) && c == '$') {
                    selecting.add(blank.take(), translated(openWord.toString()), origin);
                    openWord = null;
                } else {
                    openWord.append(c);
                }
            }
        }
    }
}
