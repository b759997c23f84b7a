package org.pairwright.engine.recursive.run;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.pairwright.engine.recursive.program.Bytecode;
import org.pairwright.engine.recursive.program.Opcode;

/** Notes the steps of one run of an action. */
final class ActionStepper {
    private static final int MOST_STEPS = 10_000;

    private final NameLinker linker;
    private final Bytecode code;
    private final RuleRun run;
    private final ParseListener listener;
    private final List<RuleRun.Step> steps = new ArrayList<>();
    private @Nullable ParseNode output;

    /** The run has no steps yet. */
    ActionStepper(NameLinker linker, Bytecode code, RuleRun run, ParseListener listener) {
        this.linker = linker;
        this.code = code;
        this.run = run;
        this.listener = listener;
    }

    void read(Instruction read, char side, boolean found, PooledText value) {
        String word = read.op != Opcode.INPUT ? "the stored word's " : read.number == 0 ? "$" : read.number + ".";
        String part =
                read.takesCase ? "lemcase" : Objects.requireNonNull(read.clip).name();
        String name = side == Opcode.SOURCE_CLIP ? "/sl" : side == Opcode.TARGET_CLIP ? "/tl" : "/ref";
        String result = value.isEmpty ? "empty" : found || read.takesCase ? value.value : value.value + " by default";
        add(RuleRun.Kind.READ, word + part + (found || read.sides.length == 1 ? name : "") + " is " + result, read);
    }

    void ran(Instruction now, Instruction next, StackMachine machine) {
        if (now.kind == Instruction.BRANCH && now.next != now.other) {
            boolean held = next == now.next;
            add(
                    held ? RuleRun.Kind.TEST_HELD : RuleRun.Kind.TEST_FAILED,
                    held ? "the test holds" : "the test fails",
                    now);
        } else if (now.kind == Instruction.OUTPUT
                && machine.outputCount > 0
                && machine.outputs[machine.outputCount - 1] != output) {
            output = machine.outputs[machine.outputCount - 1];
            add(RuleRun.Kind.OUTPUT, output.kind == ParseNode.Kind.BLANK ? "a blank" : output.target(), now);
        } else if (now.kind == Instruction.RARE && now.op == Opcode.SET_VARIABLE) {
            PooledText value =
                    Objects.requireNonNull(machine.variables.text(now.number)).text();
            add(RuleRun.Kind.SET, "$%" + linker.nameOfVariable(now.number) + " becomes " + value.value, now);
        } else if (now.kind == Instruction.RARE && now.op == Opcode.SET_STORED) {
            ParseNode word = machine.variables.word(now.number);
            add(RuleRun.Kind.SET, "the stored word becomes " + (word == null ? "empty" : word.target()), now);
        } else if (now.kind == Instruction.RARE && now.op == Opcode.SET_CLIP) {
            add(
                    RuleRun.Kind.SET,
                    "word " + now.number + " becomes "
                            + machine.node(now.number).target(),
                    now);
        }
    }

    void add(RuleRun.Kind kind, String text, Instruction instruction) {
        if (steps.size() < MOST_STEPS) {
            steps.add(new RuleRun.Step(kind, text, code.placeOf(instruction.offset)));
        }
    }

    void finish(boolean accepted) {
        listener.followed(new RuleRun(run.rule(), run.from(), run.to(), run.writing(), accepted, List.copyOf(steps)));
    }
}
