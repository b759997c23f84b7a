package org.pairwright.engine.tagger.perceptron;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.pairwright.engine.tagger.perceptron.FeatureExpression.ValueType.MORPHEME;
import static org.pairwright.engine.tagger.perceptron.FeatureExpression.ValueType.MORPHEMES;
import static org.pairwright.engine.tagger.perceptron.FeatureExpression.ValueType.NUMBER;
import static org.pairwright.engine.tagger.perceptron.FeatureExpression.ValueType.TEXT;
import static org.pairwright.engine.tagger.perceptron.FeatureExpression.ValueType.TEXTS;
import static org.pairwright.engine.tagger.perceptron.FeatureExpression.ValueType.TRUTH;

import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.IntUnaryOperator;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.pairwright.engine.stream.LetterCase;
import org.pairwright.engine.tagger.perceptron.FeatureExpression.ValueType;
import org.pairwright.source.InputException;

/** The instructions that only compute: each takes expressions off a program's stack and puts new ones on it. */
final class FeatureOperations {
    /** The number of the text that is always a full stop. */
    private static final int FULL_STOP = 255;

    private final List<String> texts;
    private final List<Set<String>> sets;
    private final @Nullable CoarseTags coarseTags;

    FeatureOperations(List<String> texts, List<Set<String>> sets, @Nullable CoarseTags coarseTags) {
        this.texts = texts;
        this.sets = sets;
        this.coarseTags = coarseTags;
    }

    /** A text as the bytes that features work on. */
    static String bytes(String text) {
        return new String(text.getBytes(UTF_8), ISO_8859_1);
    }

    void compile(Opcode op, FeatureProgram program) {
        switch (op) {
            case OR -> program.<Boolean>combine(TRUTH, TRUTH, (a, b) -> a || b);
            case AND -> program.<Boolean>combine(TRUTH, TRUTH, (a, b) -> a && b);
            case NOT -> program.<Boolean>apply(TRUTH, TRUTH, a -> !a);
            case PUSHINT -> program.push(FeatureExpression.constant(program.signed()));
            case ADI -> {
                compile(Opcode.PUSHINT, program);
                compile(Opcode.ADD, program);
            }
            case ADD -> program.combine(NUMBER, NUMBER, Integer::sum);
            case ADD2 -> addPairs(program);
            // Native compares the top of the stack with what is under it.
            case LT -> program.<Integer>combine(NUMBER, TRUTH, (a, b) -> b < a);
            case LTE -> program.<Integer>combine(NUMBER, TRUTH, (a, b) -> b <= a);
            case GT -> program.<Integer>combine(NUMBER, TRUTH, (a, b) -> b > a);
            case GTE -> program.<Integer>combine(NUMBER, TRUTH, (a, b) -> b >= a);
            case EQ -> program.combine(NUMBER, TRUTH, Integer::equals);
            case NEQ -> program.<Integer>combine(NUMBER, TRUTH, (a, b) -> !a.equals(b));
            case STREQ -> program.apply(TEXT, TRUTH, text(program)::equals);
            case STRIN -> program.apply(TEXT, TRUTH, program.operandOf(sets)::contains);
            case SETHASALL -> program.<List<String>>apply(TEXTS, TRUTH, program.operandOf(sets)::containsAll);
            case SETHASANY -> {
                Set<String> set = program.operandOf(sets);
                program.<List<String>>apply(TEXTS, TRUTH, some -> !Collections.disjoint(set, some));
            }
            case HASSUBSTR -> {
                String wanted = text(program);
                program.<String>apply(TEXT, TRUTH, text -> text.contains(wanted));
            }
            case LOWER ->
                program.<String>apply(
                        TEXT, TEXT, text -> bytes(LetterCase.lower(new String(text.getBytes(ISO_8859_1), UTF_8))));
            case STRLEN -> program.apply(TEXT, NUMBER, String::length);
            case ARRLEN -> program.<List<String>>apply(TEXTS, NUMBER, List::size);
            case JOIN -> {
                String between = text(program);
                program.<List<String>>apply(
                        TEXTS,
                        TEXT,
                        some -> some.stream().dropWhile(String::isEmpty).collect(Collectors.joining(between)));
            }
            case SLICE -> slice(program, program.signed(), program.signed());
            case SUBSCRIPT -> subscript(program, program.unsigned());
            case EXWRDLEMMA -> program.<Described.Part>apply(MORPHEME, TEXT, part -> bytes(part.source.lemma()));
            case EXTAGS ->
                program.<Described.Part>apply(
                        MORPHEME,
                        TEXTS,
                        part -> part.source.tags().stream()
                                .map(FeatureOperations::bytes)
                                .toList());
            case EXWRDCOARSETAG -> program.apply(MORPHEME, TEXT, coarseTags(program)::of);
            default -> compileLookUp(op, program);
        }
    }

