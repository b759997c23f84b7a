package org.pairwright.corpus.read;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.OptionalLong;
import java.util.Set;
import java.util.regex.Pattern;

/** Works out the C expression of a catalogue's {@code Plural-Forms} for one number. */
final class PluralRule {
    private static final int LONGEST = 1000;
    private static final Pattern TOKEN = Pattern.compile("\\d{1,9}|[=!<>]=|&&|\\|\\||\\S");

    /** The operators between two values, from the loosest to the tightest. */
    private static final List<Set<String>> LEVELS = List.of(
            Set.of("||"),
            Set.of("&&"),
            Set.of("==", "!="),
            Set.of("<", "<=", ">", ">="),
            Set.of("+", "-"),
            Set.of("*", "/", "%"));

    private final Deque<String> tokens = new ArrayDeque<>();
    private final long number;

    private PluralRule(String expression, long number) {
        TOKEN.matcher(expression).results().forEach(token -> tokens.add(token.group()));
        this.number = number;
    }

    /** The index of the form for that number; empty if the expression is not well formed. */
    static OptionalLong form(String expression, long number) {
        if (expression.length() > LONGEST) {
            return OptionalLong.empty();
        }
        try {
            PluralRule rule = new PluralRule(expression, number);
            long form = rule.choice();
            return rule.tokens.isEmpty() ? OptionalLong.of(form) : OptionalLong.empty();
        } catch (IllegalArgumentException | ArithmeticException malformed) {
            return OptionalLong.empty();
        }
    }

    private long choice() {
        long condition = operation(0);
        if (!takes("?")) {
            return condition;
        }
        long then = choice();
        require(":");
        long otherwise = choice();
        return condition != 0 ? then : otherwise;
    }

    private long operation(int level) {
        if (level == LEVELS.size()) {
            return value();
        }
        long left = operation(level + 1);
        while (!tokens.isEmpty() && LEVELS.get(level).contains(tokens.getFirst())) {
            String operator = tokens.removeFirst();
            left = apply(operator, left, operation(level + 1));
        }
        return left;
    }

    private long value() {
        if (takes("!")) {
            return value() == 0 ? 1 : 0;
        }
        if (takes("(")) {
            long inner = choice();
            require(")");
            return inner;
        }
        return takes("n") ? number : Long.parseLong(tokens.isEmpty() ? "" : tokens.removeFirst());
    }

    private static long apply(String operator, long left, long right) {
        return switch (operator) {
            case "+" -> left + right;
            case "-" -> left - right;
            case "*" -> left * right;
            case "/" -> left / right;
            case "%" -> left % right;
            default -> holds(operator, left, right) ? 1 : 0;
        };
    }

    private static boolean holds(String operator, long left, long right) {
        return switch (operator) {
            case "||" -> left != 0 || right != 0;
            case "&&" -> left != 0 && right != 0;
            case "==" -> left == right;
            case "!=" -> left != right;
            case "<" -> left < right;
            case "<=" -> left <= right;
            case ">" -> left > right;
            default -> left >= right;
        };
    }

    private boolean takes(String token) {
        boolean isNext = token.equals(tokens.peekFirst());
        if (isNext) {
            tokens.removeFirst();
        }
        return isNext;
    }

    private void require(String token) {
        if (!takes(token)) {
            throw new IllegalArgumentException("Expected " + token);
        }
    }
}
