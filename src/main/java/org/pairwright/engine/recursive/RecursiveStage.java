package org.pairwright.engine.recursive;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Predicate;
import org.pairwright.engine.recursive.program.RecursiveRule;
import org.pairwright.engine.recursive.run.Parse;
import org.pairwright.engine.recursive.run.ParseListener;
import org.pairwright.engine.recursive.run.RecursiveOptions;
import org.pairwright.engine.recursive.run.RecursiveRunner;
import org.pairwright.engine.stage.RuleStage;
import org.pairwright.engine.stage.Stage;
import org.pairwright.engine.stream.Origin;
import org.pairwright.engine.stream.Token;
import org.pairwright.engine.stream.TokenList;
import org.pairwright.engine.stream.TokenSink;
import org.pairwright.engine.trace.Reach;
import org.pairwright.engine.trace.RuleAnswer;
import org.pairwright.engine.trace.RuleRef;
import org.pairwright.engine.trace.RuleStep;
import org.pairwright.engine.trace.TraceSink;

/** {@code rtx-proc}. */
public record RecursiveStage(RecursiveRunner runner, RecursiveOptions options) implements RuleStage {
    @Override
    public TokenSink start(TokenSink next, TraceSink trace) {
        if (trace == TraceSink.OFF) {
            return runner.start(options, next, ParseListener.OFF);
        } else if (trace.isOn()) {
            ParseEvents events = new ParseEvents(next, trace);
            return runner.start(options, events, events);
        }
        return runner.start(options, next, new ParseListener() {
            @Override
            public void ruleTried(int index) {
                trace.ruleRan(index);
            }
        });
    }

    /** If only actions and macros differ, the same rules are tried on the same words until a changed one is. */
    @Override
    public Reach reachSince(Stage earlier) {
        return earlier instanceof RecursiveStage was && was.options.equals(options)
                ? runner.program()
                        .changedSince(was.runner.program())
                        .<Reach>map(changed -> changed.isEmpty()
                                ? Reach.NOWHERE
                                : run -> run.rules().intersects(changed))
                        .orElse(Reach.EVERYWHERE)
                : Reach.EVERYWHERE;
    }

    @Override
    public List<RuleRef> rules() {
        return runner.program().rules().stream().map(RecursiveRule::ref).toList();
    }

    @Override
    public List<RuleAnswer> whyNot(RuleRef rule, List<Token> input, Predicate<Origin> isAsked) {
        return new RecursiveInquiry(runner.program().rules().get(rule.index() - 1), parses(input), input)
                .answers(isAsked);
    }

    @Override
    public boolean canStep() {
        return runner.program().rules().stream().anyMatch(rule -> rule.at().line() > 0);
    }

    /** An edit may have changed where the rule ends. */
    @Override
    public List<RuleStep> steps(RuleRef rule, int from, int to, List<Token> input) {
        return parses(input).stream()
                .flatMap(parse -> parse.attempts().stream())
                .filter(attempt -> attempt.rule().number() == rule.number() && attempt.from() == from)
                .min(Comparator.comparing((Parse.Attempt attempt) -> attempt.to() != to)
                        .thenComparing(Parse.Attempt::outcome))
                .stream()
                .flatMap(attempt -> attempt.runs().stream())
                .flatMap(run -> run.steps().stream())
                .toList();
    }

    private List<Parse> parses(List<Token> input) {
        List<Parse> parses = new ArrayList<>();
        TokenSink run = runner.start(options, new TokenList(), new ParseListener() {
            @Override
            public boolean isOn() {
                return true;
            }

            @Override
            public boolean wantsSteps() {
                return true;
            }

            @Override
            public void parsed(Parse parse) {
                parses.add(parse);
            }
        });
        input.forEach(token -> token.sendTo(run));
        run.end();
        return parses;
    }
}
