package org.pairwright.engine.recursive.syntax;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Reads one rule of a reduction. */
final class AlternativeParser {
    private static final int LONGEST_PATTERN = 100;

    private final LexemeCursor in;
    private final int results;
    private final List<Alternative.Item> items = new ArrayList<>();
    private final List<RtxOutput.Assignment> values = new ArrayList<>();
    private final List<RtxOutput.Assignment> texts = new ArrayList<>();
    private final List<Alternative.Stored> words = new ArrayList<>();
    private final List<Alternative.Side> sides = new ArrayList<>();
    private final Set<String> set = new HashSet<>();

    private boolean endsInSide;

    AlternativeParser(LexemeCursor in, int results) {
        this.in = in;
        this.results = results;
    }

    Alternative read() {
        try {
            return alternative();
        } catch (LexemeCursor.Mistake later) {
            // What follows a missing output is read as a pattern, and fails far from the cause.
            for (Alternative.Item item : items) {
                if (item.category().is(";") || item.category().is("|")) {
                    throw in.mistake(item.span(), "The rule before this has no output.", "Add one, such as { 1 }.");
                }
            }
            throw later;
        }
    }

    private Alternative alternative() {
        Lexeme first = in.peek();
        Lexeme second = RtxLexer.next(in.text, first.span().end());
        boolean named = first.kind() == Lexeme.Kind.QUOTED && !(second.adjacent() && second.is("@"));
        Lexeme name = named ? in.take() : null;
        double weight = 0;
        if (in.peek().beginsWithDigit()) {
            weight = Float.parseFloat(in.run("0123456789.").replaceFirst("^(\\d+\\.\\d*)\\..*", "$1"));
            in.expect(":");
        }
        while (!endsPattern(in.peek())) {
            if (items.size() == LONGEST_PATTERN) {
                throw in.mistake(
                        first.span(), "The pattern has more than " + LONGEST_PATTERN + " items.", "Split the rule.");
            }
            items.add(item());
        }
        if (items.isEmpty()) {
            throw in.mistake(first.span(), "The rule has no pattern.", "Name the words or chunks that it takes.");
        }
        ValueParser before = new ValueParser(in, items.size(), false);
        RtxCondition condition = in.skipInitial('?') ? before.condition() : null;
        if (in.skip("[")) {
            do {
                setting(before);
            } while (in.continues(",", "]"));
        }
        Lexeme output = results == 1
                ? in.peek()
                : RtxLexer.next(in.text, in.peek().span().end());
        if (endsInSide && output.is("(")) {
            throw in.mistake(
                    output.span(),
                    "rtx-comp cannot read an \"if\" around a chunk after a setting of /sl or /ref.",
                    "Put the \"if\" inside the chunk's braces.");
        }
        List<RtxOutput> outputs = new OutputParser(in, new ValueParser(in, items.size(), true)).results(results);
        return new Alternative(
                name,
                weight,
                List.copyOf(items),
                condition,
                List.copyOf(values),
                List.copyOf(texts),
                List.copyOf(words),
                List.copyOf(sides),
                outputs,
                in.since(first));
    }

    private boolean endsPattern(Lexeme token) {
        if (token.is("[")) {
            Lexeme after = RtxLexer.next(in.text, token.span().end());
            return !after.adjacent() || after.is("$");
        }
        return token.is("{") || token.is("(") || token.begins('?');
    }

    private Alternative.Item item() {
        Lexeme first = in.peek();
        boolean head = in.skip("%");
        RtxStatement.Member lemma = null;
        RtxStatement.Member start =
                in.skip("$") ? new RtxStatement.Member(in.attribute(in.adjacentName()), true, false) : tag();
        if (in.skipAdjacent("@")) {
            lemma = start;
            start = new RtxStatement.Member(in.adjacentName(), false, false);
        } else if (start.isList()) {
            throw in.mistake(
                    first.span(), "An item must begin with a part of speech.", "Write [list]@pos or pos.[list].");
        }
        if (start.name().isName() && !start.name().text().equals("*")) {
            in.mention(RtxMention.Kind.PATTERN, start.name(), false);
        }
        List<RtxStatement.Member> tags = new ArrayList<>(List.of(start));
        while (in.skipAdjacent(".")) {
            Lexeme tag = in.peek();
            if (in.skip("$")) {
                Lexeme part = once("$", in.attribute(in.name()));
                String side = new ValueParser(in, items.size(), false).side();
                values.add(new RtxOutput.Assignment(
                        part, new RtxValue.Clip(items.size() + 1, null, part, side, null, in.since(tag))));
            } else {
                tags.add(tag());
            }
        }
        return new Alternative.Item(head, lemma, List.copyOf(tags), in.since(first));
    }

    private RtxStatement.Member tag() {
        if (in.skip("[")) {
            Lexeme list = in.attribute(in.adjacentName());
            in.expect("]");
            return new RtxStatement.Member(list, true, false);
        }
        if (!in.peek().isName() && in.peek().kind() != Lexeme.Kind.SYMBOL) {
            throw in.expected("an output in braces");
        }
        return new RtxStatement.Member(in.take(), false, false);
    }

    private void setting(ValueParser parser) {
        if (!in.skip("$")) {
            side(parser);
        } else if (in.skipAdjacent("$")) {
            Lexeme name = once("$$", in.mention(RtxMention.Kind.WORD_VARIABLE, in.adjacentName(), true));
            in.expect("=");
            endsInSide = false;
            words.add(new Alternative.Stored(name, new OutputParser(in, parser).single()));
        } else {
            boolean text = in.skipAdjacent("%");
            Lexeme name = once(text ? "$%" : "$", in.adjacentName());
            in.mention(text ? RtxMention.Kind.TEXT_VARIABLE : RtxMention.Kind.ATTRIBUTE, name, text);
            in.expect("=");
            (text ? texts : values).add(new RtxOutput.Assignment(name, parser.value()));
        }
    }

    private void side(ValueParser parser) {
        Lexeme first = in.peek();
        int result = first.beginsWithDigit() ? in.number() : 1;
        if (!in.skip("/")) {
            throw in.expected("a setting such as $number=pl");
        } else if (result == 0 || result > results) {
            throw in.mistake(first.span(), "The rule makes no chunk number " + result + ".", "Count them from 1.");
        }
        boolean source = in.peek().text().equals("sl");
        if (!source && !in.peek().text().equals("ref")) {
            throw in.expected("\"sl\" or \"ref\"");
        }
        once(result + "/", in.take());
        in.expect("=");
        endsInSide = true;
        sides.add(new Alternative.Side(result, source, new OutputParser(in, parser).single()));
    }

    private Lexeme once(String sign, Lexeme name) {
        if (!set.add(sign + name.text())) {
            throw in.mistake(name.span(), "The rule sets " + sign + name.text() + " twice.", "Keep one of the two.");
        }
        return name;
    }
}
