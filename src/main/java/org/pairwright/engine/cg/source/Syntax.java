package org.pairwright.engine.cg.source;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.pairwright.engine.cg.model.RuleFlag;
import org.pairwright.engine.cg.model.RuleType;

/** A piece of a grammar's source. Offsets count the characters of the file's text, and the end is exclusive. */
public sealed interface Syntax {
    int start();

    int end();

    /** What stands at the top level of a file. */
    sealed interface Statement extends Syntax {}

    /** A set's name, with any {@code $$} or {@code &&}, or an inline set. */
    sealed interface Operand extends Syntax {}

    /** A name, keyword, tag or position, as it is written. */
    record Word(int start, int end, String text) implements Operand {
        public boolean is(String keyword) {
            return text.equalsIgnoreCase(keyword);
        }
    }

    /** Tags in parentheses, or one tag of a list. */
    record Tags(int start, int end, List<Word> tags) implements Operand {}

    record SetExpression(int start, int end, List<Operand> operands, List<Word> operators) implements Syntax {}

    /**
     * A contextual test without its parentheses. It has a target, a template, alternatives or a sequence.
     *
     * @param modifiers {@code NEGATE}, {@code NOT}, {@code ALL} and {@code NONE}
     * @param template the name after {@code T:}
     * @param sequence the sets of {@code [A, B]}
     */
    record ContextTest(
            int start,
            int end,
            List<Word> modifiers,
            @Nullable Word position,
            @Nullable SetExpression target,
            @Nullable Word template,
            List<ContextTest> alternatives,
            List<SetExpression> sequence,
            @Nullable SetExpression carefulBarrier,
            @Nullable SetExpression barrier,
            @Nullable ContextTest link)
            implements Syntax {}

    /** An option of a rule or section. {@code WITHCHILD} has a set. */
    record Flag(Word word, RuleFlag flag, @Nullable SetExpression children) {}

    record ListDefinition(int start, int end, Word name, boolean appends, List<Tags> entries) implements Statement {}

    record SetDefinition(int start, int end, Word name, SetExpression value) implements Statement {}

    record TemplateDefinition(int start, int end, Word name, ContextTest test) implements Statement {}

    /** {@code DELIMITERS}, {@code OPTIONS}, {@code PARENTHESES} and their like. */
    record Setting(int start, int end, Word keyword, List<Tags> values) implements Statement {}

    /** Any heading of a section, or an {@code ANCHOR}. */
    record Heading(
            int start, int end, Word keyword, @Nullable Word name, List<Flag> flags) implements Statement {}

    record Include(int start, int end, Word file, boolean setsOnly) implements Statement {}

    /**
     * A rule. Its parts are named as in {@link Rule}.
     *
     * @param flags also {@code FROM}, as {@code REVERSE}, and {@code BEFORE} or {@code AFTER} where they are options
     */
    record RuleStatement(
            int start,
            int end,
            @Nullable Word wordform,
            Word keyword,
            RuleType type,
            @Nullable Word name,
            List<Flag> flags,
            @Nullable SetExpression tags,
            @Nullable SetExpression otherTags,
            @Nullable SetExpression children,
            SetExpression target,
            List<ContextTest> tests,
            @Nullable SetExpression destinationChildren,
            List<ContextTest> destination,
            List<RuleStatement> body)
            implements Statement {}

    /**
     * A statement with a mistake. Its tokens are there as far as it could be read.
     *
     * @param name of the set or template that it was to define
     */
    record Broken(int start, int end, @Nullable Word name) implements Statement {}
}
