package org.pairwright.engine.transfer;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.pairwright.engine.trace.TracedWord;
import org.pairwright.engine.transfer.form.CasePattern;

/** Puts statements and tests into words, with the values that they have at the moment. It changes no state. */
final class StepWording {
    private final Execution run;
    private final Set<MatchedWord> named = new LinkedHashSet<>();

    StepWording(Execution run) {
        this.run = run;
    }

    /** The words whose parts it has put into words so far. */
    List<TracedWord> wordsNamed() {
        return named.stream()
                .map(word -> new TracedWord(word.text(), word.origin()))
                .toList();
    }

    String match() {
        return "match "
                + words(IntStream.rangeClosed(1, run.wordCount()).boxed().toList(), run::word);
    }

    String call(Statement.Call call) {
        String arguments = words(call.positions(), run::word);
        return "call " + call.macro().name() + (arguments.isEmpty() ? "" : " with " + arguments);
    }

    String assigned(Clip clip) {
        return name(clip) + " := " + quoted(peek(clip));
    }

    String branch(Statement.Branch branch) {
        return branch.ends() ? "when " + condition(branch.test()) : "otherwise";
    }

    static String quoted(String text) {
        return "\"" + text + "\"";
    }

    private static String words(List<Integer> positions, IntFunction<@Nullable MatchedWord> wordAt) {
        return positions.stream()
                .map(position -> {
                    MatchedWord word = wordAt.apply(position);
                    return word == null ? "no word" : word.text().split("[</{]", 2)[0];
                })
                .collect(Collectors.joining(", "));
    }

    String condition(Condition test) {
        if (test instanceof Condition.PartIs part) {
            return value(part.clip()) + " is " + quoted(part.literal());
        }
        if (test instanceof Condition.Comparison both) {
            return value(both.left()) + " " + verb(both.relation()) + " " + value(both.right());
        }
        if (test instanceof Condition.InList list) {
            return value(list.value()) + " " + verb(list.relation()) + " an item of list " + list.name();
        }
        if (test instanceof Condition.And and) {
            return joined(and.operands(), " and ");
        }
        if (test instanceof Condition.Or or) {
            return joined(or.operands(), " or ");
        }
        return test instanceof Condition.Not not
                ? "not (" + condition(not.operand()) + ")"
                : "a test that Apertium cannot read";
    }

    private String joined(List<Condition> operands, String conjunction) {
        return operands.stream()
                .map(each -> each instanceof Condition.And || each instanceof Condition.Or
                        ? "(" + condition(each) + ")"
                        : condition(each))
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

    private String value(Value value) {
        if (value instanceof Clip clip) {
            return name(clip) + " [" + peek(clip) + "]";
        }
        if (value instanceof Value.Variable variable) {
            return variable.name() + " [" + run.variable(variable.index()) + "]";
        }
        if (value instanceof Value.CaseOf of) {
            return "case of " + name(of.clip()) + " ["
                    + (run.word(of.clip().position()) == null
                            ? ""
                            : CasePattern.of(peek(of.clip())).label()) + "]";
        }
        if (value instanceof Value.WordCount) {
            return "word count [" + run.wordCount() + "]";
        }
        if (value instanceof Value.Blank) {
            return "blank [" + run.nextBlank() + "]";
        }
        if (value instanceof Value.Concat concat) {
            return concat.pieces().stream().map(piece -> value(piece)).collect(Collectors.joining(" + "));
        }
        return value instanceof Value.Literal literal ? quoted(literal.text()) : "…";
    }

    /** Gives, say, {@code 2.tl.gen}: the position, the side where there are several, and the part. */
    private String name(Clip clip) {
        String side = switch (clip.side()) {
            case SOURCE -> ".sl.";
            case TARGET -> run.level() == Level.TRANSFER ? ".tl." : ".";
            case REFERENCE -> ".ref.";
        };
        return clip.position() + side + clip.partName();
    }

    /** A test may have stopped short of this clip, so a missing word is no slip to report. */
    private String peek(Clip clip) {
        MatchedWord word = run.word(clip.position());
        if (word == null) {
            return "";
        }
        named.add(word);
        return word.clip(clip.side(), clip.part(), clip.withQueue());
    }
}
