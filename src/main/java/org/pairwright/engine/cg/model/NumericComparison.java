package org.pairwright.engine.cg.model;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** What a numeric tag such as {@code <W>=5>} says. {@code MIN} and {@code MAX} are the ends of the range. */
public record NumericComparison(String name, Operator operator, double value) {
    public static final double MIN = -(1L << 48);
    public static final double MAX = (1L << 48) - 1;

    private static final Pattern SHAPE = Pattern.compile("<([^:=<>!]+)([:=<>!][:=<>]?)([^>]+)>");
    private static final Pattern NUMBER = Pattern.compile("-?(\\d+\\.?\\d*|\\.\\d+)");

    /** Which of the values below, at and above the number are meant. */
    public enum Operator {
        EQUAL,
        NOT_EQUAL,
        LESS,
        AT_MOST,
        GREATER,
        AT_LEAST;

        private boolean reachesDown() {
            return this == LESS || this == AT_MOST;
        }

        private boolean takesItsNumber() {
            return this == EQUAL || this == AT_MOST || this == AT_LEAST;
        }
    }

    /** Null if the tag is not numeric. */
    public static @Nullable NumericComparison of(String tag) {
        Matcher parts = SHAPE.matcher(tag);
        if (!parts.matches()) {
            return null;
        }
        Operator operator = switch (parts.group(2).replace(':', '=')) {
            case "<" -> Operator.LESS;
            case ">" -> Operator.GREATER;
            case "<=", "=<" -> Operator.AT_MOST;
            case ">=", "=>" -> Operator.AT_LEAST;
            case "=", "==" -> Operator.EQUAL;
            default -> Operator.NOT_EQUAL;
        };
        String number = parts.group(3);
        if (number.equals("MIN") || number.equals("MAX")) {
            return new NumericComparison(parts.group(1), operator, number.equals("MIN") ? MIN : MAX);
        }
        return NUMBER.matcher(number).matches()
                ? new NumericComparison(
                        parts.group(1), operator, Math.max(MIN, Math.min(MAX, Double.parseDouble(number))))
                : null;
    }

    /** Whether the tag compares with a calculation, as {@code <W>MAX-80>} does. */
    static boolean isSum(String tag) {
        Matcher parts = SHAPE.matcher(tag);
        return parts.matches() && parts.group(3).chars().anyMatch(c -> "-+*/^%()".indexOf(c) >= 0);
    }

    /** Whether the number stands for the least or greatest of a cohort. */
    public boolean isRelative() {
        return value <= MIN || value >= MAX;
    }

    /** Whether a reading's tag fits this one, were this one's number the given one. */
    public boolean fits(double number, NumericComparison found) {
        if (!name.equals(found.name)) {
            return false;
        }
        if (operator == Operator.EQUAL || found.operator == Operator.EQUAL) {
            return operator == Operator.EQUAL ? found.admits(found.value, number) : admits(number, found.value);
        }
        if (operator == Operator.NOT_EQUAL || found.operator == Operator.NOT_EQUAL) {
            return operator != found.operator || number == found.value;
        }
        return operator.reachesDown() == found.operator.reachesDown()
                || (admits(number, found.value) && found.admits(found.value, number))
                || (operator.reachesDown() ? found.value < number : found.value > number);
    }

    private boolean admits(double own, double other) {
        if (own == other) {
            return operator.takesItsNumber();
        }
        return operator == Operator.NOT_EQUAL || (operator != Operator.EQUAL && operator.reachesDown() == other < own);
    }
}
