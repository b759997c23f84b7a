package org.pairwright.engine.recursive.syntax;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.pairwright.engine.recursive.program.ComparisonOp;
import org.pairwright.source.TextSpan;

/** Reads values and conditions, in a rule or in a macro. */
final class ValueParser {
    private static final List<String> CASELESS = List.of("cl", "caseless", "foldcase", "fold");
    private static final Map<String, ComparisonOp> COMPARISONS = Map.ofEntries(
            Map.entry("=", ComparisonOp.EQUAL),
            Map.entry("equal", ComparisonOp.EQUAL),
            Map.entry("isprefix", ComparisonOp.PREFIX),
            Map.entry("startswith", ComparisonOp.PREFIX),
            Map.entry("beginswith", ComparisonOp.PREFIX),
            Map.entry("issuffix", ComparisonOp.SUFFIX),
            Map.entry("endswith", ComparisonOp.SUFFIX),
            Map.entry("issubstring", ComparisonOp.SUBSTRING),
            Map.entry("contains", ComparisonOp.SUBSTRING),
            Map.entry("in", ComparisonOp.IN_LIST),
            Map.entry("hasprefix", ComparisonOp.PREFIX_IN_LIST),
            Map.entry("startswithlist", ComparisonOp.PREFIX_IN_LIST),
            Map.entry("beginswithlist", ComparisonOp.PREFIX_IN_LIST),
            Map.entry("hassuffix", ComparisonOp.SUFFIX_IN_LIST),
            Map.entry("endswithlist", ComparisonOp.SUFFIX_IN_LIST));

    /** The number of items in the rule's pattern, or 0 in a macro. */
    final int items;

    private final LexemeCursor in;
    private final boolean hasChunk;

    /** Only a rule's output has a chunk whose tags it can read. */
    ValueParser(LexemeCursor in, int items, boolean hasChunk) {
        this.in = in;
        this.items = items;
        this.hasChunk = hasChunk;
    }

    RtxValue value() {
        Lexeme first = in.peek();
        return first.is("(") ? new RtxValue.Choice(cases(this::value), in.since(first)) : simple(false);
    }

    /** Reads {@code (if (...) a else-if (...) b else c)} or {@code (always a)}. */
    <T> List<IfClause<T>> cases(Supplier<T> result) {
        in.enter();
        in.expect("(");
        List<IfClause<T>> cases = new ArrayList<>();
        boolean open = true;
        while (open && (cases.isEmpty() || !in.peek().is(")"))) {
            String keyword = keyword(in.peek());
            open = keyword.equals("if") || keyword.equals("elif") || keyword.equals("elseif");
            boolean fits = cases.isEmpty()
                    ? keyword.equals("if") || keyword.equals("always")
                    : open || keyword.equals("else") || keyword.equals("otherwise");
            if (!fits) {
                throw in.expected(cases.isEmpty() ? "\"if\" or \"always\"" : "\"else-if\", \"else\" or \")\"");
            }
            in.take();
            cases.add(new IfClause<>(open ? condition() : null, result.get()));
        }
        in.expect(")");
        in.leave(1);
        return List.copyOf(cases);
    }

    /** Reads a condition with its parentheses. */
    RtxCondition condition() {
        in.enter();
        in.expect("(");
        Lexeme first = in.peek();
        RtxCondition all = test(true);
        int levels = 1;
        while (!in.skip(")")) {
            String keyword = keyword(in.peek());
            boolean and = keyword.equals("and") || keyword.equals("&");
            if (!and && !keyword.equals("or") && !keyword.equals("|")) {
                throw in.expected("\"and\", \"or\" or \")\"");
            }
            in.take();
            in.enter();
            levels++;
            all = new RtxCondition.Logic(whole(all), and, whole(test(false)), in.since(first));
        }
        in.leave(levels);
        return all;
    }

    private RtxCondition test(boolean mayNegate) {
        Lexeme first = in.peek();
        boolean negated = negations(mayNegate);
        RtxCondition left = operand();
        if (!(left instanceof RtxCondition.Bare bare) || (in.peek().is(")") && !negated)) {
            return negated ? new RtxCondition.Not(left, in.since(first)) : left;
        }
        if (negated) {
            throw in.mistake(first.span(), "A text cannot be negated.", "Write not (a = b), or a not = b.");
        }
        negated = negations(mayNegate);
        String keyword = keyword(in.peek());
        ComparisonOp comparison = COMPARISONS.get(keyword);
        boolean caseless = comparison == null;
        for (String ending : CASELESS) {
            if (comparison == null && keyword.endsWith(ending) && !keyword.startsWith("contains")) {
                comparison = COMPARISONS.get(keyword.substring(0, keyword.length() - ending.length()));
            }
        }
        if (comparison == null) {
            throw in.expected("a comparison such as \"=\" or \"in\"");
        }
        in.take();
        Lexeme second = in.peek();
        if (!(operand() instanceof RtxCondition.Bare right)) {
            throw in.mistake(second.span(), "A text cannot be compared with a condition.", "Write a value here.");
        }
        if (comparison.takesList() && right.value() instanceof RtxValue.Literal && second.isName()) {
            in.attribute(second);
        }
        RtxCondition compared =
                new RtxCondition.Compare(bare.value(), comparison, caseless, right.value(), in.since(first));
        return negated ? new RtxCondition.Not(compared, in.since(first)) : compared;
    }

