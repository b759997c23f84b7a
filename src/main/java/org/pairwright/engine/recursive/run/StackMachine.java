package org.pairwright.engine.recursive.run;

import java.util.Arrays;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.pairwright.engine.recursive.program.ComparisonOp;
import org.pairwright.engine.recursive.program.RecursiveRule;
import org.pairwright.engine.recursive.program.RtxOpcode;
import org.pairwright.engine.stream.Origin;

/** Runs the actions of one run, one at a time. */
final class StackMachine {
    final OperandStack stack;

    /** What the actions have output. Whoever ran one takes that, and lowers the count again. */
    ParseNode[] outputs = new ParseNode[16];

    int outputCount;
    ParseVariables variables = ParseVariables.NONE;

    /** The nodes that the action was given, with the blanks between them. */
    ParseNode[] input = ParseNode.NONE;

    private final TextPool texts;
    private final NameLinker linker;
    private final PooledText[] endings = TagSection.newEndings();
    private @Nullable ParseNode chunk;

    /** The formatting of the lemmas that were written since the last word was finished. */
    private @Nullable String format;

    /** The origin of the lemmas that were read since then. */
    private Origin origin = Origin.NONE;

    StackMachine(RecursiveRunner runner) {
        texts = runner.texts;
        linker = runner.linker;
        stack = new OperandStack(texts);
    }

    /**
     * Gives false if the rule rejects its words.
     *
     * @param parent the chunk that is being written out; null while parsing
     */
    boolean run(
            LinkedAction action,
            @Nullable RecursiveRule rule,
            ParseNode[] nodes,
            @Nullable ParseNode parent,
            @Nullable ActionStepper stepper) {
        input = nodes;
        chunk = parent;
        stack.clear();
        Instruction now = action.first();
        if (stepper != null) {
            stepper.begin(parent);
        }
        while (now.kind != Instruction.END && now.kind != Instruction.REJECT) {
            try {
                TagSection tags = now.tags;
                now = step(now, stepper);
                if (tags != null && stepper == null && !stack.hasFormats()) {
                    now = writeTags(tags, now);
                }
            } catch (RuleFailure failure) {
                throw failure.in(rule, action.code.placeOf(now.offset));
            }
        }
        return now.kind == Instruction.END;
    }

    /** Gives the instruction that comes next. */
    private Instruction step(Instruction now, @Nullable ActionStepper stepper) {
        boolean held = true;
        if (stack.hasFormats()) {
            stack.wipe(now.scratch);
        }
        switch (now.kind) {
            case Instruction.READ -> read(now, stepper);
            case Instruction.APPEND_TEXT -> append(now.text, stack.hasFormats() ? stack.takeFormat() : null);
            case Instruction.EQUALS_TEXT -> stack.push(stack.popText().is(now.text));
            case Instruction.BRANCH -> held = stack.popTruth();
            case Instruction.NODE -> begin();
            case Instruction.OUTPUT -> output(stack.popNode());
            case Instruction.APPEND -> append(stack.popText(), stack.takeFormat());
            case Instruction.ADOPT -> adopt(node(now.number), true);
            case Instruction.SET_CASE -> stack.push(texts.inCaseOf(stack.popText(), stack.popText()));
            case Instruction.REPLACE -> held = replace(now, stepper);
            case Instruction.TEXT -> stack.pushConstant(now.text);
            case Instruction.ADD_INPUT -> stack.topNode().addChildren(input);
            case Instruction.SET_RULE -> stack.topNode().output = now.number;
            case Instruction.BLANK -> stack.push(blank(now.number));
            case Instruction.AND -> stack.push(Boolean.logicalAnd(stack.popTruth(), stack.popTruth()));
            case Instruction.OR -> stack.push(Boolean.logicalOr(stack.popTruth(), stack.popTruth()));
            case Instruction.NOT -> stack.push(!stack.popTruth());
            default -> rare(now);
        }
        if (stepper != null) {
            stepper.ran(now, held);
        }
        return held ? now.next : now.other;
    }

    /** What is remembered ends where the word was last on top of the stack, with its lemma untouched. */
    private Instruction writeTags(TagSection tags, Instruction first) {
        ParseNode word = stack.topNode();
        int slot = tags.gather(word, input, chunk, endings);
        if (slot < 0) {
            return first;
        }
        TagSection.Result known = tags.find(slot, endings);
        if (known != null) {
            word.ending = known.ending();
            return known.next();
        }
        PooledText lemma = word.lemma;
        int height = stack.size();
        Instruction now = first;
        Instruction settled = first;
        PooledText ending = word.ending;
        while (TagSection.admits(now, stack.size() - height) && word.lemma == lemma) {
            now = step(now, null);
            if (stack.size() == height && word.lemma == lemma) {
                settled = now;
                ending = word.ending;
            }
        }
        tags.remember(slot, endings, ending, settled);
        return now;
    }

