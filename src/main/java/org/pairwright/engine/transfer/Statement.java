package org.pairwright.engine.transfer;

import java.util.List;
import java.util.function.Function;
import org.pairwright.engine.transfer.form.CasePattern;
import org.pairwright.source.SourceLocation;

/** One step of a rule's action or of a macro. */
sealed interface Statement {
    /** How a statement ended. */
    final class Outcome {
        static final Outcome DONE = new Outcome(0);
        /** The words are matched again without this rule. */
        static final Outcome REJECTED = new Outcome(0);

        /** For any other, how many words are dropped before matching goes on. */
        final int shift;

        Outcome(int shift) {
            this.shift = shift;
        }
    }

    SourceLocation at();

    Outcome run(Execution run);

    static Outcome runAll(List<Statement> statements, Execution run) {
        for (int i = 0; i < statements.size(); i++) {
            Outcome outcome = statements.get(i).run(run);
            if (outcome != Outcome.DONE) {
                return outcome;
            }
        }
        return Outcome.DONE;
    }

    /** A {@code <let>} on a variable or, if it {@code appends}, an {@code <append>}. */
    record SetVariable(Value.Variable variable, Value value, boolean appends, SourceLocation at) implements Statement {
        @Override
        public Outcome run(Execution run) {
            int index = variable.index();
            ValueOrigins outer = run.provenance().begin();
            run.boundBlanks().beginAssignment(index, appends);
            String text = value.text(run);
            run.boundBlanks().endAssignment();
            run.provenance().finishVariable(outer, index, appends);
            run.setVariable(index, appends ? run.variable(index).concat(text) : text, at);
            return Outcome.DONE;
        }
    }

    /** A {@code <let>} on a clip. */
    record SetPart(Clip clip, Value value, SourceLocation at) implements Statement {
        @Override
        public Outcome run(Execution run) {
            MatchedWord word = clip.word(run);
            if (word != null) {
                ValueOrigins outer = run.provenance().begin();
                String text = Execution.bounded(value.text(run), at);
                word.set(clip.side(), clip.part(), clip.withQueue(), text);
                run.provenance().finishPart(outer, word, clip);
            }
            return Outcome.DONE;
        }
    }

    /** A {@code <modify-case>} on a variable. */
    record RecaseVariable(Value.Variable variable, Value model, SourceLocation at) implements Statement {
        @Override
        public Outcome run(Execution run) {
            String text = run.variable(variable.index());
            run.setVariable(
                    variable.index(),
                    run.quirks()
                            .recased(
                                    text,
                                    CasePattern.copy(
                                            model.text(run), text, run.dialect().release()),
                                    at),
                    at);
            return Outcome.DONE;
        }
    }

    /** A {@code <modify-case>} on a clip. */
    record RecasePart(Clip clip, Value model, SourceLocation at) implements Statement {
        @Override
        public Outcome run(Execution run) {
            MatchedWord word = clip.word(run);
            if (word != null) {
                String text = clip.peek(run);
                String recased = run.quirks()
                        .recased(
                                text,
                                CasePattern.copy(
                                        model.text(run), text, run.dialect().release()),
                                at);
                if (!clip.withQueue() || !recased.equals(text) || word.isChunk()) {
                    word.set(clip.side(), clip.part(), true, recased);
                }
            }
            return Outcome.DONE;
        }
    }

    record Out(List<Value> values, SourceLocation at) implements Statement {
        @Override
        public Outcome run(Execution run) {
            run.setWriting(true);
            for (int i = 0; i < values.size(); i++) {
                values.get(i).write(run);
            }
            run.setWriting(false);
            return Outcome.DONE;
        }
    }

    /** A {@code <when>} or an {@code <otherwise>}. Only a branch with a test of its own {@code ends} the choice. */
    record Branch(Condition test, List<Statement> body, boolean ends, SourceLocation at) {}

    record Choose(List<Branch> branches, SourceLocation at) implements Statement {
        @Override
        public Outcome run(Execution run) {
            BranchLog log = run.branchLog();
            for (int i = 0; i < branches.size(); i++) {
                Branch branch = branches.get(i);
                boolean holds = branch.test.holds(run);
                if (log != null) {
                    log.add(branch, holds, run);
                }
                if (holds) {
                    Outcome outcome = runAll(branch.body, run);
                    if (branch.ends || outcome != Outcome.DONE) {
                        return outcome;
                    }
                }
            }
            return Outcome.DONE;
        }
    }

    /** A rejection inside a macro ends only the macro's statement that it is in. */
    record Call(Macro macro, List<Integer> positions, SourceLocation at) implements Statement {
        @Override
        public Outcome run(Execution run) {
            run.call(this);
            return Outcome.DONE;
        }
    }

    record Reject(Outcome outcome, SourceLocation at) implements Statement {
        @Override
        public Outcome run(Execution run) {
            return outcome;
        }
    }

    /** Stands for a statement in the copy of the rules that a {@link Stepper} runs. */
    record Watched(Function<Execution, Outcome> action, SourceLocation at) implements Statement {
        @Override
        public Outcome run(Execution run) {
            return action.apply(run);
        }
    }
}
