package org.pairwright.engine.recursive.syntax;

import java.util.ArrayList;
import java.util.List;

/** Reads what a rule or a macro writes, and what a rule stores. */
final class OutputParser {
    private final LexemeCursor in;
    private final ValueParser values;

    OutputParser(LexemeCursor in, ValueParser values) {
        this.in = in;
        this.values = values;
    }

    /** The output of a rule that has so many results. */
    List<RtxOutput> results(int count) {
        if (count == 1) {
            return List.of(chunk());
        }
        in.expect("{");
        List<RtxOutput> outputs = new ArrayList<>();
        int left = count;
        while (left > 0) {
            if (in.peek().is("}")) {
                throw in.mistake(
                        in.peek().span(),
                        "The rule has " + count + " names before its arrow, but fewer chunks in its output.",
                        "Give each name a chunk in braces of its own.");
            }
            RtxOutput output = in.peek().is("{") || in.peek().is("(") ? chunk() : element(List.of());
            outputs.add(output);
            left -= output instanceof RtxOutput.Blank ? 0 : 1;
        }
        in.expect("}");
        return List.copyOf(outputs);
    }

    private RtxOutput chunk() {
        Lexeme first = in.peek();
        if (first.is("(")) {
            return new RtxOutput.Choice(values.cases(this::chunk), in.since(first));
        }
        if (!first.is("{")) {
            throw in.expected("an output in braces");
        }
        return group("}");
    }

    private RtxOutput group(String closing) {
        Lexeme first = in.take();
        List<RtxOutput> outputs = new ArrayList<>();
        while (!in.skip(closing)) {
            outputs.add(in.peek().is("(") ? choice() : element(outputs));
        }
        return new RtxOutput.Group(List.copyOf(outputs), in.since(first));
    }

    RtxOutput.Choice choice() {
        Lexeme first = in.peek();
        List<IfClause<RtxOutput>> cases =
                values.cases(() -> in.peek().is("[") ? group("]") : in.peek().is("(") ? choice() : element(List.of()));
        if (values.items == 0 && cases.get(cases.size() - 1).condition() != null) {
            in.warn(
                    first.span(),
                    "This \"if\" in a macro has no \"else\", so the word may be lost or the run may stop.",
                    "Add an else clause.");
        }
        return new RtxOutput.Choice(cases, in.since(first));
    }

    /** One word, or a choice between single words. */
    RtxOutput single() {
        Lexeme first = in.peek();
        return first.is("(") ? new RtxOutput.Choice(values.cases(this::single), in.since(first)) : element(List.of());
    }

    private RtxOutput element(List<RtxOutput> before) {
        Lexeme first = in.peek();
        boolean joins = in.skipInitial('+');
        if (!joins && !in.skip("<")) {
            return unlinked();
        }
        if (before.isEmpty() || !canBeLinked(before.get(before.size() - 1))) {
            throw in.mistake(
                    first.span(),
                    "\"" + (joins ? "+" : "<") + "\" needs a word straight before it, and not a blank or an \"if\".",
                    "Put both words in the same braces or brackets, with no blank between them.");
        }
        return new RtxOutput.Linked(joins, unlinked(), in.since(first));
    }

    private static boolean canBeLinked(RtxOutput output) {
        if (output instanceof RtxOutput.Choice choice) {
            IfClause<RtxOutput> first = choice.cases().get(0);
            return first.condition() == null
                    && !(first.result() instanceof RtxOutput.Choice)
                    && canBeLinked(first.result());
        }
        return output instanceof RtxOutput.Linked linked
                ? canBeLinked(linked.output())
                : !(output instanceof RtxOutput.Blank);
    }

    private RtxOutput unlinked() {
        Lexeme first = in.peek();
        boolean inherits = in.skip("%");
        if (inherits) {
            in.requireAdjacent();
        }
        RtxOutput output = unmarked(first, inherits);
        if (inherits && !(output instanceof RtxOutput.Word)) {
            throw in.mistake(
                    first.span(),
                    "\"%\" can give the chunk's tags only to a word that has a tag order.",
                    "Remove it, or write the word as %lemma(pos).");
        }
        return output;
    }