    private void compileLookUp(Opcode op, FeatureProgram program) {
        switch (op) {
            case PUSHTOKADDR -> program.push(FeatureExpression.ofContext(NUMBER, at -> at.word));
            case PUSHWRDADDR -> program.push(FeatureExpression.ofContext(NUMBER, at -> at.morpheme));
            case PUSHADDR -> {
                compile(Opcode.PUSHTOKADDR, program);
                compile(Opcode.PUSHWRDADDR, program);
            }
            case SENTLENTOK -> program.push(FeatureExpression.ofContext(NUMBER, at -> at.words.size()));
            case SENTLENTAGGEDTOK -> program.push(FeatureExpression.ofContext(NUMBER, at -> at.word + 1));
            case CLAMPTAGGEDTOKADDR -> atWord(program, NUMBER, (at, word) -> clamp(word, at.word));
            case CLAMPTOKADDR -> atWord(program, NUMBER, (at, word) -> clamp(word, at.words.size() - 1));
            case TOKLENWRD -> atWord(program, NUMBER, FeatureContext::lengthAt);
            case ISVALIDTOKADDR -> atWord(program, TRUTH, (at, word) -> word >= 0 && word < at.words.size());
            case ISVALIDTAGGEDTOKADDR -> atWord(program, TRUTH, FeatureContext::isRead);
            case EXTOKSURF ->
                program.<Described.Word>describe(TEXT, FeatureContext::wordAt, word -> bytes(word.source.surface()));
            case EXAMBGSET -> program.describe(TEXTS, FeatureContext::wordAt, coarseTags(program)::ofReadings);
            case EXWRDARR ->
                program.<Described.Analysis>describe(
                        MORPHEMES, FeatureContext::readingAt, reading -> reading.morphemes);
            case GETWRD, ISVALIDADDR, ADJADDR, CLAMPADDR -> atMorpheme(op, program);
            default -> throw program.unsupported("the instruction " + op);
        }
    }

    private static void atWord(
            FeatureProgram program, ValueType type, BiFunction<FeatureContext, Integer, Object> code) {
        FeatureExpression word = program.pop(NUMBER);
        program.push(FeatureExpression.ofContext(type, at -> code.apply(at, word.number(at)), word));
    }

    private static void atMorpheme(Opcode op, FeatureProgram program) {
        FeatureExpression part = program.pop(NUMBER);
        FeatureExpression word = program.pop(NUMBER);
        if (op == Opcode.GETWRD) {
            program.push(FeatureExpression.subject(
                    MORPHEME, at -> at.morphemeAt(word.number(at), part.number(at)), word, part));
        } else if (op == Opcode.ISVALIDADDR) {
            program.push(FeatureExpression.ofContext(
                    TRUTH,
                    at -> at.isRead(word.number(at))
                            && part.number(at) >= 0
                            && part.number(at) < at.lengthAt(word.number(at)),
                    word,
                    part,
                    word,
                    part));
        } else {
            Function<FeatureContext, int[]> moved = op == Opcode.ADJADDR
                    ? at -> at.carried(word.number(at), part.number(at))
                    : at -> {
                        int index = clamp(word.number(at), at.word);
                        return new int[] {index, clamp(part.number(at), at.lengthAt(index) - 1)};
                    };
            program.push(FeatureExpression.ofContext(NUMBER, at -> moved.apply(at)[0], word, part));
            program.push(FeatureExpression.ofContext(NUMBER, at -> moved.apply(at)[1], word, part));
        }
    }

    private void addPairs(FeatureProgram program) {
        FeatureExpression partStep = program.pop(NUMBER);
        FeatureExpression wordStep = program.pop(NUMBER);
        FeatureExpression part = program.pop(NUMBER);
        program.push(wordStep);
        compile(Opcode.ADD, program);
        program.push(part);
        program.push(partStep);
        compile(Opcode.ADD, program);
    }

    /** A negative start, and an end that is not positive, count from the end. The start is at most the last item. */
    private static void slice(FeatureProgram program, int start, int end) {
        IntUnaryOperator to = size -> clamp(end <= 0 ? size + end : end, size);
        IntUnaryOperator from =
                size -> clamp(start < 0 ? size + start : start, Math.min(size - 1, to.applyAsInt(size)));
        ValueType type = program.top().type();
        if (type == TEXT) {
            program.<String>apply(
                    type, type, text -> text.substring(from.applyAsInt(text.length()), to.applyAsInt(text.length())));
        } else if (type == TEXTS || type == MORPHEMES) {
            program.<List<?>>apply(
                    type, type, list -> list.subList(from.applyAsInt(list.size()), to.applyAsInt(list.size())));
        }
    }

    private static void subscript(FeatureProgram program, int index) {
        ValueType type = program.top().type();
        InputException empty = program.unsupported("a feature that takes an item of an empty list");
        if (type == TEXTS || type == MORPHEMES) {
            program.<List<?>>apply(type, type == TEXTS ? TEXT : MORPHEME, list -> {
                if (list.isEmpty()) {
                    throw empty;
                }
                return list.get(Math.min(index, list.size() - 1));
            });
        }
    }

    private static int clamp(int value, int highest) {
        return Math.max(0, Math.min(value, highest));
    }

    private String text(FeatureProgram program) {
        int number = program.unsigned();
        return number == FULL_STOP ? "." : texts.get(program.in.below(number, texts.size()));
    }

    private CoarseTags coarseTags(FeatureProgram program) {
        if (coarseTags == null) {
            throw program.in.damaged();
        }
        return coarseTags;
    }
}
