package org.pairwright.engine.cg;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.pairwright.engine.cg.model.Grammar;
import org.pairwright.engine.cg.model.Notation;
import org.pairwright.engine.cg.model.Rule;
import org.pairwright.engine.cg.run.GrammarListener;
import org.pairwright.engine.cg.run.GrammarRunner;
import org.pairwright.engine.cg.run.Output;
import org.pairwright.engine.cg.run.Run;
import org.pairwright.engine.cg.run.RunnerOptions;
import org.pairwright.engine.stage.AddedWords;
import org.pairwright.engine.stage.Stage;
import org.pairwright.engine.stream.MixedOutput;
import org.pairwright.engine.stream.Origin;
import org.pairwright.engine.stream.TokenSink;
import org.pairwright.engine.trace.RuleRef;
import org.pairwright.engine.trace.TraceEvent;
import org.pairwright.engine.trace.TraceSink;

/** {@code cg-proc} as a stage. This is all that joins the grammar engine to sinks and traces. */
public final class GrammarStage implements Stage {
    private static final int LONGEST_LABEL = 120;

    private final GrammarRunner runner;

    /** Refuses a grammar that has anything {@link Grammar#unsupported}. */
    public GrammarStage(Grammar grammar, RunnerOptions options) {
        runner = new GrammarRunner(grammar, options);
    }

    @Override
    public AddedWords addedWords() {
        return GrammarOutput.of(grammar());
    }

    public Grammar grammar() {
        return runner.grammar();
    }

    @Override
    public TokenSink start(TokenSink next, TraceSink trace) {
        return start(next, trace.isOn() ? events(trace) : null);
    }

    public TokenSink start(TokenSink next, @Nullable GrammarListener listener) {
        MixedOutput out = new MixedOutput(next);
        Run run = runner.start(new Printing(out), listener);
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

    private GrammarListener events(TraceSink trace) {
        return firing -> {
            Rule rule = firing.rule();
            List<Integer> words = firing.before().words();
            int first = words.isEmpty() ? 0 : words.get(0);
            RuleRef ref = new RuleRef(rule.number() + 1, Notation.of(rule, grammar(), LONGEST_LABEL), rule.at());
            trace.accept(new TraceEvent.RuleApplied(ref, first, words.isEmpty() ? 0 : words.get(words.size() - 1) + 1));
            for (String reading : rule.type().disambiguates() ? firing.removed() : List.<String>of()) {
                trace.accept(new TraceEvent.Dropped(first, reading, "of " + rule.title(), List.of(ref)));
            }
        };
    }

    private record Printing(MixedOutput out) implements Output {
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
