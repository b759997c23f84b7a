package org.pairwright.engine.recursive.run;

import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.pairwright.engine.recursive.program.Bytecode;
import org.pairwright.engine.recursive.program.ComparisonOp;
import org.pairwright.engine.recursive.program.RtxOpcode;
import org.pairwright.engine.stage.UnsupportedException;
import org.pairwright.source.InputException;
import org.pairwright.source.SourceLocation;

/**
 * Turns one action's bytecode into instructions. The compilers spell out the same few idioms over and over, such as
 * trying each side of a word in turn, and each idiom becomes one instruction.
 */
final class BytecodeDecoder {
    private static final char EQUAL = ComparisonOp.EQUAL.op(false);
    private static final String IS_EMPTY = "" + RtxOpcode.DUP + RtxOpcode.TEXT + '\0' + EQUAL;
    private static final String SIDES = "" + RtxOpcode.TARGET_CLIP + RtxOpcode.REFERENCE_CLIP + RtxOpcode.SOURCE_CLIP;

    /** The instructions that have no operand, and their kinds up to the first that is rare. */
    private static final String SIMPLE =
            "" + RtxOpcode.NODE + RtxOpcode.OUTPUT + RtxOpcode.APPEND_TARGET + RtxOpcode.SET_CASE
                    + RtxOpcode.ADD_INPUT
                    + RtxOpcode.AND
                    + RtxOpcode.OR + RtxOpcode.NOT + RtxOpcode.REJECT + RtxOpcode.DROP + RtxOpcode.DUP + RtxOpcode.OVER
                    + RtxOpcode.GET_CASE
                    + RtxOpcode.UNTAG + RtxOpcode.CONCAT + RtxOpcode.COUNT
                    + RtxOpcode.JOINER + RtxOpcode.APPEND_SOURCE + RtxOpcode.APPEND_REFERENCE + RtxOpcode.ADD_CHILD
                    + RtxOpcode.ADD_CHILDREN;

    private static final int[] KINDS = {
        Instruction.NODE,
        Instruction.OUTPUT,
        Instruction.APPEND,
        Instruction.SET_CASE,
        Instruction.ADD_INPUT,
        Instruction.AND,
        Instruction.OR,
        Instruction.NOT,
        Instruction.REJECT
    };

    /** A link that waits for the instruction at an offset. */
    private record Link(Instruction from, boolean other, int offset) {}

    private final Bytecode code;
    private final String ops;
    private final NameLinker linker;
    private final TextPool texts;
    private final int outputs;
    private final @Nullable SourceLocation place;
    private final @Nullable Instruction[] decoded;
    private final Deque<Link> links = new ArrayDeque<>();
    private int at;

    BytecodeDecoder(Bytecode code, NameLinker linker, TextPool texts, int outputs, @Nullable SourceLocation place) {
        this.code = code;
        this.linker = linker;
        this.texts = texts;
        this.outputs = outputs;
        this.place = place;
        ops = code.ops();
        decoded = new Instruction[ops.length() + 1];
    }

    Instruction decode() {
        Instruction first = instructionAt(0);
        while (!links.isEmpty()) {
            Link link = links.pop();
            if (link.other) {
                link.from.other = instructionAt(link.offset);
            } else {
                link.from.next = instructionAt(link.offset);
            }
        }
        // A word's lemma is the first thing that is appended to it.
        boolean lacksLemma = false;
        for (Instruction each : decoded) {
            if (each != null
                    && lacksLemma
                    && (each.appends || each.kind == Instruction.APPEND || each.kind == Instruction.APPEND_TEXT)) {
                each.tags = TagSection.from(each.next);
                lacksLemma = false;
            }
            lacksLemma |= each != null && each.kind == Instruction.NODE;
        }
        return first;
    }

    private Instruction instructionAt(int offset) {
        at = offset;
        while (is(RtxOpcode.JUMP) || is(RtxOpcode.LONG_JUMP)) {
            at = jump();
        }
        int start = at;
        Instruction found = decoded[start];
        if (found == null) {
            found = at == ops.length() ? make(Instruction.END, start) : next(start);
            decoded[start] = found;
            if (found.kind != Instruction.END && found.kind != Instruction.REJECT && found.op != RtxOpcode.BROKEN) {
                links.push(new Link(found, false, at));
            }
        }
        return found;
    }