    private RtxOutput unmarked(Lexeme first, boolean inherits) {
        if (in.skipInitial('_')) {
            return blank(first);
        } else if (in.skip("$")) {
            in.expect("$");
            return new RtxOutput.Stored(in.mention(RtxMention.Kind.WORD_VARIABLE, in.name(), false), in.since(first));
        } else if (in.skip(">")) {
            return inserted(first);
        } else if (in.peek().beginsWithDigit()) {
            int position = in.number();
            if (position == 0 || (position > values.items && values.items > 0)) {
                throw values.beyondPattern(first.span(), position);
            }
            Lexeme pattern = in.skipAdjacent("(") ? pattern() : null;
            if (pattern == null && values.items == 0) {
                throw in.mistake(first.span(), "A word in a macro needs a tag order.", "Name one, as in 1(n).");
            }
            return new RtxOutput.Word(position, null, pattern, inherits, assignments(), in.since(first));
        } else if (in.skipInitial('*')) {
            if (!in.skipAdjacent("(")) {
                throw in.mistake(first.span(), "A new word needs a tag order.", "Name one, as in *(n).");
            }
            return new RtxOutput.Word(0, null, pattern(), inherits, assignments(), in.since(first));
        }
        if (!in.peek().isName()) {
            throw in.expected("a word, a blank or the end of the output");
        }
        Lexeme lemma = in.take();
        if (in.skip("(")) {
            return new RtxOutput.Word(0, lemma, pattern(), inherits, assignments(), in.since(first));
        } else if (!in.skip("@")) {
            throw in.mistake(lemma.span(), "\"" + lemma.text() + "\" has no tags.", "Write lemma@pos or lemma(pos).");
        }
        return literal(lemma);
    }

    private RtxOutput blank(Lexeme first) {
        if (!in.peek().adjacent() || !in.peek().beginsWithDigit()) {
            return new RtxOutput.Blank(0, in.since(first));
        }
        int index = in.number();
        if (index == 0 || index >= values.items) {
            throw in.mistake(first.span(), "The pattern has no blank number " + index + ".", "Write _ alone.");
        }
        in.warn(first.span(), "Numbered blanks are out of date: blanks keep their order anyway.", "Write _ alone.");
        return new RtxOutput.Blank(index, in.since(first));
    }

    private RtxOutput inserted(Lexeme first) {
        int position = in.number();
        if (position == 0) {
            throw values.beyondPattern(first.span(), position);
        }
        if (values.items == 0
                || (in.peek().adjacent() && (in.peek().is("(") || in.peek().is("[")))) {
            throw in.mistake(
                    first.span(),
                    "An inserted word can only be written as it is, and only by a rule.",
                    "Give it its tags in the rule that inserts it.");
        }
        return new RtxOutput.Inserted(position, in.since(first));
    }

    private Lexeme pattern() {
        Lexeme name = in.mention(RtxMention.Kind.PATTERN, in.name(), false);
        in.expect(")");
        return name;
    }

    private RtxOutput literal(Lexeme lemma) {
        List<RtxValue> tags = new ArrayList<>();
        RtxValue casing = null;
        do {
            Lexeme first = in.peek();
            if (in.skip("$")) {
                tags.add(new RtxValue.Clip(0, null, in.attribute(in.adjacentName()), "any", null, in.since(first)));
            } else if (in.skip("[")) {
                tags.add(values.value());
                in.expect("]");
            } else if (in.skip("{")) {
                casing = values.value();
                in.expect("}");
            } else {
                tags.add(new RtxValue.Literal(in.name().text(), first.span()));
            }
        } while (in.skipAdjacent("."));
        return new RtxOutput.Literal(lemma, List.copyOf(tags), casing, assignments(), in.since(lemma));
    }

    private List<RtxOutput.Assignment> assignments() {
        List<RtxOutput.Assignment> assignments = new ArrayList<>();
        if (in.skipAdjacent("[")) {
            do {
                Lexeme name = in.attribute(in.name());
                in.expect("=");
                RtxValue value = values.value();
                boolean none = value instanceof RtxValue.Literal literal
                        && literal.text().equals("_");
                assignments.add(new RtxOutput.Assignment(name, none ? new RtxValue.Literal("", value.span()) : value));
            } while (in.continues(",", "]"));
        }
        return List.copyOf(assignments);
    }
}
