package org.pairwright.engine.transfer;

import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Puts statements and tests into words, with the values that they have at the moment. It changes no state. */
final class StepWording {
    private StepWording() {}

    static String match(Execution run) {
        return "match "
                + words(IntStream.rangeClosed(1, run.wordCount()).boxed().toList(), run::word);
    }

    static String call(Statement.Call call, Execution run) {
        String arguments = words(call.positions(), run::word);
        return "call " + call.macro().name() + (arguments.isEmpty() ? "" : " with " + arguments);
    }

    static String assigned(Clip clip, Execution run) {
        return name(clip, run) + " := " + quoted(clip.peek(run));
    }

    static String branch(Statement.Branch branch, Execution run) {
        return branch.ends() ? "when " + condition(branch.test(), run) : "otherwise";
    }

    static String quoted(String text) {
        return "\"" + text + "\"";
    }

    private static String words(List<Integer> positions, IntFunction<@Nullable Word> wordAt) {
        return positions.stream()
                .map(position -> {
                    Word word = wordAt.apply(position);
                    return word == null ? "no word" : word.text().split("[</{]", 2)[0];
                })
                .collect(Collectors.joining(", "));
    }

    private static String condition(Condition test, Execution run) {
        if (test instanceof Condition.PartIs part) {
            return value(part.clip(), run) + " is " + quoted(part.literal());
        }
        if (test instanceof Condition.Comparison both) {
            return value(both.left(), run) + " " + verb(both.relation()) + " " + value(both.right(), run);
        }
        if (test instanceof Condition.InList list) {
            return value(list.value(), run) + " " + verb(list.relation()) + " an item of list " + list.name();
        }
        if (test instanceof Condition.And and) {
            return joined(and.operands(), " and ", run);
        }
        if (test instanceof Condition.Or or) {
            return joined(or.operands(), " or ", run);
        }
        return test instanceof Condition.Not not
                ? "not (" + condition(not.operand(), run) + ")"
                : "a test that Apertium cannot read";
    }

    private static String joined(List<Condition> operands, String conjunction, Execution run) {
        return operands.stream()
                .map(each -> each instanceof Condition.And || each instanceof Condition.Or
                        ? "(" + condition(each, run) + ")"
                        : condition(each, run))
                .collect(Collectors.joining(conjunction));
    }

    private static String verb(Condition.Relation relation) {
        return switch (relation) {
            case EQUALS -> "is";
            case BEGINS_WITH -> "begins with";
            case ENDS_WITH -> "ends with";
            case CONTAINS -> "contains";
        };
    }

    private static String value(Value value, Execution run) {
        if (value instanceof Clip clip) {
            return name(clip, run) + " [" + clip.peek(run) + "]";
        }
        if (value instanceof Value.Variable variable) {
            return variable.name() + " [" + run.variable(variable.index()) + "]";
        }
        if (value instanceof Value.CaseOf of) {
            return "case of " + name(of.clip(), run) + " [" + of.text(run) + "]";
        }
        if (value instanceof Value.WordCount) {
            return "word count [" + run.wordCount() + "]";
        }
        if (value instanceof Value.Blank) {
            return "blank [" + run.nextBlank() + "]";
        }
        if (value instanceof Value.Concat concat) {
            return concat.pieces().stream().map(piece -> value(piece, run)).collect(Collectors.joining(" + "));
        }
        return value instanceof Value.Literal literal ? quoted(literal.text()) : "…";
    }

    /** Gives, say, {@code 2.tl.gen}: the position, the side where there are several, and the part. */
    private static String name(Clip clip, Execution run) {
        String side = switch (clip.side()) {
            case SOURCE -> ".sl.";
            case TARGET -> run.level() == Level.TRANSFER ? ".tl." : ".";
            case REFERENCE -> ".ref.";
        };
        return clip.position() + side + clip.partName();
    }
}
