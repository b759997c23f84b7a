package org.pairwright.engine.recursive.syntax;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.pairwright.source.Diagnostic;
import org.pairwright.source.LineIndex;
import org.pairwright.source.TextSpan;

/** The parsers' place in the text, and what they have found so far. */
final class LexemeCursor {
    private static final int DEEPEST = 200;
    private static final int LARGEST_NUMBER = 9999;

    /** Ends the reading of a statement or an alternative. */
    static final class Mistake extends RuntimeException {
        private static final long serialVersionUID = 1;
        final transient Diagnostic diagnostic;

        Mistake(Diagnostic diagnostic) {
            super(null, null, false, false);
            this.diagnostic = diagnostic;
        }
    }

    final String text;
    final LineIndex lines;
    final List<RtxMention> mentions = new ArrayList<>();
    final List<Diagnostic> diagnostics = new ArrayList<>();
    private final Path file;
    private Lexeme next;
    private int end;
    private int depth;

    LexemeCursor(Path file, String text) {
        this.file = file;
        this.text = text;
        lines = new LineIndex(text);
        next = RtxLexer.next(text, 0);
    }

    Lexeme peek() {
        return next;
    }

    Lexeme take() {
        Lexeme taken = next;
        moveTo(taken.span().end());
        return taken;
    }

    private void moveTo(int offset) {
        end = offset;
        next = RtxLexer.next(text, offset);
    }

    /** From this token to the last that was taken. */
    TextSpan since(Lexeme first) {
        return new TextSpan(first.span().start(), Math.max(end, first.span().start()));
    }

    boolean skip(String symbol) {
        boolean found = next.is(symbol);
        if (found) {
            take();
        }
        return found;
    }

    boolean skipAdjacent(String symbol) {
        return next.adjacent() && skip(symbol);
    }

    /** Takes the first character of a word. */
    boolean skipInitial(char initial) {
        boolean found = next.begins(initial);
        if (found) {
            moveTo(next.span().start() + 1);
        }
        return found;
    }

    void expect(String symbol) {
        if (!skip(symbol)) {
            throw expected("\"" + symbol + "\"");
        }
    }

    /** After an item of a list: whether the separator follows, and not the closing symbol. */
    boolean continues(String separator, String closing) {
        if (!next.is(separator) && !next.is(closing)) {
            throw expected("\"" + separator + "\" or \"" + closing + "\"");
        }
        return take().is(separator);
    }

    Lexeme name() {
        if (!next.isName()) {
            throw expected("a name");
        }
        return take();
    }

    Lexeme adjacentName() {
        requireAdjacent();
        return name();
    }

    void requireAdjacent() {
        if (!next.adjacent()) {
            throw new Mistake(Diagnostic.error(
                    lines.locate(file, end), "No space or comment can stand here.", "Write the two parts together."));
        }
    }

    /** Takes the characters from the set, which may be a part of a token or several. */
    String run(String allowed) {
        int start = next.span().start();
        int stop = start;
        while (stop < text.length() && allowed.indexOf(text.charAt(stop)) >= 0) {
            stop++;
        }
        moveTo(stop);
        return text.substring(start, stop);
    }

    int number() {
        Lexeme first = next;
        if (!first.beginsWithDigit()) {
            throw expected("a number");
        }
        double number = Double.parseDouble(run("0123456789"));
        if (number > LARGEST_NUMBER) {
            throw mistake(first.span(), "This number is too large for a position.", "Put it in quotes if it is text.");
        }
        return (int) number;
    }

    Lexeme mention(RtxMention.Kind kind, Lexeme name, boolean defines) {
        mentions.add(new RtxMention(kind, name, defines));
        return name;
    }

    Lexeme attribute(Lexeme name) {
        return mention(RtxMention.Kind.ATTRIBUTE, name, false);
    }

    /** Counts one more level of nesting, until {@link #leave}. */
    void enter() {
        if (++depth > DEEPEST) {
            throw mistake(
                    next.span(),
                    "Conditions and clauses are nested more than " + DEEPEST + " deep.",
                    "Use a list, or split the rule.");
        }
    }

    void leave(int levels) {
        depth -= levels;
    }

    /**
     * Goes on after a mistake: past the semicolon, past a bar outside any brackets, or at a line that begins a
     * statement.
     *
     * @return whether it was a bar
     */
    boolean recover(Lexeme first, Mistake mistake, boolean atBar) {
        diagnostics.add(mistake.diagnostic);
        depth = 0;
        int failed = next.span().start();
        moveTo(first.span().start());
        int open = 0;
        while (next.kind() != Lexeme.Kind.END) {
            Lexeme token = next;
            boolean past = token.span().start() >= failed;
            if (token.span().start() > first.span().start() && (past || open == 0) && beginsStatement(token)) {
                break;
            }
            take();
            open += token.is("(") || token.is("{") ? 1 : token.is(")") || token.is("}") ? -1 : 0;
            if (token.is(";") || (atBar && token.is("|") && open <= 0 && past)) {
                return token.is("|");
            }
        }
        return false;
    }

    private boolean beginsStatement(Lexeme token) {
        int start = token.span().start();
        if (token.kind() != Lexeme.Kind.WORD || token.beginsWithDigit() || text.charAt(start - 1) != '\n') {
            return false;
        }
        Lexeme second = RtxLexer.next(text, token.span().end());
        return second.is("->") || second.is(":") || second.is("=");
    }

    Mistake expected(String what) {
        if (next.kind() == Lexeme.Kind.UNCLOSED) {
            return mistake(next.span(), "This quote is never closed.", "Add the closing \".");
        }
        String wanted = Character.toUpperCase(what.charAt(0)) + what.substring(1);
        if (next.kind() == Lexeme.Kind.END) {
            return mistake(new TextSpan(end, end), wanted + " should follow, but the file ends.", "Finish the rule.");
        }
        return mistake(
                next.span(),
                wanted + " should stand here, not \"" + next.text() + "\".",
                next.kind() == Lexeme.Kind.SYMBOL && what.equals("a name")
                        ? "Add the name, or put the symbol in quotes if it is one."
                        : "Add what is missing, or remove what is too much.");
    }

    Mistake mistake(TextSpan at, String problem, String remedy) {
        return new Mistake(Diagnostic.error(lines.locate(file, at.start()), problem, remedy));
    }

    void warn(TextSpan at, String problem, String remedy) {
        diagnostics.add(Diagnostic.warning(lines.locate(file, at.start()), problem, remedy));
    }
}
