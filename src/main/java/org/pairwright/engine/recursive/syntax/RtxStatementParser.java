package org.pairwright.engine.recursive.syntax;

import java.util.ArrayList;
import java.util.List;

/** Reads a file's statements, and goes on after each mistake. */
final class RtxStatementParser {
    private final LexemeCursor in;

    RtxStatementParser(LexemeCursor in) {
        this.in = in;
    }

    List<RtxStatement> all() {
        List<RtxStatement> statements = new ArrayList<>();
        while (in.peek().kind() != Lexeme.Kind.END) {
            Lexeme first = in.peek();
            try {
                statements.add(statement());
            } catch (LexemeCursor.Mistake mistake) {
                in.recover(first, mistake, false);
            }
        }
        return statements;
    }

    private RtxStatement statement() {
        Lexeme name = in.name();
        if (in.skip("=")) {
            return category(in.mention(RtxMention.Kind.ATTRIBUTE, name, true));
        } else if (in.skip(":")) {
            return pattern(in.mention(RtxMention.Kind.PATTERN, name, true));
        } else if (in.skip(">")) {
            return rewrite(in.attribute(name));
        }
        List<Lexeme> results = new ArrayList<>(List.of(name));
        while (!in.skip("->")) {
            if (!in.peek().isName()) {
                throw in.mistake(
                        name.span(),
                        "No \"=\", \":\", \">\" or \"->\" follows the name that begins this statement.",
                        "If it is another alternative, end the one before with | and not with ;. An arrow needs a space before it.");
            }
            results.add(in.take());
        }
        results.forEach(result -> in.mention(RtxMention.Kind.PATTERN, result, false));
        List<Alternative> alternatives = new ArrayList<>();
        boolean more = true;
        while (more) {
            Lexeme first = in.peek();
            try {
                alternatives.add(new AlternativeParser(in, results.size()).read());
                more = in.continues("|", ";");
            } catch (LexemeCursor.Mistake mistake) {
                more = in.recover(first, mistake, true);
            }
        }
        return new RtxStatement.Reduction(List.copyOf(results), List.copyOf(alternatives), in.since(name));
    }

    private RtxStatement category(Lexeme name) {
        Lexeme undefined = null;
        Lexeme fallback = null;
        if (in.skip("(")) {
            undefined = in.name();
            fallback = in.name();
            in.expect(")");
        }
        if (in.peek().is(";")) {
            throw in.mistake(name.span(), "\"" + name.text() + "\" has no values.", "List some, or remove it.");
        }
        List<RtxStatement.Member> members = new ArrayList<>();
        while (!in.skip(";")) {
            if (!in.peek().isName() && !in.peek().is("@") && !in.peek().is("[")) {
                throw in.expected("a value or \";\"");
            }
            members.add(in.skip("@") ? new RtxStatement.Member(in.adjacentName(), false, true) : member());
        }
        return new RtxStatement.Category(name, undefined, fallback, List.copyOf(members), in.since(name));
    }

    private RtxStatement.Member member() {
        if (!in.skip("[")) {
            return new RtxStatement.Member(in.name(), false, false);
        }
        Lexeme list = in.attribute(in.name());
        in.expect("]");
        return new RtxStatement.Member(list, true, false);
    }

    private RtxStatement pattern(Lexeme name) {
        boolean targetOnly = in.skipAdjacent(":");
        if (in.peek().is("(")) {
            RtxOutput.Choice body = new OutputParser(in, new ValueParser(in, 0, false)).choice();
            in.expect(";");
            return new RtxStatement.Macro(name, targetOnly, body, in.since(name));
        }
        List<RtxStatement.Slot> slots = new ArrayList<>();
        if (in.skip("%")) {
            in.expect(";");
        } else {
            do {
                slots.add(slot());
            } while (in.continues(".", ";"));
        }
        return new RtxStatement.TagOrder(name, targetOnly, List.copyOf(slots), in.since(name));
    }

    private RtxStatement.Slot slot() {
        if (in.skip("<")) {
            Lexeme tag = in.adjacentName();
            in.expect(">");
            return new RtxStatement.Slot(tag, true);
        } else if (!in.peek().isName()) {
            throw in.expected("an attribute, <tag> or _");
        }
        Lexeme name = in.take();
        return new RtxStatement.Slot(name.text().equals("_") ? name : in.attribute(name), false);
    }

    private RtxStatement rewrite(Lexeme from) {
        Lexeme to = in.attribute(in.name());
        in.expect(":");
        List<RtxStatement.Mapping> mappings = new ArrayList<>();
        do {
            mappings.add(new RtxStatement.Mapping(member(), in.name()));
        } while (in.continues(",", ";"));
        return new RtxStatement.Rewrite(from, to, List.copyOf(mappings), in.since(from));
    }
}
