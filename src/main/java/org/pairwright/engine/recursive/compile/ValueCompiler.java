package org.pairwright.engine.recursive.compile;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.nio.CharBuffer;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.pairwright.engine.recursive.program.ComparisonOp;
import org.pairwright.engine.recursive.program.RtxOpcode;
import org.pairwright.engine.recursive.syntax.Alternative;
import org.pairwright.engine.recursive.syntax.IfClause;
import org.pairwright.engine.recursive.syntax.Lexeme;
import org.pairwright.engine.recursive.syntax.RtxCondition;
import org.pairwright.engine.recursive.syntax.RtxMention;
import org.pairwright.engine.recursive.syntax.RtxStatement;
import org.pairwright.engine.recursive.syntax.RtxValue;
import org.pairwright.source.Diagnostic;
import org.pairwright.source.SourceLocation;
import org.pairwright.source.TextSpan;

/** Writes the code for the values and conditions of one action of an {@code .rtx} rule. */
final class ValueCompiler {
    private static final Set<String> LEMMA_PARTS = Set.of("lem", "lemh", "lemq");
    private static final char EQUAL = ComparisonOp.EQUAL.op(false);

    final Assembler code;

    /** The position of the item that is marked with {@code %}, or 0. */
    final int head;

    private final RtxDefinitions file;
    private final SourceLocation rule;
    private final List<Alternative.Item> items;

    /** Whether the action runs when its chunk is written out, and not while parsing. */
    boolean late;

    ValueCompiler(RtxDefinitions file, Alternative alternative, boolean late) {
        this.file = file;
        this.late = late;
        rule = file.tree.locate(alternative.span());
        code = new Assembler(file.build, rule);
        items = alternative.items();
        int last = 0;
        for (int i = 0; i < alternative.items().size(); i++) {
            last = alternative.items().get(i).isHead() ? i + 1 : last;
        }
        head = last;
    }

    void enter(TextSpan at) {
        file.build.enter(rule);
        code.mark(file.tree.locate(at));
    }

    /** In a macro, position 1 means the word that it was called for, or what that was given. */
    PassedValue resolve(RtxValue value, @Nullable WordCall macro) {
        if (value instanceof RtxValue.Choice) {
            return new PassedValue(value, List.of(), macro);
        }
        if (!(value instanceof RtxValue.Clip clip)) {
            return macro == null ? PassedValue.of(value) : inMacro(PassedValue.of(value));
        }
        PassedValue found = PassedValue.of(clip);
        if (macro != null && clip.position() == 1) {
            String part = clip.part().text();
            int position = macro.position() > 0 ? macro.position() : head;
            found = macro.values().get(part);
            if (found == null && position == 0) {
                file.error(
                        macro.at(),
                        "The macro \"" + macro.pattern() + "\" reads \"" + part + "\", which this word is not given.",
                        "Give it, as in [" + part + "=...].");
                found = PassedValue.literal("", clip.span());
            } else if (found == null) {
                found = PassedValue.of(new RtxValue.Clip(position, null, clip.part(), clip.side(), null, clip.span()));
            }
        }
        found = macro == null ? found : inMacro(found);
        return clip.rewrite() == null
                ? found
                : found.rewritten(List.of(clip.rewrite().text()));
    }

    /** The native compiler loses the name of a variable that a macro reads. */
    private PassedValue inMacro(PassedValue argument) {
        RtxValue value = argument.value();
        Lexeme name = value instanceof RtxValue.Variable variable
                ? variable.name()
                : value instanceof RtxValue.Clip clip ? clip.variable() : null;
        if (name == null || name.text().isEmpty()) {
            return argument;
        }
        Lexeme none = new Lexeme(name.kind(), "", name.span(), true);
        if (value instanceof RtxValue.Variable || file.slots.getOrDefault(name.text(), 0) > 0) {
            file.warn(
                    value.span(),
                    "rtx-comp forgets which variable this is when a macro reads it.",
                    "Test the variable in the rule itself.");
        }
        return new PassedValue(
                value instanceof RtxValue.Clip clip
                        ? new RtxValue.Clip(0, none, clip.part(), clip.side(), null, clip.span())
                        : new RtxValue.Variable(none, value.span()),
                argument.rewrites(),
                null);
    }

