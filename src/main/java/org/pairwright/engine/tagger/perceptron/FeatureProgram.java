package org.pairwright.engine.tagger.perceptron;

import static org.pairwright.engine.tagger.perceptron.FeatureExpression.ValueType.MORPHEME;
import static org.pairwright.engine.tagger.perceptron.FeatureExpression.ValueType.MORPHEMES;
import static org.pairwright.engine.tagger.perceptron.FeatureExpression.ValueType.NUMBER;
import static org.pairwright.engine.tagger.perceptron.FeatureExpression.ValueType.OTHER;
import static org.pairwright.engine.tagger.perceptron.FeatureExpression.ValueType.TEXT;
import static org.pairwright.engine.tagger.perceptron.FeatureExpression.ValueType.TEXTS;
import static org.pairwright.engine.tagger.perceptron.FeatureExpression.ValueType.TRUTH;

import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.pairwright.engine.stage.UnsupportedException;
import org.pairwright.engine.tagger.SerialInput;
import org.pairwright.engine.tagger.perceptron.FeatureExpression.ValueType;
import org.pairwright.source.InputException;
import org.pairwright.source.SourceLocation;

/** Compiles a model's programs for a stack machine, by running them on expressions in place of values. */
final class FeatureProgram {
    /** No expression may take more steps. A loop counts as {@link #TURNS} of its body. */
    private static final int MOST_STEPS = 2000;

    private static final int TURNS = 4;

    /**
     * What a program gives.
     *
     * @param conditions all of which must hold for a feature to count
     * @param parts what a feature's name is made of, where a list of texts makes one feature of each
     * @param value the result of a program that is not a feature
     */
    record Result(
            List<FeatureExpression> conditions,
            List<FeatureExpression> parts,
            @Nullable FeatureExpression value) {}

    private record Loop(FeatureExpression list, FeatureExpression item, int variable, int stackSize) {}

    final SerialInput in;
    /** The values that programs share, which the caller adds to. */
    final List<FeatureExpression> globals = new ArrayList<>();
    /** How many loops there have been, each with a variable of its own. */
    int variables;

    private final Path file;
    private final FeatureOperations operations;
    private final Deque<FeatureExpression> stack = new ArrayDeque<>();
    private final Deque<Loop> loops = new ArrayDeque<>();
    private final Map<Integer, FeatureExpression> slots = new HashMap<>();
    private String code = "";
    private int at;

    FeatureProgram(Path file, SerialInput in, FeatureOperations operations) {
        this.file = file;
        this.in = in;
        this.operations = operations;
    }

    Result compile(String program) {
        code = program;
        at = 0;
        stack.clear();
        slots.clear();
        List<FeatureExpression> conditions = new ArrayList<>();
        List<FeatureExpression> parts = new ArrayList<>();
        while (at < code.length()) {
            Opcode op = operandOf(List.of(Opcode.values()));
            switch (op) {
                case DUP -> push(top());
                case DUP2 -> {
                    FeatureExpression upper = pop(top().type());
                    FeatureExpression lower = top();
                    List.of(upper, lower, upper).forEach(this::push);
                }
                case GETGVAR -> push(operandOf(globals));
                case GETVAR -> push(Optional.ofNullable(slots.get(unsigned())).orElseThrow(in::damaged));
                case FOREACHINIT -> beginLoop();
                case ENDFOREACH -> endLoop();
                case DIEIFFALSE -> conditions.add(outsideLoops(TRUTH));
                case FCATSTR -> parts.add(outsideLoops(TEXT));
                case FCATSTRARR -> parts.add(outsideLoops(TEXTS));
                case FCATBOOL -> parts.add(outsideLoops(TRUTH));
                case FCATINT -> parts.add(outsideLoops(NUMBER));
                default -> operations.compile(op, this);
            }
        }
        if (!loops.isEmpty() || stack.size() > 1) {
            throw in.damaged();
        }
        return new Result(conditions, parts, stack.peek());
    }

    int unsigned() {
        return code.charAt(in.below(at++, code.length()));
    }

    int signed() {
        return (byte) unsigned();
    }

    <T> T operandOf(List<T> table) {
        return table.get(in.below(unsigned(), table.size()));
    }

    FeatureExpression top() {
        if (stack.size() <= (loops.isEmpty() ? 0 : loops.getFirst().stackSize)) {
            throw in.damaged();
        }
        return stack.getFirst();
    }

    FeatureExpression pop(ValueType type) {
        if (top().type() != type) {
            throw in.damaged();
        }
        return stack.pop();
    }

    void push(FeatureExpression expression) {
        if (expression.cost() > MOST_STEPS) {
            throw unsupported("a feature of more than " + MOST_STEPS + " steps");
        }
        stack.push(expression);
    }

    @SuppressWarnings("unchecked") // The operand's type is checked.
    <T> void apply(ValueType from, ValueType to, Function<T, ?> function) {
        FeatureExpression operand = pop(from);
        push(FeatureExpression.of(to, context -> function.apply((T) operand.value(context)), operand));
    }

    /** The function takes the top of the stack second. */
    @SuppressWarnings("unchecked") // The operands' type is checked.
    <T> void combine(ValueType from, ValueType to, BiFunction<T, T, ?> function) {
        FeatureExpression second = pop(from);
        FeatureExpression first = pop(from);
        push(FeatureExpression.of(
                to, context -> function.apply((T) first.value(context), (T) second.value(context)), first, second));
    }

    /** Finds a word or a reading by the number on the stack, and takes something of it. */
    <T extends Described> void describe(
            ValueType to, BiFunction<FeatureContext, Integer, T> find, Function<T, ?> take) {
        FeatureExpression word = pop(NUMBER);
        push(FeatureExpression.subject(OTHER, context -> find.apply(context, word.number(context)), word));
        apply(OTHER, to, take);
    }

    InputException unsupported(String what) {
        return new UnsupportedException(
                SourceLocation.of(file),
                "The tagger's model has " + what + ", which Pairwright cannot run.",
                "Leave it out of the .mtx file, and train again.");
    }

    /** Native never ends a loop that gives no value. */
    private FeatureExpression outsideLoops(ValueType type) {
        if (!loops.isEmpty()) {
            throw unsupported("an output or a condition inside a loop");
        }
        return pop(type);
    }

    private void beginLoop() {
        FeatureExpression list = pop(top().type() == TEXTS ? TEXTS : MORPHEMES);
        if (operandOf(List.of(Opcode.values())) != Opcode.FOREACH) {
            throw in.damaged();
        }
        int variable = variables++;
        FeatureExpression item = FeatureExpression.of(
                list.type() == TEXTS ? TEXT : MORPHEME, context -> context.variables[variable], list);
        slots.put(unsigned(), item);
        unsigned();
        loops.push(new Loop(list, item, variable, stack.size()));
    }

    private void endLoop() {
        unsigned();
        Loop loop = loops.poll();
        if (loop == null || stack.size() != loop.stackSize + 1) {
            throw in.damaged();
        }
        FeatureExpression body = pop(top().type() == TEXT ? TEXT : MORPHEME);
        // A variable has no value outside its loop.
        slots.values().remove(loop.item);
        FeatureExpression[] operands = new FeatureExpression[TURNS + 1];
        Arrays.fill(operands, body);
        operands[0] = loop.list;
        push(FeatureExpression.of(
                body.type() == TEXT ? TEXTS : MORPHEMES,
                context -> {
                    List<Object> results = new ArrayList<>();
                    for (Object item : loop.list.list(context)) {
                        context.variables[loop.variable] = item;
                        results.add(body.value(context));
                    }
                    return results;
                },
                operands));
    }
}
