package org.pairwright.engine.cg.source;

import java.util.ArrayList;
import java.util.List;
import org.pairwright.engine.cg.model.Grammar;
import org.pairwright.engine.cg.source.GrammarTokens.Role;
import org.pairwright.engine.cg.source.Syntax.ContextTest;
import org.pairwright.engine.cg.source.Syntax.Operand;
import org.pairwright.engine.cg.source.Syntax.SetExpression;
import org.pairwright.engine.cg.source.Syntax.Tags;
import org.pairwright.engine.cg.source.Syntax.Word;

/** Parses sets and contextual tests. */
final class ExpressionParser {
    private static final String SIGNS = "|+-^\\∩∆";
    private static final String[] MODIFIERS = {"NEGATE", "ALL", "NONE", "NOT"};

    private final Lexer in;

    ExpressionParser(Lexer in) {
        this.in = in;
    }

    static boolean isOperator(String word) {
        return word.length() == 1 ? SIGNS.contains(word) : word.equalsIgnoreCase("OR");
    }

    /** At an opening parenthesis. */
    Tags tagsInParentheses() {
        int start = in.offset();
        in.accept('(');
        List<Word> tags = new ArrayList<>(2);
        while (!in.accept(')')) {
            if (in.peek() == ';' || in.isAtEnd()) {
                throw in.fail(start, "This \"(\" is not closed.", "Add \")\" after its tags.");
            }
            tags.add(in.tag(')'));
        }
        if (tags.isEmpty()) {
            throw in.fail(start, "The parentheses are empty.", "Put tags in them, or write (*) for any or none.");
        }
        return new Tags(start, in.lastEnd(), tags);
    }

    SetExpression set() {
        int start = in.offset();
        Operand first = operand();
        int end = endOfOperator();
        if (end < 0) {
            return new SetExpression(start, in.lastEnd(), List.of(first), List.of());
        }
        List<Operand> operands = new ArrayList<>();
        List<Word> operators = new ArrayList<>();
        operands.add(first);
        for (; end > 0; end = endOfOperator()) {
            operators.add(in.take(end, Role.OPERATOR));
            operands.add(operand());
        }
        return new SetExpression(start, in.lastEnd(), operands, operators);
    }

    private int endOfOperator() {
        int at = in.offset();
        char first = in.peek();
        int end = (first | 0x20) == 'o' && (in.charAt(at + 1) | 0x20) == 'r'
                ? at + 2
                : SIGNS.indexOf(first) < 0 ? -1 : at + 1;
        return end > 0 && (Lexer.isSpace(in.charAt(end)) || in.charAt(end) == ';') ? end : -1;
    }

    private Operand operand() {
        if (in.peek() == '(') {
            return tagsInParentheses();
        }
        int start = in.offset();
        int end = endOfName(')');
        if (end == start || endOfOperator() > 0) {
            throw in.expected("a set", "Give a set's name, or tags in parentheses.");
        }
        Word name = in.wordAt(start, end);
        in.skipPart(start + prefixLength(name.text()), Role.OPERATOR);
        in.skip(end, Role.SET_USE);
        return name;
    }

    /** A name does not take in the commas and bracket of {@code [A, B]}. */
    int endOfName(char mark) {
        int end = in.endOfWord(in.offset(), mark);
        while (end > in.offset() && (in.charAt(end - 1) == ',' || in.charAt(end - 1) == ']')) {
            end--;
        }
        return end;
    }

    /** Of {@code $$} or {@code &&}, with any number and colon after it. */
    static int prefixLength(String name) {
        if (name.length() <= 2 || !(name.startsWith("$$") || name.startsWith("&&"))) {
            return 0;
        }
        int end = 2;
        while (end < name.length() && Character.isDigit(name.charAt(end))) {
            end++;
        }
        return end > 2 && end + 1 < name.length() && name.charAt(end) == ':' ? end + 1 : 2;
    }

    /** As many tests in parentheses as follow. */
    List<ContextTest> tests() {
        List<ContextTest> tests = new ArrayList<>(4);
        while (in.peek() == '(') {
            tests.add(testInParentheses(0));
        }
        return tests;
    }

    private ContextTest testInParentheses(int depth) {
        if (!in.accept('(')) {
            throw in.expected("\"(\"", "Put each alternative in parentheses.");
        }
        ContextTest test = test(depth);
        if (!in.accept(')')) {
            throw in.expected("\")\"", "Close the test, or join its sets with OR, + or -.");
        }
        return test;
    }

    ContextTest test(int depth) {
        if (depth >= Grammar.DEEPEST) {
            throw in.fail("More than " + Grammar.DEEPEST + " tests are linked or nested here.", "Split the rule.");
        }
        int start = in.offset();
        List<Word> modifiers = List.of();
        for (String modifier : MODIFIERS) {
            if (in.isKeyword(modifier)) {
                modifiers = new ArrayList<>(modifiers);
                modifiers.add(in.take(in.offset() + modifier.length(), Role.KEYWORD));
            }
        }
        List<ContextTest> alternatives = in.peek() == '(' ? alternatives(depth) : List.of();
        List<SetExpression> sequence = alternatives.isEmpty() && in.peek() == '[' ? sequence(depth) : List.of();
        boolean simple = alternatives.isEmpty() && sequence.isEmpty();
        Word position = simple && !in.startsWith("T:") ? position() : null;
        Word template = simple && in.startsWith("T:") ? template() : null;
        SetExpression target = simple && template == null ? set() : null;
        SetExpression carefulBarrier = simple && in.accept("CBARRIER") ? set() : null;
        SetExpression barrier = simple && in.accept("BARRIER") ? set() : null;
        if (in.isKeyword("AND")) {
            throw in.fail("AND is no longer a keyword.", "Write LINK 0, or join the sets with +.");
        }
        ContextTest link = in.accept("LINK") ? test(depth + Math.max(1, sequence.size())) : null;
        return new ContextTest(
                start,
                in.lastEnd(),
                modifiers,
                position,
                target,
                template,
                alternatives,
                sequence,
                carefulBarrier,
                barrier,
                link);
    }

    private Word position() {
        int end = in.endOfWord(in.offset(), '(');
        if (end == in.offset() || in.peek() == ')' || in.charAt(end) != ' ') {
            throw in.expected("a position and a space", "Begin the test as in (-1 Noun) or (1* (v)).");
        }
        return in.take(end, Role.POSITION);
    }

    private Word template() {
        in.skipPart(in.offset() + 2, Role.OPERATOR);
        int end = in.endOfWord(in.offset(), ')');
        if (end == in.offset()) {
            throw in.fail("The template has no name.", "Write its name straight after T:.");
        }
        return in.take(end, Role.TEMPLATE_USE);
    }

    private List<ContextTest> alternatives(int depth) {
        List<ContextTest> alternatives = new ArrayList<>();
        do {
            alternatives.add(testInParentheses(depth + 1));
        } while (in.accept("OR"));
        return alternatives;
    }

    private List<SetExpression> sequence(int depth) {
        in.accept('[');
        List<SetExpression> sets = new ArrayList<>();
        do {
            sets.add(set());
        } while (in.accept(',') && depth + sets.size() < Grammar.DEEPEST);
        if (!in.accept(']')) {
            throw in.expected("\"]\"", "Close the sequence, or put a comma between its sets.");
        }
        return sets;
    }
}