    private boolean negations(boolean allowed) {
        boolean negated = false;
        while (keyword(in.peek()).equals("not") || keyword(in.peek()).equals("~")) {
            if (!allowed) {
                throw in.mistake(
                        in.peek().span(),
                        "rtx-comp crashes on a \"not\" that comes after \"and\" or \"or\".",
                        "Put the negated test in parentheses of its own.");
            }
            in.take();
            negated = !negated;
        }
        return negated;
    }

    private RtxCondition operand() {
        if (in.peek().is("(")) {
            return condition();
        }
        RtxValue value = simple(true);
        return new RtxCondition.Bare(value, value.span());
    }

    private RtxCondition whole(RtxCondition condition) {
        if (condition instanceof RtxCondition.Bare) {
            throw in.mistake(condition.span(), "A text alone is no condition.", "Compare it with another.");
        }
        return condition;
    }

    /** Keywords may be in any case, and have hyphens and underscores anywhere. */
    private static String keyword(Lexeme token) {
        return token.text().toLowerCase(Locale.ROOT).replace("-", "").replace("_", "");
    }

    private RtxValue simple(boolean inCondition) {
        Lexeme first = in.peek();
        if (first.beginsWithDigit()) {
            int position = in.number();
            in.expect(".");
            if (position > Math.max(items, 1)) {
                throw items == 0
                        ? in.mistake(first.span(), "A macro can read only its own word.", "Write 1 here.")
                        : beyondPattern(first.span(), position);
            }
            Lexeme part = inCondition ? in.name() : in.adjacentName();
            return position == 0
                    ? plain(new RtxValue.Literal(part.text(), in.since(first)))
                    : clip(first, position, null, part);
        }
        if (!in.skip("$")) {
            return plain(new RtxValue.Literal(in.name().text(), first.span()));
        }
        if (in.skipAdjacent("%")) {
            Lexeme name = in.mention(RtxMention.Kind.TEXT_VARIABLE, in.adjacentName(), false);
            return plain(new RtxValue.Variable(name, in.since(first)));
        }
        if (in.skipAdjacent("$")) {
            Lexeme name = in.mention(RtxMention.Kind.WORD_VARIABLE, in.adjacentName(), false);
            in.expect(".");
            return clip(first, 0, name, in.adjacentName());
        }
        if (!hasChunk) {
            throw in.mistake(
                    first.span(),
                    "A chunk's tags can be read only in the output of a rule.",
                    "Read the tag from a word, as in 1.number.");
        }
        return clip(first, 0, null, in.adjacentName());
    }

    LexemeCursor.Mistake beyondPattern(TextSpan at, int position) {
        return in.mistake(
                at,
                "There is no position " + position + " in a pattern of " + items + (items == 1 ? " item." : " items."),
                "Count the items from 1, or add one to the pattern.");
    }

    private RtxValue plain(RtxValue value) {
        if (in.peek().adjacent() && (in.peek().is("/") || in.peek().is(">"))) {
            throw in.mistake(in.peek().span(), "Only a word's attribute has sides and rewrites.", "Remove this.");
        }
        return value;
    }

    private RtxValue clip(Lexeme first, int position, @Nullable Lexeme variable, Lexeme part) {
        in.attribute(part);
        String side = side();
        Lexeme rewrite = null;
        if (in.peek().adjacent() && in.peek().is(">")) {
            if (position == 0 && variable == null) {
                throw in.mistake(in.peek().span(), "A chunk's own tag cannot be rewritten.", "Read it from a word.");
            }
            in.take();
            rewrite = in.attribute(in.adjacentName());
        }
        return new RtxValue.Clip(position, variable, part, side, rewrite, in.since(first));
    }

    String side() {
        if (!in.skipAdjacent("/")) {
            return "";
        }
        Lexeme side = in.adjacentName();
        if (!List.of("sl", "tl", "ref").contains(side.text())) {
            in.warn(
                    side.span(),
                    "\"" + side.text() + "\" is no side, so each is tried in turn.",
                    "Write sl, tl or ref.");
        }
        return side.text();
    }
}
