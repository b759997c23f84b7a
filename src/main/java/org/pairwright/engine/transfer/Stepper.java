package org.pairwright.engine.transfer;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.pairwright.engine.stream.StreamPrinter;
import org.pairwright.engine.stream.Token;
import org.pairwright.engine.stream.TokenSink;
import org.pairwright.engine.trace.RuleRef;
import org.pairwright.engine.trace.RuleStep;
import org.pairwright.engine.trace.RuleStep.Kind;
import org.pairwright.engine.trace.TraceEvent;
import org.pairwright.engine.trace.TraceSink;
import org.pairwright.source.SourceLocation;

/**
 * Follows one application of a rule. It runs a copy of the rules in which every statement and test reports to it, so
 * the interpreter is the usual one and knows nothing of stepping.
 */
final class Stepper implements TraceSink {
    /** Macros may call each other a million times. */
    private static final int MOST_STEPS = 5_000;

    private final TransferRules rules;
    private final int wantedRule;
    private final int wantedFrom;
    private final Map<Macro, Macro> watchedMacros = new HashMap<>();
    private final Deque<Macro> unread = new ArrayDeque<>();
    private final Map<String, RuleStep.Variable> variables = new LinkedHashMap<>();
    private final StringBuilder written = new StringBuilder();
    private final List<RuleStep> steps = new ArrayList<>();
    private List<RuleStep.Variable> snapshot = List.of();
    private List<RuleStep> found = List.of();
    private RuleRef running;
    private int depth;

    Stepper(TransferRules rules, RuleRef rule, int from) {
        this.rules = rules;
        wantedRule = rule.number();
        wantedFrom = from;
        running = rule;
    }

    List<RuleStep> run(List<Token> input, BiFunction<TransferRules, TokenSink, TokenSink> start) {
        List<TransferRule> watched = rules.all().stream().map(this::watch).toList();
        while (!unread.isEmpty()) {
            Macro macro = unread.remove();
            watch(macro).define(watch(macro.body()));
        }
        TokenSink sink = start.apply(rules.with(watched), new StreamPrinter(written));
        input.forEach(token -> token.sendTo(sink));
        sink.end();
        return found;
    }

    /** A rule is reported straight after it has run. */
    @Override
    public void accept(TraceEvent event) {
        if (isRecording()
                && event instanceof TraceEvent.RuleMatched match
                && match.rule().number() == wantedRule
                && match.from() == wantedFrom) {
            found = List.copyOf(steps);
        }
    }

    private TransferRule watch(TransferRule rule) {
        SourceLocation at = Objects.requireNonNull(rule.ref().at());
        List<Statement> action = new ArrayList<>(watch(rule.action()));
        action.add(0, new Statement.Watched(run -> begin(rule.ref(), run, at), at));
        return rule.withAction(action);
    }

    private Macro watch(Macro macro) {
        return watchedMacros.computeIfAbsent(macro, unused -> {
            unread.add(macro);
            return new Macro(macro.name(), macro.parameters());
        });
    }

    private List<Statement> watch(List<Statement> statements) {
        return statements.stream()
                .<Statement>map(statement -> new Statement.Watched(watch(statement), statement.at()))
                .toList();
    }

    private Function<Execution, Statement.Outcome> watch(Statement statement) {
        SourceLocation at = statement.at();
        if (statement instanceof Statement.Choose choose) {
            Statement copy = new Statement.Choose(
                    choose.branches().stream().map(this::watch).toList(), at);
            return run -> deeper(copy, run);
        }
        if (statement instanceof Statement.Call call) {
            Statement copy = new Statement.Call(watch(call.macro()), call.positions(), at);
            return run -> {
                note(Kind.CALL, depth, at, () -> new StepWording(run).call(call));
                return deeper(copy, run);
            };
        }
        if (statement instanceof Statement.SetVariable set) {
            return setting(set.variable(), statement);
        }
        if (statement instanceof Statement.RecaseVariable recase) {
            return setting(recase.variable(), statement);
        }
        return run -> simple(statement, run);
    }

    private Statement.Branch watch(Statement.Branch branch) {
        Predicate<Execution> test = run -> {
            boolean holds = branch.test().holds(run);
            note(
                    holds ? Kind.BRANCH_TAKEN : Kind.BRANCH_SKIPPED,
                    depth - 1,
                    branch.at(),
                    () -> new StepWording(run).branch(branch));
            return holds;
        };
        return new Statement.Branch(
                new Condition.Watched(test, branch.test().at()), watch(branch.body()), branch.ends(), branch.at());
    }

    private Statement.Outcome begin(RuleRef rule, Execution run, SourceLocation at) {
        running = rule;
        steps.clear();
        written.setLength(0);
        snapshot = List.of();
        note(Kind.MATCH, 0, at, () -> new StepWording(run).match());
        return Statement.Outcome.DONE;
    }

    private Statement.Outcome deeper(Statement statement, Execution run) {
        depth++;
        Statement.Outcome outcome = statement.run(run);
        depth--;
        return outcome;
    }

    private Function<Execution, Statement.Outcome> setting(Value.Variable variable, Statement statement) {
        String name = variable.name();
        variables.putIfAbsent(
                name, new RuleStep.Variable(name, rules.initialValues().get(variable.index()), null));
        return run -> {
            Statement.Outcome outcome = statement.run(run);
            String value = run.variable(variable.index());
            variables.remove(name);
            variables.put(name, new RuleStep.Variable(name, value, new RuleStep.Setter(running, statement.at())));
            snapshot = List.of();
            note(Kind.SET, depth, statement.at(), () -> name + " := " + StepWording.quoted(value));
            return outcome;
        };
    }

    private Statement.Outcome simple(Statement statement, Execution run) {
        int before = written.length();
        Statement.Outcome outcome = statement.run(run);
        if (statement instanceof Statement.SetPart set) {
            note(Kind.SET, depth, set.at(), () -> new StepWording(run).assigned(set.clip()));
        } else if (statement instanceof Statement.RecasePart recase) {
            note(Kind.SET, depth, recase.at(), () -> new StepWording(run).assigned(recase.clip()));
        } else if (outcome == Statement.Outcome.DONE) {
            note(Kind.OUTPUT, depth, statement.at(), () -> "out " + StepWording.quoted(written.substring(before)));
        } else {
            note(Kind.STOP, depth, statement.at(), () -> "reject this match");
        }
        return outcome;
    }

    private boolean isRecording() {
        return found.isEmpty() && running.number() == wantedRule;
    }

    private void note(Kind kind, int level, SourceLocation at, Supplier<String> text) {
        if (!isRecording() || steps.size() > MOST_STEPS) {
            return;
        }
        if (snapshot.isEmpty()) {
            List<RuleStep.Variable> newestFirst = new ArrayList<>(variables.values());
            Collections.reverse(newestFirst);
            snapshot = List.copyOf(newestFirst);
        }
        boolean room = steps.size() < MOST_STEPS;
        String shown = room ? text.get() : "the rule goes on, but has too many steps to show";
        steps.add(new RuleStep(room ? kind : Kind.STOP, level, shown, at, snapshot, written.toString()));
    }
}