    /** Leaves the cursor at the instruction that comes next. */
    private Instruction next(int start) {
        char op = ops.charAt(start);
        if (op == RtxOpcode.NUMBER) {
            return numbered(start, number());
        } else if (op == RtxOpcode.TEXT) {
            return named(start, text());
        } else if (op == RtxOpcode.JUMP_IF || op == RtxOpcode.JUMP_UNLESS) {
            return branch(make(Instruction.BRANCH, start));
        }
        Instruction replace = op == RtxOpcode.DUP ? replace(start) : null;
        if (replace != null) {
            return replace;
        }
        at = start + 1;
        int simple = SIMPLE.indexOf(op);
        Instruction plain = make(simple >= 0 && simple < KINDS.length ? KINDS[simple] : Instruction.RARE, start);
        plain.comparison = simple < 0 ? ComparisonOp.of(op) : null;
        if (simple < 0 && plain.comparison == null && !(op == RtxOpcode.BROKEN && is(RtxOpcode.BROKEN))) {
            throw unknown();
        }
        return plain;
    }

    private Instruction branch(Instruction test) {
        boolean unless = is(RtxOpcode.JUMP_UNLESS);
        int target = jump();
        links.push(new Link(test, true, unless ? target : at));
        at = unless ? at : target;
        return test;
    }

    private Instruction numbered(int start, int number) {
        Instruction found;
        if (is(RtxOpcode.NUMBER)) {
            int position = number();
            if (position != 0 || !skip(RtxOpcode.SET_RULE) || number >= outputs) {
                throw unknown();
            }
            found = make(Instruction.SET_RULE, start);
            found.scratch = 0b11;
        } else if (skip(RtxOpcode.BLANK)) {
            found = make(Instruction.BLANK, start);
        } else if (skip(RtxOpcode.SET_STORED)) {
            found = rare(RtxOpcode.SET_STORED, start);
            found.scratch = 0b1;
        } else if (is(RtxOpcode.INPUT) || is(RtxOpcode.GET_STORED)) {
            char source = ops.charAt(at++);
            found = read(start, source);
            String adoption = "" + RtxOpcode.ADD_CHILDREN + RtxOpcode.NUMBER + (char) number + RtxOpcode.GET_RULE
                    + RtxOpcode.NUMBER + '\0' + RtxOpcode.SET_RULE;
            if (found == null) {
                found = source == RtxOpcode.INPUT && skip(adoption)
                        ? make(Instruction.ADOPT, start)
                        : rare(source, start);
                found.scratch = found.kind == Instruction.ADOPT ? 0b11 : 0b1;
            }
        } else {
            throw unknown();
        }
        found.number = number;
        return found;
    }

    /** A clip, with the other sides and the default that follow it, and what is then done with the value. */
    private @Nullable Instruction read(int start, char source) {
        int before = at;
        String part = is(RtxOpcode.TEXT) ? text() : null;
        if (part == null || at == ops.length() || SIDES.indexOf(ops.charAt(at)) < 0) {
            at = before;
            return null;
        }
        Instruction read = new Instruction(Instruction.READ, source, start, texts.empty);
        read.clip = linker.clip(part);
        String clip = ops.substring(start, at);
        int first = at++;
        if (!alternatives(read, clip, ops.charAt(first))) {
            read.sides = new char[] {ops.charAt(first)};
            read.scratch = 0b1;
            at = first + 1;
        }
        read.takesCase = skip(RtxOpcode.GET_CASE);
        read.untags = skip(RtxOpcode.UNTAG);
        read.appends = skip(RtxOpcode.APPEND_TARGET);
        return read;
    }

    private boolean alternatives(Instruction read, String clip, char firstSide) {
        StringBuilder sides = new StringBuilder().append(firstSide);
        String undefined = null;
        String fallback = null;
        int end = -1;
        while (at != end) {
            if (fallback != null || !skip(IS_EMPTY)) {
                return false;
            }
            boolean second = skip(RtxOpcode.OVER) && is(RtxOpcode.TEXT);
            String value = second ? text() : "";
            if ((second && !(skip(EQUAL) && skip(RtxOpcode.OR))) || !is(RtxOpcode.JUMP_UNLESS)) {
                return false;
            }
            int target = jump();
            if (undefined != null && (target != end || !value.equals(undefined))) {
                return false;
            }
            undefined = value;
            end = target;
            if (at != end && !skip(RtxOpcode.DROP)) {
                return false;
            } else if (at != end && is(RtxOpcode.TEXT)) {
                fallback = text();
            } else if (at != end && skip(clip) && at < ops.length() && SIDES.indexOf(ops.charAt(at)) >= 0) {
                sides.append(ops.charAt(at++));
            } else if (at != end || ops.charAt(at - 2) != RtxOpcode.JUMP_UNLESS) {
                return false;
            }
        }
        read.sides = sides.toString().toCharArray();
        read.text = texts.of(undefined == null ? "" : undefined);
        read.scratch = read.text.isEmpty ? 0b11 : 0b111;
        read.replacement = fallback == null ? null : texts.of(fallback);
        return true;
    }

