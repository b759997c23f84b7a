package org.pairwright.engine.recursive.run;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.pairwright.engine.recursive.program.Bytecode;
import org.pairwright.engine.recursive.program.RecursiveRule;
import org.pairwright.engine.recursive.program.RtxOpcode;
import org.pairwright.engine.stream.Reading;
import org.pairwright.engine.trace.RuleStep;
import org.pairwright.engine.trace.TestOutcome;
import org.pairwright.engine.trace.TracedWord;
import org.pairwright.source.SourceLocation;

/** Notes the steps and the tests of one run of an action. */
final class ActionStepper {
    private static final int MOST_STEPS = 5_000;

    private final NameLinker linker;
    private final Bytecode code;
    private final RecursiveRule rule;
    private final StackMachine machine;
    private final IdentityHashMap<Object, RuleStep.Setter> setters;
    private final List<RuleStep> steps = new ArrayList<>();
    private final List<TestOutcome> tests = new ArrayList<>();
    /** What the test that is under way has read, and from which words. */
    private final Set<String> values = new LinkedHashSet<>();

    private final Set<TracedWord> words = new LinkedHashSet<>();
    private @Nullable ParseVariables shownVariables;
    private List<RuleStep.Variable> variables = List.of();
    private String written = "";
    private int outputs;
    private int depth;
    private boolean isWriting;

    /** The setters, by the value that they set, are shared by the whole run. */
    ActionStepper(
            NameLinker linker,
            Bytecode code,
            RecursiveRule rule,
            StackMachine machine,
            IdentityHashMap<Object, RuleStep.Setter> setters) {
        this.linker = linker;
        this.code = code;
        this.rule = rule;
        this.machine = machine;
        this.setters = setters;
    }

    void begin(@Nullable ParseNode chunk) {
        outputs = machine.outputCount;
        isWriting = chunk != null;
        String matched = Stream.of(machine.input)
                .filter(ParseNode::isWord)
                .map(node -> readable(
                        node.children.length > 0 || node.source.isEmpty() ? node.target() : node.source.text()))
                .collect(Collectors.joining(" "));
        add(RuleStep.Kind.MATCH, chunk == null ? "match " + matched : "write " + readable(chunk.target()), rule.at());
        depth = 1;
    }

    void read(Instruction read, ParseNode node, char side, boolean found, PooledText value) {
        // A macro calls its word 1, whichever that is in the rule, so the word is named instead.
        String word = read.op == RtxOpcode.INPUT && read.number == 0 ? "$" : name(node) + ".";
        String part =
                read.takesCase ? "lemcase" : Objects.requireNonNull(read.clip).name();
        String name = !found || side == RtxOpcode.TARGET_CLIP ? "" : side == RtxOpcode.SOURCE_CLIP ? "/sl" : "/ref";
        boolean byDefault = !found && !value.isEmpty && read.replacement != null;
        String text = word + part + name + " is "
                + (value.isEmpty ? "empty" : value.value.replace("><", ".").replaceAll("[<>]", ""))
                + (byDefault ? " by default" : "");
        if (!read.appends) {
            values.add(text);
            words.add(new TracedWord(node.source.isEmpty() ? node.target() : node.source.text(), node.origin));
        } else if (byDefault) {
            add(RuleStep.Kind.SET, text, place(read));
        }
    }

    void rewrote(Instruction replace, PooledText from, PooledText to) {
        add(RuleStep.Kind.SET, "rewrite <" + from.value + "> to " + to.value, place(replace));
    }

    void ran(Instruction now, boolean held) {
        CharSequence test = now.kind == Instruction.BRANCH ? code.testBefore(now.offset) : null;
        if (test != null) {
            tested(now, test.toString().replaceAll("\\s+", " "), held);
        } else if (now.kind == Instruction.OUTPUT && machine.outputCount > outputs) {
            ParseNode node = machine.outputs[outputs++];
            String text = node.isWord() ? "^" + node.target() + "$" : node.kind == ParseNode.Kind.BLANK ? " " : "+";
            written += steps.size() < MOST_STEPS ? text : "";
            add(RuleStep.Kind.OUTPUT, (isWriting ? "out \"" : "make \"") + text + "\"", place(now));
        } else if (now.kind == Instruction.RARE && now.op == RtxOpcode.SET_VARIABLE) {
            ParseVariables.Value value = Objects.requireNonNull(machine.variables.text(now.number));
            setters.put(value, new RuleStep.Setter(rule.ref(), place(now)));
            add(
                    RuleStep.Kind.SET,
                    linker.nameOfVariable(now.number) + " := \"" + value.text().value + "\"",
                    place(now));
        } else if (now.kind == Instruction.RARE && now.op == RtxOpcode.SET_STORED) {
            ParseNode word = machine.variables.word(now.number);
            add(RuleStep.Kind.SET, "store " + (word == null ? "nothing" : readable(word.target())), place(now));
        } else if (now.kind == Instruction.RARE && now.op == RtxOpcode.SET_CLIP) {
            add(
                    RuleStep.Kind.SET,
                    now.number + " := \"" + machine.node(now.number).target() + "\"",
                    place(now));
        } else if (now.kind != Instruction.APPEND && now.kind != Instruction.NODE) {
            return;
        }
        values.clear();
        words.clear();
    }

    Parse.ActionRun finish(boolean accepted) {
        if (!accepted) {
            add(RuleStep.Kind.STOP, "reject this match", rule.at());
        }
        return new Parse.ActionRun(steps, tests);
    }

    private void tested(Instruction branch, String test, boolean held) {
        String text = test + (values.isEmpty() ? "" : ", where " + String.join(" and ", values));
        add(held ? RuleStep.Kind.BRANCH_TAKEN : RuleStep.Kind.BRANCH_SKIPPED, text, place(branch));
        if (tests.size() < MOST_STEPS) {
            boolean decides = branch.next.kind == Instruction.REJECT || branch.other.kind == Instruction.REJECT;
            tests.add(new TestOutcome(
                    decides ? TestOutcome.Role.CONDITION : TestOutcome.Role.BRANCH,
                    text,
                    held,
                    List.copyOf(words),
                    place(branch)));
        }
    }

    private SourceLocation place(Instruction instruction) {
        return Objects.requireNonNullElse(code.placeOf(instruction.offset), rule.at());
    }

    private static String name(ParseNode node) {
        Reading reading = Reading.parse(node.source.isEmpty() ? node.target() : node.source.text());
        return node.children.length > 0 ? reading.category() : reading.lemma();
    }

    private static String readable(String form) {
        return Reading.parse(form).readable();
    }

    private void add(RuleStep.Kind kind, String text, SourceLocation at) {
        if (steps.size() == MOST_STEPS) {
            steps.add(new RuleStep(
                    RuleStep.Kind.STOP,
                    depth,
                    "the rule goes on, but has too many steps to show",
                    at,
                    variables,
                    written));
        } else if (steps.size() < MOST_STEPS) {
            steps.add(new RuleStep(kind, depth, text, at, variables(), written));
        }
    }

    private List<RuleStep.Variable> variables() {
        if (shownVariables != machine.variables) {
            shownVariables = machine.variables;
            List<RuleStep.Variable> set = new ArrayList<>();
            for (int i = 0; i < machine.variables.textCount(); i++) {
                ParseVariables.Value value = machine.variables.text(i);
                if (value != null) {
                    set.add(new RuleStep.Variable(linker.nameOfVariable(i), value.text().value, setters.get(value)));
                }
            }
            variables = List.copyOf(set);
        }
        return variables;
    }
}