    /** Positions count from 1 over every other node. Past the end, words alone are counted, and then the last is taken. */
    ParseNode node(int position) {
        if (position == 0) {
            return present(chunk);
        } else if (2 * position - 2 < input.length) {
            return input[2 * position - 2];
        }
        int words = 0;
        for (ParseNode node : input) {
            if (node.isWord() && ++words == position) {
                return node;
            }
        }
        return present(input.length == 0 ? null : input[input.length - 1]);
    }

    private static ParseNode present(@Nullable ParseNode node) {
        if (node == null) {
            throw OperandStack.misfit("a word");
        }
        return node;
    }

    private void read(Instruction read, @Nullable ActionStepper stepper) {
        ParseNode node = read.op == RtxOpcode.INPUT ? node(read.number) : present(variables.word(read.number));
        LinkedClip clip = Objects.requireNonNull(read.clip);
        PooledText value = texts.empty;
        char side = 0;
        boolean found = false;
        for (int i = 0; i < read.sides.length && !found; i++) {
            side = read.sides[i];
            if (side == RtxOpcode.TARGET_CLIP) {
                value = texts.clip(node.lemma, node.ending, clip);
            } else {
                WordSide form = side == RtxOpcode.SOURCE_CLIP ? node.source : node.reference;
                value = texts.clip(form.lemma(), form.ending(), clip);
            }
            found = !value.isEmpty && !value.is(read.text);
        }
        value = found || read.replacement == null ? value : read.replacement;
        String carried = null;
        if (read.takesCase) {
            value = texts.caseOf(value);
        } else if (clip.isLemma()) {
            carried = side == RtxOpcode.REFERENCE_CLIP ? null : node.format;
            origin = node.origin.isNone() ? origin : origin.with(node.origin);
        }
        value = read.untags ? texts.untagged(value) : value;
        if (stepper != null) {
            stepper.read(read, node, side, found, value);
        }
        if (read.appends) {
            append(value, carried);
        } else {
            stack.push(value, carried);
        }
    }

    private void begin() {
        origin = Origin.NONE;
        stack.push(new ParseNode(ParseNode.Kind.WORD, texts.empty, texts.empty, texts.nothing));
    }

    private void append(PooledText text, @Nullable String carried) {
        ParseNode node = stack.topNode();
        if (text.tagStart == 0 || !node.ending.isEmpty) {
            node.ending = texts.join(node.ending, text);
        } else if (text.tagStart < 0) {
            node.lemma = texts.join(node.lemma, text);
        } else {
            node.setTarget(texts.form(texts.join(node.lemma, text).value));
        }
        if (carried != null) {
            format = ParseNode.combine(format, carried);
        }
    }

    private WordSide appended(WordSide form, PooledText text) {
        return texts.form(texts.join(texts.join(form.lemma(), form.ending()), text).value);
    }

    private boolean replace(Instruction replace, @Nullable ActionStepper stepper) {
        PooledText value = texts.untagged(stack.topText());
        boolean found = replace.list == null
                ? value.is(replace.text)
                : replace.list.exact().contains(value.value);
        if (found) {
            stack.replaceTop(Objects.requireNonNull(replace.replacement));
            if (stepper != null) {
                stepper.rewrote(replace, value, stack.topText());
            }
        }
        return found;
    }

    private void adopt(ParseNode other, boolean withOutput) {
        ParseNode node = stack.topNode();
        node.addChildren(other.children);
        node.output = withOutput ? other.output : node.output;
        if (node.to == 0) {
            node.replace(other);
            node.origin = origin.isNone() || other.children.length > 0 ? other.origin : origin;
        }
    }

    private ParseNode blank(int index) {
        boolean given = index > 0 && 2 * index <= input.length;
        return new ParseNode(
                ParseNode.Kind.BLANK, given ? input[2 * index - 1].lemma : texts.space, texts.empty, texts.nothing);
    }

    private void output(@Nullable ParseNode node) {
        if (node != null) {
            if (outputCount == outputs.length) {
                outputs = Arrays.copyOf(outputs, 2 * outputCount);
            }
            outputs[outputCount++] = finished(node);
        }
    }

    private ParseNode finished(ParseNode node) {
        node.format = format;
        format = null;
        return placed(node);
    }