    /** One mapping of a rewrite. */
    private @Nullable Instruction replace(int start) {
        at = start + 1;
        if (!skip(RtxOpcode.UNTAG) || !is(RtxOpcode.TEXT)) {
            return null;
        }
        String from = text();
        boolean isList = skip(ComparisonOp.IN_LIST.op(false));
        if (!(isList || skip(EQUAL)) || !is(RtxOpcode.JUMP_UNLESS)) {
            return null;
        }
        int other = jump();
        if (!skip(RtxOpcode.DROP) || !is(RtxOpcode.TEXT)) {
            return null;
        }
        Instruction replace = new Instruction(Instruction.REPLACE, RtxOpcode.DUP, start, texts.of(from));
        replace.scratch = 0b1;
        replace.list = isList ? linker.list(from) : null;
        replace.replacement = texts.of(text());
        links.push(new Link(replace, true, other));
        return replace;
    }

    private Instruction named(int start, String text) {
        char op = at < ops.length() ? ops.charAt(at) : RtxOpcode.TEXT;
        ComparisonOp comparison = ComparisonOp.of(op);
        Instruction found;
        if (skip(RtxOpcode.GET_VARIABLE) || skip(RtxOpcode.SET_VARIABLE)) {
            found = new Instruction(Instruction.RARE, op, start, linker.firstValue(text));
            found.number = linker.variable(text);
        } else if (is(RtxOpcode.NUMBER) && ops.startsWith(String.valueOf(RtxOpcode.SET_CLIP), at + 2)) {
            found = rare(RtxOpcode.SET_CLIP, start);
            found.number = number();
            found.clip = linker.clip(text);
            found.scratch = 0b10;
            at++;
        } else if (comparison != null && comparison.takesList() && skip(op)) {
            found = new Instruction(Instruction.RARE, op, start, texts.of(text));
            found.comparison = comparison;
            found.list = linker.list(text);
        } else {
            int kind = skip(EQUAL)
                    ? Instruction.EQUALS_TEXT
                    : skip(RtxOpcode.APPEND_TARGET) ? Instruction.APPEND_TEXT : Instruction.TEXT;
            found = new Instruction(kind, RtxOpcode.TEXT, start, texts.of(text));
        }
        return found;
    }

    private Instruction make(int kind, int start) {
        return new Instruction(kind, start < ops.length() ? ops.charAt(start) : RtxOpcode.REJECT, start, texts.empty);
    }

    private Instruction rare(char op, int start) {
        return new Instruction(Instruction.RARE, op, start, texts.empty);
    }

    private boolean is(char op) {
        return at < ops.length() && ops.charAt(at) == op;
    }

    private boolean skip(char op) {
        boolean found = is(op);
        at += found ? 1 : 0;
        return found;
    }

    private boolean skip(String idiom) {
        boolean found = ops.startsWith(idiom, at);
        at += found ? idiom.length() : 0;
        return found;
    }

    private int number() {
        at = within(at + 2);
        return ops.charAt(at - 1);
    }

    private String text() {
        int length = number();
        at = within(at + length);
        return ops.substring(at - length, at);
    }

    /** Steps over a jump, and gives its target. */
    private int jump() {
        int start = at;
        at = within(at + (is(RtxOpcode.LONG_JUMP) ? 3 : 2));
        return within(code.target(start));
    }

    private int within(int offset) {
        if (offset < at || offset > ops.length()) {
            throw unknown();
        }
        return offset;
    }

    private InputException unknown() {
        return new UnsupportedException(
                Objects.requireNonNullElse(place, SourceLocation.of(Path.of(""))),
                "A rule has code that is damaged, or that rtx-comp 1.1 and 1.2 write only for a clause that is too long.",
                "Build the file again, or open the pair from its sources.");
    }
}
