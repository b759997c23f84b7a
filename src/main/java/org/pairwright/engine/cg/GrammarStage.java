package org.pairwright.engine.cg;

import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.pairwright.engine.cg.model.Grammar;
import org.pairwright.engine.cg.run.GrammarListener;
import org.pairwright.engine.cg.run.GrammarRun;
import org.pairwright.engine.cg.run.GrammarRunner;
import org.pairwright.engine.cg.run.PrintedCohorts;
import org.pairwright.engine.cg.run.RunnerOptions;
import org.pairwright.engine.stage.AddedWords;
import org.pairwright.engine.stage.RuleStage;
import org.pairwright.engine.stage.Stage;
import org.pairwright.engine.stream.MixedOutput;
import org.pairwright.engine.stream.Origin;
import org.pairwright.engine.stream.Token;
import org.pairwright.engine.stream.TokenList;
import org.pairwright.engine.stream.TokenSink;
import org.pairwright.engine.trace.Reach;
import org.pairwright.engine.trace.RuleAnswer;
import org.pairwright.engine.trace.RuleRef;
import org.pairwright.engine.trace.TraceSink;

/** {@code cg-proc} as a stage. */
public final class GrammarStage implements RuleStage {
    private final LoadedGrammar loaded;
    private final RunnerOptions options;
    private final GrammarRunner runner;

    /** Refuses a grammar that has anything {@link Grammar#unsupported}. */
    public GrammarStage(LoadedGrammar loaded, RunnerOptions options) {
        this.loaded = loaded;
        this.options = options;
        runner = new GrammarRunner(loaded.grammar(), options);
    }

    @Override
    public AddedWords addedWords() {
        return GrammarOutput.of(loaded.grammar());
    }

    @Override
    public TokenSink start(TokenSink next, TraceSink trace) {
        if (!trace.isOn()) {
            return startTelling(next, null);
        }
        GrammarTrace listener = new GrammarTrace(loaded, trace);
        TokenSink run = startTelling(next, listener);
        return options.firstOnly() ? listener.tellingOfUnprinted(run) : run;
    }

    @Override
    public Reach reachSince(Stage earlier) {
        return earlier instanceof GrammarStage was && was.options.equals(options)
                ? GrammarReach.between(was.runner, runner)
                : Reach.EVERYWHERE;
    }

    @Override
    public List<RuleRef> rules() {
        return loaded.grammar().rules().stream().map(loaded::ref).toList();
    }

    @Override
    public List<RuleAnswer> whyNot(RuleRef rule, List<Token> input, Predicate<Origin> isAsked) {
        GrammarInquiry inquiry =
                new GrammarInquiry(loaded, loaded.grammar().rules().get(rule.index() - 1), isAsked);
        TokenSink run = startTelling(new TokenList(), inquiry);
        input.forEach(token -> token.sendTo(run));
        run.end();
        return inquiry.answers();
    }

    TokenSink startTelling(TokenSink next, @Nullable GrammarListener listener) {
        MixedOutput out = new MixedOutput(next);
        GrammarRun run = runner.start(new Printing(out), listener);
        return new TokenSink() {
            @Override
            public void text(String text, Origin origin) {
                run.text(text, origin);
            }

            @Override
            public void word(String form, Origin origin) {
                run.word(form, origin);
            }

            @Override
            public void flush() {
                if (run.flush()) {
                    out.flush();
                }
            }

            @Override
            public void end() {
                run.end();
                out.end();
            }
        };
    }

    private record Printing(MixedOutput out) implements PrintedCohorts {
        @Override
        public void blank(String text) {
            out.blank(text);
        }

        @Override
        public void word(String form, Origin origin) {
            out.word(form, origin);
        }

        @Override
        public void surface(String text, Origin origin) {
            out.text(text, origin);
        }

        @Override
        public void irregular(String text, Origin origin) {
            out.print(text, origin);
        }
    }
}