    /** A new word comes from the words whose lemmas it has, and any other new node from all that the rule took. */
    private ParseNode placed(ParseNode node) {
        if (node.to == 0 && node.isWord() && input.length > 0) {
            node.from = chunk == null ? input[0].from : chunk.from;
            node.to = chunk == null ? input[input.length - 1].to : chunk.to;
            node.origin = node.children.length == 0 ? origin : Origin.NONE;
            if (node.origin.isNone()) {
                for (ParseNode each : input) {
                    node.origin = each.origin.isNone() ? node.origin : node.origin.with(each.origin);
                }
            }
        }
        return node;
    }

    private void rare(Instruction now) {

        switch (now.op) {
            case RtxOpcode.INPUT -> stack.push(now.number == 0 ? chunk : node(now.number), null);
            case RtxOpcode.UNTAG -> stack.replaceTop(texts.untagged(stack.topText()));
            case RtxOpcode.DROP -> stack.pop();
            case RtxOpcode.DUP -> stack.push(stack.peek(0), stack.format(0));
            case RtxOpcode.OVER -> stack.push(stack.peek(1), stack.format(1));
            case RtxOpcode.GET_CASE -> stack.push(texts.caseOf(stack.popText()));
            case RtxOpcode.COUNT -> stack.push(texts.of(Integer.toString((input.length + 1) / 2)));
            case RtxOpcode.JOINER ->
                stack.push(new ParseNode(ParseNode.Kind.JOINER, texts.of("+"), texts.empty, texts.nothing));
            case RtxOpcode.GET_STORED -> stack.push(variables.word(now.number), null);
            case RtxOpcode.SET_STORED -> {
                ParseNode node = stack.popNode();
                variables = variables.withWord(now.number, node == null ? null : placed(node));
            }
            case RtxOpcode.GET_VARIABLE -> {
                ParseVariables.Value value = variables.text(now.number);
                stack.push(value == null ? now.text : value.text(), value == null ? null : value.format());
            }
            case RtxOpcode.SET_VARIABLE ->
                variables =
                        variables.withText(now.number, new ParseVariables.Value(stack.popText(), stack.takeFormat()));
            case RtxOpcode.CONCAT -> {
                PooledText right = stack.topText();
                stack.pop();
                stack.replaceTop(texts.join(stack.topText(), right));
            }
            case RtxOpcode.APPEND_SOURCE, RtxOpcode.APPEND_REFERENCE -> {
                PooledText text = stack.popText();
                ParseNode node = stack.topNode();
                node.source = now.op == RtxOpcode.APPEND_SOURCE ? appended(node.source, text) : node.source;
                node.reference = now.op == RtxOpcode.APPEND_SOURCE ? node.reference : appended(node.reference, text);
                format = now.op == RtxOpcode.APPEND_SOURCE ? ParseNode.combine(format, stack.takeFormat()) : format;
            }
            case RtxOpcode.ADD_CHILD -> {
                ParseNode child = finished(present(stack.popNode()));
                stack.topNode().addChildren(new ParseNode[] {child});
            }
            case RtxOpcode.ADD_CHILDREN -> adopt(present(stack.popNode()), false);
            case RtxOpcode.SET_CLIP -> setClip(now);
            case RtxOpcode.BROKEN ->
                throw new RuleFailure(
                        "has an <output-action>, at which rtx-proc stops", "Put the words in the chunk's <contents>.");
            default -> stack.push(compare(now));
        }
    }

    private boolean compare(Instruction test) {
        ComparisonOp comparison = Objects.requireNonNull(test.comparison);
        boolean caseless = test.op != comparison.op(false);
        PooledText right = test.list == null ? stack.popText() : test.text;
        PooledText left = caseless ? texts.lower(stack.popText()) : stack.popText();
        if (comparison.takesList()) {
            return (test.list == null ? linker.list(right.value) : test.list).has(left.value, comparison, caseless);
        }
        return comparison.holds(left.value, (caseless ? texts.lower(right) : right).value);
    }

    /** Other parses may hold the same word, so the action gets a copy of its own. */
    private void setClip(Instruction set) {
        PooledText value = stack.popText();
        ParseNode node = node(set.number);
        if (2 * set.number - 2 >= input.length || set.number == 0) {
            throw OperandStack.misfit("a word");
        }
        ParseNode changed = node.copy();
        String target = Objects.requireNonNull(set.clip).part().replace(node.target(), value.value);
        changed.setTarget(texts.form(texts.join(texts.of(target), texts.empty).value));
        input = input.clone();
        input[2 * set.number - 2] = changed;
    }
}
