package org.pairwright.engine.transfer;

import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import org.pairwright.engine.stream.LetterCase;
import org.pairwright.source.SourceLocation;

/** What a {@code <test>} holds. */
sealed interface Condition {
    SourceLocation at();

    boolean holds(Execution run);

    /** How one text may relate to another. */
    enum Relation {
        EQUALS,
        BEGINS_WITH,
        ENDS_WITH,
        CONTAINS;

        boolean holds(String text, String other) {
            return switch (this) {
                case EQUALS -> text.equals(other);
                case BEGINS_WITH -> text.startsWith(other);
                case ENDS_WITH -> text.endsWith(other);
                case CONTAINS -> text.contains(other);
            };
        }
    }

    record Comparison(Value left, Relation relation, Value right, boolean caseless, SourceLocation at)
            implements Condition {
        @Override
        public boolean holds(Execution run) {
            String text = left.text(run);
            String other = right.text(run);
            if (!caseless) {
                return relation.holds(text, other);
            }
            // Apertium's lower case of an empty text is stray memory, which it mostly finds in nothing but itself.
            return other.isEmpty() ? text.isEmpty() : relation.holds(LetterCase.lower(text), LetterCase.lower(other));
        }
    }

    /** The commonest comparison by far: a part against a literal, which is in lower case if the test is caseless. */
    record PartIs(Clip clip, String literal, boolean caseless, SourceLocation at) implements Condition {
        @Override
        public boolean holds(Execution run) {
            String text = clip.peek(run);
            return literal.equals(caseless ? LetterCase.lower(text) : text);
        }
    }

    /** Whether the relation holds with some item of a list. The items are in lower case if the test is caseless. */
    record InList(Value value, Relation relation, String name, Set<String> items, boolean caseless, SourceLocation at)
            implements Condition {
        @Override
        public boolean holds(Execution run) {
            String text = caseless ? LetterCase.lower(value.text(run)) : value.text(run);
            if (relation == Relation.EQUALS) {
                return items.contains(text);
            }
            for (String item : items) {
                if (relation.holds(text, item)) {
                    return true;
                }
            }
            return false;
        }
    }

    record And(List<Condition> operands, SourceLocation at) implements Condition {
        @Override
        public boolean holds(Execution run) {
            for (int i = 0; i < operands.size(); i++) {
                if (!operands.get(i).holds(run)) {
                    return false;
                }
            }
            return true;
        }
    }

    record Or(List<Condition> operands, SourceLocation at) implements Condition {
        @Override
        public boolean holds(Execution run) {
            for (int i = 0; i < operands.size(); i++) {
                if (operands.get(i).holds(run)) {
                    return true;
                }
            }
            return false;
        }
    }

    record Not(Condition operand, SourceLocation at) implements Condition {
        @Override
        public boolean holds(Execution run) {
            return !operand.holds(run);
        }
    }

    /** The test of an {@code <otherwise>}, or one that Apertium cannot read and takes as false. */
    record Constant(boolean value, SourceLocation at) implements Condition {
        @Override
        public boolean holds(Execution run) {
            return value;
        }
    }

    /** Stands for a test in the copy of the rules that a {@link Stepper} runs. */
    record Watched(Predicate<Execution> test, SourceLocation at) implements Condition {
        @Override
        public boolean holds(Execution run) {
            return test.test(run);
        }
    }
}
