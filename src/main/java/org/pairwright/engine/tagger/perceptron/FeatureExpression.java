package org.pairwright.engine.tagger.perceptron;

import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A value that a feature's program works out.
 *
 * @param subject the expression for the one word, reading or morpheme that it depends on, if nothing else matters
 * @param isConstant whether it depends on nothing at all
 * @param cost how many steps it takes, roughly
 */
record FeatureExpression(
        ValueType type,
        Function<FeatureContext, Object> code,
        @Nullable Function<FeatureContext, Object> subject,
        boolean isConstant,
        long cost) {
    /** A list of morphemes, or of texts, is a {@link List}. */
    enum ValueType {
        NUMBER,
        TRUTH,
        TEXT,
        TEXTS,
        MORPHEME,
        MORPHEMES,
        /** A word or a reading, which a program never holds. */
        OTHER
    }

    static FeatureExpression constant(int number) {
        Integer boxed = number;
        return new FeatureExpression(ValueType.NUMBER, context -> boxed, null, true, 1);
    }

    /** One that looks at the context itself. */
    static FeatureExpression ofContext(
            ValueType type, Function<FeatureContext, Object> code, FeatureExpression... operands) {
        return new FeatureExpression(type, code, null, false, costOf(operands));
    }

    /** One that finds a {@link Described}. */
    static FeatureExpression subject(
            ValueType type, Function<FeatureContext, Object> code, FeatureExpression... operands) {
        return new FeatureExpression(type, code, code, false, costOf(operands));
    }

    /** One that depends only on its operands. */
    static FeatureExpression of(ValueType type, Function<FeatureContext, Object> code, FeatureExpression... operands) {
        List<FeatureExpression> varying =
                Stream.of(operands).filter(operand -> !operand.isConstant).toList();
        boolean shareOne = !varying.isEmpty()
                && varying.stream().allMatch(operand -> Objects.equals(operand.subject, varying.get(0).subject));
        return new FeatureExpression(
                type, code, shareOne ? varying.get(0).subject : null, varying.isEmpty(), costOf(operands));
    }

    Object value(FeatureContext context) {
        return code.apply(context);
    }

    int number(FeatureContext context) {
        return (Integer) value(context);
    }

    boolean holds(FeatureContext context) {
        return (Boolean) value(context);
    }

    String text(FeatureContext context) {
        return (String) value(context);
    }

    @SuppressWarnings("unchecked") // The type was checked when the program was compiled.
    <T> List<T> list(FeatureContext context) {
        return (List<T>) value(context);
    }

    private static long costOf(FeatureExpression... operands) {
        return 1 + Stream.of(operands).mapToLong(FeatureExpression::cost).sum();
    }
}