    /** Pushes the value as it is needed for the attribute or part, if it is for one. */
    void push(PassedValue argument, @Nullable String wanted) {
        RtxValue value = argument.value();
        List<String> rewrites = argument.rewrites();
        String last = wanted != null || rewrites.isEmpty() ? wanted : rewrites.get(rewrites.size() - 1);
        if (value instanceof RtxValue.Literal literal) {
            code.text(isBare(last) ? literal.text() : tag(literal.text()));
        } else if (value instanceof RtxValue.Variable variable) {
            code.text(variable.name().text()).op(RtxOpcode.GET_VARIABLE);
        } else if (value instanceof RtxValue.Choice choice) {
            enter(choice.span());
            choose(choice.cases(), argument.macro(), result -> push(resolve(result, argument.macro()), null), true);
            untagIf(isBare(wanted));
            file.build.leave();
        } else if (value instanceof RtxValue.Clip clip && read(clip)) {
            String part = clip.part().text();
            for (String to : rewrites) {
                rewrite(clip, to);
            }
            if (wanted != null && (!wanted.equals(part) || (late && rewrites.isEmpty()))) {
                rewrite(clip, wanted);
            }
            untagIf(isBare(wanted) || (last != null && LEMMA_PARTS.contains(last) && !last.equals(part)));
        }
    }

    /** Whether the part's values have no angle brackets. */
    private static boolean isBare(@Nullable String part) {
        return part != null && (LEMMA_PARTS.contains(part) || part.equals("lemcase"));
    }

    private void untagIf(boolean plain) {
        if (plain) {
            code.op(RtxOpcode.UNTAG);
        }
    }

    static String tag(String name) {
        return name.isEmpty() ? "" : "<" + name.replace(".", "><") + ">";
    }

    /** Gives false if what it pushed cannot be rewritten. */
    private boolean read(RtxValue.Clip clip) {
        String part = clip.part().text();
        boolean ofChunk = clip.position() == 0 && clip.variable() == null;
        if (part.equals("lu-count") && ofChunk) {
            code.op(RtxOpcode.COUNT);
            return false;
        } else if (!file.isPart(part)) {
            file.undefined(RtxMention.Kind.ATTRIBUTE, part, clip.part().span());
            return false;
        } else if (part.equals("whole") || part.equals("chcontent")) {
            node(clip);
            return false;
        } else if (part.equals("lemcase")) {
            boolean given = List.of("sl", "ref").contains(clip.side());
            node(clip).text("lem").op(given ? file.clips(clip.side()).charAt(0) : RtxOpcode.TARGET_CLIP);
            code.land(code.isEmpty().jump(RtxOpcode.JUMP_UNLESS));
            code.op(RtxOpcode.GET_CASE);
            return true;
        }
        RtxStatement.Category category = file.categories.get(part);
        Lexeme undefined = category == null ? null : category.undefined();
        Lexeme fallback = category == null || !late ? undefined : category.fallback();
        String sides =
                file.clips(clip.side().isEmpty() && (ofChunk || isTargetOnly(clip.position())) ? "tl" : clip.side());
        IntArrayList found = new IntArrayList(sides.length());
        for (int i = 0; i < sides.length(); i++) {
            node(clip).text(part).op(sides.charAt(i)).isEmpty();
            if (late && undefined != null) {
                code.op(RtxOpcode.OVER).text(tag(undefined.text())).op(EQUAL).op(RtxOpcode.OR);
            }
            found.add(code.jump(RtxOpcode.JUMP_UNLESS));
            if (i + 1 < sides.length()) {
                code.op(RtxOpcode.DROP);
            } else if (fallback != null) {
                code.op(RtxOpcode.DROP).text(tag(fallback.text()));
            }
        }
        code.landAll(found);
        return true;
    }

    private boolean isTargetOnly(int position) {
        if (position == 0 || position > items.size()) {
            return false;
        }
        RtxStatement pattern =
                file.patterns.get(items.get(position - 1).category().text());
        return items.get(position - 1).isUnknown()
                || (pattern instanceof RtxStatement.TagOrder order && order.targetOnly())
                || (pattern instanceof RtxStatement.Macro macro && macro.targetOnly());
    }

    private Assembler node(RtxValue.Clip clip) {
        return clip.variable() == null ? code.input(clip.position()) : stored(clip.variable());
    }

    Assembler stored(Lexeme name) {
        if (!name.text().isEmpty() && !file.slots.containsKey(name.text())) {
            file.warn(
                    name.span(),
                    "No rule sets $$" + name.text() + ", so the first $$ variable is read in its place.",
                    "Set it, or mend its name.");
        }
        return code.number(file.slots.getOrDefault(name.text(), 0)).op(RtxOpcode.GET_STORED);
    }

    private void rewrite(RtxValue.Clip clip, String to) {
        String from = clip.part().text();
        RtxStatement.Rewrite rewrite = file.rewrite(from, to);
        if (rewrite == null) {
            if (!from.equals(to) && !LEMMA_PARTS.contains(to)) {
                file.error(
                        clip.span(),
                        "Nothing rewrites \"" + from + "\" to \"" + to + "\".",
                        "Add a rewrite, as in " + from + " > " + to + " : a b ;");
            }
            return;
        }
        enter(clip.span());
        IntArrayList done = new IntArrayList();
        for (int i = rewrite.mappings().size() - 1; i >= 0; i--) {
            RtxStatement.Mapping mapping = rewrite.mappings().get(i);
            code.op(RtxOpcode.DUP)
                    .op(RtxOpcode.UNTAG)
                    .text(mapping.from().name().text());
            code.op(mapping.from().isList() ? ComparisonOp.IN_LIST.op(false) : EQUAL);
            int other = code.jump(RtxOpcode.JUMP_UNLESS);
            code.op(RtxOpcode.DROP).text(tag(mapping.to().text()));
            if (i > 0) {
                done.add(code.jump(RtxOpcode.JUMP));
            }
            // The native compiler measures the new tag as if it were always one name in angle brackets.
            code.land(
                    other,
                    mapping.to().text().length() + 2 - tag(mapping.to().text()).length());
        }
        code.landAll(done);
        file.build.leave();
    }

    /** Writes each clause behind its test. A choice of texts gives the empty one if no clause is taken. */
    <T> void choose(List<IfClause<T>> cases, @Nullable WordCall macro, Consumer<T> result, boolean ofTexts) {
        IntArrayList done = new IntArrayList();
        for (IfClause<T> clause : cases) {
            if (clause.condition() == null) {
                result.accept(clause.result());
            } else {
                test(clause.condition(), macro);
                int other = code.jump(RtxOpcode.JUMP_UNLESS);
                result.accept(clause.result());
                done.add(code.jump(RtxOpcode.JUMP));
                code.land(other);
            }
        }
        if (ofTexts && done.size() == cases.size()) {
            code.text("");
        }
        code.landAll(done);
    }

    void test(RtxCondition condition, @Nullable WordCall macro) {
        enter(condition.span());
        if (condition instanceof RtxCondition.Compare compare) {
            PassedValue left = resolve(compare.left(), macro);
            PassedValue right = resolve(compare.right(), macro);
            if (compare.comparison() == ComparisonOp.EQUAL && !compare.caseless()) {
                requirePossible(left, right);
                requirePossible(right, left);
            }
            operand(left);
            operand(right);
            code.op(compare.comparison().op(compare.caseless()));
        } else if (condition instanceof RtxCondition.Logic logic) {
            test(logic.left(), macro);
            test(logic.right(), macro);
            code.op(logic.and() ? RtxOpcode.AND : RtxOpcode.OR);
        } else if (condition instanceof RtxCondition.Not not) {
            test(not.operand(), macro);
            code.op(RtxOpcode.NOT);
        } else if (condition instanceof RtxCondition.Bare bare) {
            file.warn(
                    bare.span(),
                    "A text alone is no condition, so the run will stop here.",
                    "Compare it with another.");
            operand(resolve(bare.value(), macro));
        }
        TextSpan span = condition.span();
        code.markTest(file.tree.locate(span), CharBuffer.wrap(file.tree.text(), span.start(), span.end()));
        file.build.leave();
    }

    private void operand(PassedValue argument) {
        if (argument.value() instanceof RtxValue.Literal literal) {
            code.text(literal.text());
        } else {
            push(argument, null);
            untagIf(!(argument.value() instanceof RtxValue.Clip clip
                    && LEMMA_PARTS.contains(clip.part().text())));
        }
    }

    private void requirePossible(PassedValue one, PassedValue other) {
        if (one.value() instanceof RtxValue.Clip clip
                && one.rewrites().isEmpty()
                && other.value() instanceof RtxValue.Literal literal
                && !literal.text().isEmpty()) {
            List<String> values = file.lists.get(clip.part().text());
            if (values != null && !values.contains(literal.text())) {
                file.build.report(Diagnostic.error(
                                file.tree.locate(literal.span()),
                                "\"" + literal.text() + "\" is not a value of \""
                                        + clip.part().text() + "\", so the two are never equal.",
                                "Add it to the attribute's values.")
                        .suggesting(literal.text(), values, file.build.suggester));
            }
        }
    }
}
